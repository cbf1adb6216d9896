package org.moveright.interleave.bridge;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.util.function.UnaryOperator;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckClassFileTransformer;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.jvm.agent.TransformationProfile;
import org.jspecify.annotations.Nullable;

/** Lincheck's instrumentation, which also works without its model checker. */
public final class Agent {
  /** The class whose static methods instrumented code calls, as bytecode names it. */
  public static final String HOOKS = Members.BOOT.replace('.', '/') + "Injections";

  private static final LincheckInstrumentation LINCHECK = LincheckInstrumentation.INSTANCE;
  private static final Field PROFILE =
      Members.field(
          LincheckInstrumentation.class, "transformationProfile", "TransformationProfile");

  private Agent() {}

  /**
   * Installs it for good. From then on, nothing is reported while a class is loaded or linked.
   *
   * @throws OutOfControl if the Lincheck on the class path is not the one that the bridge knows
   */
  public static void install(Instrumentation instrumentation) {
    Compatibility.requireLibrary();
    LINCHECK.attachJavaAgentStatically(instrumentation);
    LINCHECK.install(InstrumentationMode.MODEL_CHECKING);
    Compatibility.requireAgent(DirectTracker.class);
    Members.call(
        Members.method(Members.bootClass("Injections"), "enableThreadLocalEventTracking"), null);
    DirectTracker.favourThisThread();
  }

  /** Changes which classes the agent instruments, and how, until it is taken out again. */
  public static void changeProfile(UnaryOperator<TransformationProfile> change) {
    Members.write(PROFILE, LINCHECK, change.apply(LINCHECK.getTransformationProfile()));
  }

  /** Returns a class with its hooks, or null if Lincheck failed to put them in. */
  @SuppressWarnings("ReferenceEquality") // It then hands back the very array.
  public static byte @Nullable [] withHooks(
      @Nullable ClassLoader loader, String name, byte[] code) {
    byte[] changed = LincheckClassFileTransformer.INSTANCE.transformImpl(loader, name, code);
    return changed == code ? null : changed;
  }
}
