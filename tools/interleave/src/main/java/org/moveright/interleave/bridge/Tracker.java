package org.moveright.interleave.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Stands between instrumented code and Lincheck's strategy, and gives each hook to a listener.
 * Lincheck holds it weakly, so keep it reachable for as long as it should hear.
 */
public final class Tracker {
  static final Class<?> TYPE = Members.bootClass("EventTracker");
  private static final Class<?> THREAD = Members.bootClass("ThreadDescriptor");
  private static final Method CURRENT = Members.method(THREAD, "getCurrentThreadDescriptor");
  static final Method ATTACH = Members.method(THREAD, "setEventTracker", TYPE);

  /**
   * Takes the strategy's place. What it does not {@linkplain Notice#passOn pass on} is lost to
   * that.
   */
  @FunctionalInterface
  public interface Listener {
    /** Hears one hook, and returns the answer to a {@link Hook#QUESTION}. */
    @Nullable Object hear(Notice notice);
  }

  private final Object proxy;

  /** Makes one that no thread reports to yet. */
  public Tracker(Strategy strategy, Listener listener) {
    proxy =
        Proxy.newProxyInstance(
            Tracker.class.getClassLoader(),
            new Class<?>[] {TYPE},
            (self, hook, arguments) -> listener.hear(new Notice(hook, arguments, strategy)));
  }

  /** Has the current thread report here. Call it in an ignored section. */
  public void attach() {
    Members.call(ATTACH, Members.call(CURRENT, null), proxy);
  }
}
