package org.moveright.lincheck.o2;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.harness.Finding;
import org.moveright.harness.PrivateFields;
import org.moveright.history.Event;
import org.moveright.interleave.bounded.ContextBound;
import org.moveright.lincheck.Race;
import org.moveright.lincheck.RaceCall;
import org.moveright.lincheck.RacePlan;
import org.moveright.lincheck.RaceRun;
import org.moveright.lincheck.RaceRunner;
import org.moveright.lincheck.RacedMap;
import org.moveright.lincheck.ScheduleRules;
import org.moveright.lincheck.Witness;
import org.moveright.o2.O2Tree;

/**
 * {@code o2-tree/queue-obstruction-free}: one thread stops at each point of a push or a pop, and
 * another must finish its own alone. A whole update or repair takes locks and so may wait, which is
 * why the races call the tree's queue directly.
 */
final class QueueRaces {
  private static final int CAPACITY = 2;

  private static final ScheduleRules DEMANDS = new ScheduleRules(Set.of("keys"), List.of(), true);

  private final RaceCall push = onQueue("push", 7L);
  private final RaceCall pop = onQueue("pop");

  Finding run() throws IOException {
    List<Race> races = new ArrayList<>();
    for (int queued = 0; queued <= CAPACITY; queued++) {
      List<RaceCall> prefix = Collections.nCopies(queued, push);
      races.add(race(prefix, push, push));
      races.add(race(prefix, push, pop));
      races.add(race(prefix, pop, pop));
    }
    List<Witness> witnesses = new ArrayList<>();
    for (RaceCall stopped : List.of(push, pop)) {
      for (RaceCall other : List.of(push, pop)) {
        String heading = "a " + stopped.value() + " stopped before its write, throughout";
        witnesses.add(
            new Witness(heading, "a " + other.value(), run -> passed(run, stopped, other)));
      }
    }
    return RaceRunner.run(
        RacedMap.of(() -> O2Tree.stepped(2, CAPACITY)), new RacePlan(races, witnesses, DEMANDS));
  }

  private static Race race(List<RaceCall> prefix, RaceCall one, RaceCall other) {
    return Race.of(prefix, List.of(List.of(one), List.of(other))).to(ContextBound.TWO_SWITCHES);
  }

  /** The stopped call had to read the queue again, so the other came between a read and a write. */
  private static boolean passed(RaceRun run, RaceCall stopped, RaceCall other) {
    for (Event<RaceCall> outer : run.racing()) {
      long reads = run.passages().stream().filter(read -> read.start() == outer.start()).count();
      if (outer.call().equals(stopped)
          && reads > 1
          && run.racing().stream().anyMatch(in -> outer.encloses(in) && in.call().equals(other))) {
        return true;
      }
    }
    return false;
  }

  private static RaceCall onQueue(String name, Object... arguments) {
    Field rebalancer = requireNonNull(PrivateFields.of(O2Tree.class).get("rebalancer"));
    Field queue = requireNonNull(PrivateFields.of(rebalancer.getType()).get("queue"));
    Method method =
        Stream.of(queue.getType().getDeclaredMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return RaceCall.chore(
        name,
        map -> {
          try {
            return requireNonNull(method.invoke(queue.get(rebalancer.get(map)), arguments));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot call " + method, e);
          }
        });
  }
}
