package org.moveright.interleave.bridge;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.List;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.OutOfControl;

/** Refuses a Lincheck that is not as the bridge expects, which might silently lose schedules. */
public final class Compatibility {
  private static final String VERSION = "3.7";

  private Compatibility() {}

  /** Checks the version. Call it before anything else of Lincheck's is used. */
  public static void requireLibrary() {
    requireVersion(ModelCheckingOptions.class.getPackage().getImplementationVersion());
  }

  /** A jar that was merged with others names no version, and is held to its members alone. */
  static void requireVersion(@Nullable String version) {
    if (version != null && !version.equals(VERSION)) {
      throw refusal("it is version " + version);
    }
  }

  /** Checks the hooks, which only the installed agent has, and the members that these look up. */
  public static void requireAgent(Class<?>... users) {
    try {
      requireHooks(List.of(Members.bootClass("EventTracker").getMethods()));
      MethodHandles.lookup().ensureInitialized(Tracker.class);
      MethodHandles.lookup().ensureInitialized(Agent.class);
      for (Class<?> user : users) {
        MethodHandles.lookup().ensureInitialized(user);
      }
    } catch (LinkageError | IllegalAccessException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  static void requireHooks(List<Method> hooks) {
    List<String> differences = HookTable.differences(hooks);
    if (!differences.isEmpty()) {
      throw refusal(String.join(", and ", differences));
    }
  }

  private static OutOfControl refusal(String why) {
    return new OutOfControl(
        "Lincheck %s is needed, and the one on the class path is another: %s"
            .formatted(VERSION, why));
  }
}
