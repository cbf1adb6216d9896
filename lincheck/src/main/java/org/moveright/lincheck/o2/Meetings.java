package org.moveright.lincheck.o2;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.moveright.history.Event;
import org.moveright.lincheck.MethodReturn;
import org.moveright.lincheck.RaceCall;
import org.moveright.lincheck.RaceOperation;
import org.moveright.lincheck.RaceRun;
import org.moveright.lincheck.ScheduleRules;
import org.moveright.lincheck.Witness;

/**
 * How the two calls of a race must be seen to meet. It is read from the returns of the tree's
 * methods, which are known by name, so one that is renamed leaves a witness missing.
 */
final class Meetings {
  static final ScheduleRules DEMANDS =
      new ScheduleRules(
          Set.of(
              "readLock",
              "readUnlock",
              "writeLock",
              "upgrade",
              "close",
              "pause",
              "rotate",
              "mendRed",
              "lighten"),
          List.of(),
          false);

  private static final List<String> STEPS =
      List.of("blacking", "rotation", "double-rotation", "weight-push", "weight-rotation");
  private static final Predicate<MethodReturn> MENDS = from("mendRed").or(from("lighten"));

  private Meetings() {}

  static List<Witness> witnesses() {
    List<Witness> all = new ArrayList<>();
    for (String kind : STEPS) {
      all.add(
          with(kind, "a get that held a lock at the end of a step's", Meetings::mendedDuringGet));
      all.add(with(kind, "an update that held up a step's", Meetings::waitedForUpdate));
    }
    for (String kind : List.of("leaf-borrow", "leaf-merge")) {
      all.add(with(kind, "a get inside the inner sibling of a", Meetings::searchedTheSibling));
    }
    all.add(
        new Witness("a rotation", "above an update that held its leaf", Meetings::rotatedAbove));
    all.add(new Witness("a get that waited", "at a router", Meetings::waitedAtRouter));
    all.add(twoSteps("that both mended", (history, step) -> passed(history, step, MENDS)));
    all.add(twoSteps("of which one found its work done", Meetings::foundNothing));
    return all;
  }

  private static Witness with(String kind, String heading, Predicate<RaceRun> test) {
    return new Witness(heading, kind, h -> h.restructured().contains(kind) && test.test(h));
  }

  /** One waited for the other, and the first thread's mended something. */
  private static Witness twoSteps(String detail, BiPredicate<RaceRun, Event<RaceCall>> second) {
    return new Witness(
        "two steps in each other's way",
        detail,
        history ->
            call(history, 1).call().operation() == RaceOperation.CHORE
                && isStep(history)
                && passed(history, call(history, 0), MENDS)
                && history.passages().stream().anyMatch(from("pause"))
                && second.test(history, call(history, 1)));
  }

  private static boolean foundNothing(RaceRun history, Event<RaceCall> step) {
    return Boolean.TRUE.equals(step.result()) && !passed(history, step, MENDS);
  }

  private static boolean mendedDuringGet(RaceRun history) {
    return inOrder(
        history,
        List.of(
            by(history, 1, from("readLock")),
            by(history, 0, MENDS),
            by(history, 1, from("readUnlock"))));
  }

  private static boolean waitedForUpdate(RaceRun history) {
    RaceOperation other = call(history, 1).call().operation();
    return isStep(history)
        && (other == RaceOperation.PUT || other == RaceOperation.REMOVE)
        && passed(history, call(history, 0), from("pause"));
  }

  /** A get had passed the header, and had a router still to lock when it waited for an update. */
  private static boolean waitedAtRouter(RaceRun history) {
    return !isStep(history)
        && call(history, 1).call().operation() == RaceOperation.GET
        && inOrder(
            history,
            List.of(
                by(history, 1, from("readLock")),
                by(history, 1, from("pause")),
                by(history, 1, from("readLock").and(on("Inner")))));
  }

  private static boolean rotatedAbove(RaceRun history) {
    return call(history, 1).call().operation() == RaceOperation.PUT
        && inOrder(
            history,
            List.of(
                by(history, 1, from("writeLock").and(on("Leaf"))),
                by(history, 0, from("rotate")),
                by(history, 1, from("close"))));
  }

  /** With the x-locks of its leaf and all above, a remove waited for a get to leave a router. */
  private static boolean searchedTheSibling(RaceRun history) {
    return inOrder(
        history,
        List.of(
            by(history, 0, from("upgrade").and(on("Leaf"))),
            by(history, 0, from("pause")),
            by(history, 1, from("readUnlock").and(on("Inner"))),
            by(history, 0, from("upgrade").and(on("Inner")))));
  }

  private static boolean inOrder(RaceRun history, List<Predicate<MethodReturn>> tests) {
    int matched = 0;
    for (MethodReturn passage : history.passages()) {
      if (matched < tests.size() && tests.get(matched).test(passage)) {
        matched++;
      }
    }
    return matched == tests.size();
  }

  private static boolean passed(
      RaceRun history, Event<RaceCall> call, Predicate<MethodReturn> test) {
    return history.passages().stream().anyMatch(by(history, call.thread(), test));
  }

  private static boolean isStep(RaceRun history) {
    return call(history, 0).call().operation() == RaceOperation.CHORE;
  }

  private static Event<RaceCall> call(RaceRun history, int thread) {
    // A failing schedule may end before a thread has begun.
    List<Event<RaceCall>> calls = history.racing();
    return calls.stream().filter(e -> e.thread() == thread).findFirst().orElse(calls.get(0));
  }

  private static Predicate<MethodReturn> by(
      RaceRun history, int thread, Predicate<MethodReturn> test) {
    return test.and(passage -> history.callOf(passage).thread() == thread);
  }

  private static Predicate<MethodReturn> from(String method) {
    return passage -> passage.method().equals(method);
  }

  private static Predicate<MethodReturn> on(String type) {
    return passage -> {
      Object node = passage.receiver();
      return node != null && node.getClass().getSimpleName().endsWith(type);
    };
  }
}
