package org.moveright.interleave.steered;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One access to a field or an array's element, which other threads may be able to reach.
 *
 * @param kind what is done
 * @param cell where
 * @param site whose code does it
 * @param name gives the field's name, or that of the field in which the array or the atomic was
 *     found
 * @param value gives what the cell holds at that moment, or is null where that cannot be read
 * @param isVolatile whether the field is volatile, or is reached through an atomic or a handle
 */
public record SharedAccess(
    Kind kind,
    Cell cell,
    Site site,
    Supplier<String> name,
    @Nullable Supplier<@Nullable Object> value,
    boolean isVolatile) {

  /** What an access does. */
  public enum Kind {
    READ,
    WRITE,
    /** It reads and writes at once. */
    UPDATE,
    /** An update that may leave the cell as it is, as a compare-and-set that fails does. */
    SWAP
  }

  /**
   * A place in memory. Two are equal if they are the same part of the very same object.
   *
   * @param object null for a static field
   * @param part a field or its name, or an index
   */
  public record Cell(@Nullable Object object, Object part) {
    @Override
    @SuppressWarnings("ReferenceEquality") // An object's equals is the subject's code.
    public boolean equals(Object other) {
      return other instanceof Cell cell && cell.object == object && cell.part.equals(part);
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(object) + part.hashCode();
    }
  }

  /** On whose behalf an access is made. */
  public enum Origin {
    /** The subject's code makes it, or a class of the JDK that promises nothing to threads. */
    SUBJECT,
    /** It is one of those of a call into {@code java.util.concurrent}. */
    LIBRARY,
    /** It is part of taking a lock, giving it up or waiting, and so only orders the threads. */
    ORDERING
  }

  /**
   * The subject's code that makes an access. All the accesses of one call into the JDK have the
   * same instance.
   *
   * @param line as {@code File.java:12}
   * @param method the method that has that line
   * @param callee the method of the JDK that it calls, or the empty string
   */
  public record Site(String line, String method, String callee, Origin origin) {}
}
