package org.moveright.check.subject;

import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;

/** A class that is judged, or its model. Each way in which it cannot be used is bad input. */
public final class Subject {
  /** A class file's major version, less this, is its release of Java. */
  private static final int FIRST_VERSION = 44;

  private static final AtomicLong ENTRIES_AND_EXITS = new AtomicLong();
  private static volatile String doing = "";

  /**
   * How a class is named outside its JVM.
   *
   * @param name as {@link Class#forName} takes it
   * @param inSource as source in its package names it, or empty if that cannot
   */
  public record Name(String name, String inSource) implements Serializable {
    public String packageName() {
      return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
  }

  private final Maker maker;
  private final Callable<?> factory;
  private final Class<?> type;

  /** Makes two objects, to see what they are. */
  @SuppressWarnings("ReferenceEquality") // Two empty collections are equal.
  public Subject(Maker maker) {
    this.maker = maker;
    try {
      factory = maker.open();
    } catch (LinkageError e) {
      throw unusable(maker.text(), e);
    }
    Object first = make(maker, factory);
    Object second = make(maker, factory);
    if (first == second) {
      throw new BadInputException(
          maker.text() + " gives the same object each time. Each run needs a new one.");
    }
    type = first.getClass();
    discard(first);
    discard(second);
  }

  /** Explains why the JVM cannot run the class. */
  public static BadInputException unusable(String name, LinkageError e) {
    String message = String.valueOf(e.getMessage());
    String version = message.replaceFirst("(?s).*?class file version (\\d+).*", "$1");
    String cause;
    if (e instanceof UnsupportedClassVersionError && version.matches("\\d+")) {
      cause =
          "was built for Java %d, and this is Java %d. Run the check on the newer Java, or compile"
                  .formatted(Integer.parseInt(version) - FIRST_VERSION, Runtime.version().feature())
              + " with --release %d.".formatted(Runtime.version().feature());
    } else if (e instanceof ExceptionInInitializerError) {
      cause = "cannot be used: a static initializer threw " + e.getCause();
    } else if (e.getCause() instanceof ClassNotFoundException missing) {
      cause = "needs the class " + missing.getMessage() + ", which is not on the class path.";
    } else if (message.contains("wrong name")) {
      cause =
          "is in a package. Give its full name, and the folder that holds that package: " + message;
    } else {
      cause = "cannot be loaded: " + e;
    }
    return new BadInputException(name + " " + cause, e);
  }

  public Class<?> type() {
    return type;
  }

  public Name name() {
    boolean visible = type.getCanonicalName() != null;
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      visible &= !Modifier.isPrivate(each.getModifiers());
    }
    return new Name(type.getName(), visible ? type.getCanonicalName() : "");
  }

  /** Counts for the watchdog. It is odd while {@link #outsideARun} does its work. */
  public static long entriesAndExits() {
    return ENTRIES_AND_EXITS.get();
  }

  /** Names that work, as in "its constructor". */
  public static String doing() {
    return doing;
  }

  /** Runs the user's code where no history has it, so that the watchdog can say what hangs. */
  public static <T extends @Nullable Object> T outsideARun(String what, Supplier<T> work) {
    doing = what;
    ENTRIES_AND_EXITS.incrementAndGet();
    try {
      return work.get();
    } finally {
      ENTRIES_AND_EXITS.incrementAndGet();
    }
  }

  public Object create() {
    return make(maker, factory);
  }

  private static Object make(Maker maker, Callable<?> factory) {
    return outsideARun("its constructor", () -> call(maker, factory));
  }

  private static Object call(Maker maker, Callable<?> factory) {
    Object made;
    try {
      made = factory.call();
    } catch (Exception | LinkageError | AssertionError e) {
      Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
      if (thrown instanceof LinkageError error) {
        throw unusable(maker.text(), error);
      }
      String who = maker instanceof Maker.ByConstructor ? "The constructor of " : "Making one by ";
      throw new BadInputException(who + maker.text() + " threw " + thrown, e);
    }
    if (made == null) {
      throw new BadInputException(maker.text() + " gives null.");
    }
    return made;
  }

  /** Lets an object that holds threads or files give them up. How that goes is not judged. */
  public static void discard(Object object) {
    if (object instanceof AutoCloseable closeable) {
      outsideARun(
          "its close",
          () -> {
            try {
              closeable.close();
            } catch (Exception | AssertionError e) {
              System.err.println("close threw " + e);
            }
            return true;
          });
    }
  }
}
