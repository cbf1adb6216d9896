package org.moveright.conform.source;

import java.io.Serializable;
import java.util.stream.Stream;

/**
 * A comment that names a statement as a step, such as {@code // ReadRev}.
 *
 * @param action the spec's action
 * @param onWaking for a wait that is named as {@code // Sleep, Wake}, the second action, or else
 *     the empty string
 * @param place as {@code File.java:12}
 */
public record Tag(String action, String onWaking, String place) implements Serializable {
  /** Returns its one or two actions. */
  public Stream<String> actions() {
    return Stream.of(action, onWaking).filter(name -> !name.isEmpty());
  }
}
