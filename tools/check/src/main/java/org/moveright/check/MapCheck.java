package org.moveright.check;

import java.time.Duration;
import java.util.List;

/**
 * Judges a map of your own from a test, with {@link Scenario}s of {@code long} keys. {@link
 * ClassCheck} does the same for any class, and has more options.
 *
 * <pre>{@code
 * MapCheck.of(MyMap.class).assertCorrect();
 * }</pre>
 */
public final class MapCheck {
  private final ClassCheck check;

  private MapCheck(ClassCheck check) {
    this.check = check;
  }

  /** Makes a check of a class with a public constructor without arguments, for 90 seconds. */
  public static MapCheck of(Class<?> type) {
    return new MapCheck(ClassCheck.of(type).as(Kind.MAP));
  }

  /** Returns this check with another budget, from a second to a day. */
  public MapCheck within(Duration time) {
    return new MapCheck(check.within(time));
  }

  /**
   * Searches for a violation until the budget is spent, and prints what was covered.
   *
   * @throws AssertionError with the history, if there is one; or if the check was inconclusive
   * @throws IllegalArgumentException if the class cannot be judged
   */
  public void assertCorrect() {
    check.assertCorrect();
  }

  /** Asserts that the map is correct, with only this scenario after the checks on one thread. */
  public void assertCorrectIn(Scenario scenario) {
    Race race =
        new Race(
            general(scenario.before()),
            scenario.threads().stream().map(MapCheck::general).toList(),
            scenario.pauses(),
            0);
    check.judge(new StageRunner.Scope(true, race));
  }

  private static List<MethodCall> general(List<Call> calls) {
    return calls.stream().map(Call::general).toList();
  }
}
