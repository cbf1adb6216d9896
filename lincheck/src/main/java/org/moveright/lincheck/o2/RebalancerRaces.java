package org.moveright.lincheck.o2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.harness.Finding;
import org.moveright.interleave.bounded.ContextBound;
import org.moveright.lincheck.NamedRaces;
import org.moveright.lincheck.Race;
import org.moveright.lincheck.RaceOperation;
import org.moveright.lincheck.RacedMap;
import org.moveright.o2.O2Tree;

/**
 * {@code o2-tree/rebalancer-races}.
 *
 * <p>Above each {@link PreparedTree} is its tree: {@code [..]} is a leaf, {@code (..)} a router,
 * {@code r} marks red and {@code *} overweight. The tree's inspection afterwards requires each
 * violation to lie on a queued key's path.
 */
final class RebalancerRaces {
  private static final int ORDER = 2;

  /** No scene fills it, so only a step rebalances. */
  private static final int QUEUE = 8;

  private final Map<String, List<Race>> parts = new LinkedHashMap<>();
  private boolean deep;

  Finding run(String focus, boolean deep) throws IOException {
    this.deep = deep;
    redViolations();
    overweights();
    twoRebalancers();
    innerSiblings();
    links();
    // ([10] [20 30]), whose right leaf splits while a get wants the left.
    add("split", "10 20 30 40", "?10");
    return new NamedRaces(parts, Meetings.witnesses(), Meetings.DEMANDS)
        .run(RacedMap.of(() -> O2Tree.stepped(ORDER, QUEUE)), focus);
  }

  private void redViolations() {
    // ([10] ([20] ([30] [40 50])r)r)
    add("reds", "10 20 30 40 50 s", "?10 ?20 ?50 60 -20");
    // ([10] (([20] [30 40])r [50 60])r)
    add("reds", "10 20 60 50 30 40 s", "?20 ?30 ?50 35 -10");
    // (([10] [20])r ([30] ([40] [50 60])r)r)
    add("reds", "10 20 30 40 50 s 60 s", "?50 70 -10");
    // ([10] ([20] ([30] ([40] ([50] ([60] [70 80])r)r)r)r)r), so high that an update at its foot
    // has let go of all that the first rotation needs.
    add("reds", "10 20 30 40 50 60 70 80 s", "90");
  }

  private void overweights() {
    // ([20]* ([40] [50 60]))
    add("weights", "10 20 30 40 50 s 60 s -10 -30 s", "?40 70 -20");
    // ([20]* ([30] ([40] [50 60])r))
    add("weights", "10 20 30 40 50 s 60 s -10 s", "?20 ?50 70 -30");
    // (([10] ([20] [30 40])r) [60]*)
    add("weights", "20 60 50 70 40 10 30 s -50 -70 s", "?20 ?30 -10");
    // ([10]* (([30] [40]) ([50] ([60] [70 80])r))r)
    add("weights", "10 20 30 40 50 s 60 s 70 s 80 s -20 s", "?70 -40");
  }

  private void twoRebalancers() {
    // ([20] ([30] ([40] [50 60])r)r), with two keys for the one violation.
    add("two-rebalancers", "10 20 30 40 50 60 -10 s", "s");
    // ([10] (([20] [30 50])r ([60] [70 90])r)r)
    add("two-rebalancers", "20 10 60 70 30 50 90 s", "s");
    // ([10]* ([30] ([40] ([50] [60 70])r)r))
    add("two-rebalancers", "10 20 30 40 50 s 60 s 70 -20 s", "s");
    // ([10]* ([40]* ([50] ([60] [70 80])r))r)
    add("two-rebalancers", "10 20 30 40 50 s 60 s 70 s 80 s -30 -20 s", "s");
    // ([10]* (N ([50] ([60] [70 80])r))r), where N is (([30] [31 32])r ([40] ([41] [42 43])r)r).
    // One repair makes N red, and between its steps the other finds a red nephew.
    add("red-nephew", "10 20 30 40 50 s 60 s 70 s 80 s 31 32 41 42 43 -20 s", "s");
  }

  private void innerSiblings() {
    // ([10] ([20 25] [30 40])r)
    add("inner-sibling", "10 20 30 40 25 -10", "?20 -20");
    // (([10] [15 20])r [30])
    add("inner-sibling", "40 30 20 10 15 -40 -30", "?20");
    // ([10] ([20] [30 40])r)
    add("inner-sibling", "10 20 30 40 -10", "?20 25");
    // (([10] [20])r [30])
    add("inner-sibling", "40 30 20 10 15 -40 -15 -30", "?20");
    // ([10] (([20 25] [30 40])r [50 60])r), and the queued key is the one that is borrowed.
    add("inner-sibling", "10 20 60 50 40 -20 30 20 25 -10", "?20 s");
    // The sibling's first leaf, [22], is six routers down.
    add("inner-sibling", "10 20 90 -20 80 70 60 50 40 30 28 26 25 24 23 22 -10", "?22");
  }

  /** Each query finds nothing in its first leaf, and follows a link that the update rewrites. */
  private void links() {
    // ([10 20] [40]), whose router is 30.
    addLinks("10 30 40 -30 20 15", "<35 >21");
    // ([10] ([30] [60])r), whose routers are 30 and 50.
    addLinks("10 30 50 60 -50 -10", "<55 >11");
  }

  /** A query reads a link after it has unlocked the leaf, so a stale one takes two switches. */
  private void addLinks(String script, String queries) {
    List<Race> races = parts.computeIfAbsent("links", unused -> new ArrayList<>());
    for (Race race : PreparedTree.of(script).againstEach(queries)) {
      races.add(race.to(ContextBound.TWO_SWITCHES_READER_FIRST));
    }
  }

  private void add(String part, String script, String rivals) {
    PreparedTree scene = PreparedTree.of(script);
    List<Race> races = parts.computeIfAbsent(part, unused -> new ArrayList<>());
    for (Race race : scene.againstEach(rivals)) {
      boolean reads = race.threads().get(1).get(0).operation() == RaceOperation.GET;
      races.add(
          deep
              ? race.to(reads ? ContextBound.TWO_SWITCHES_READER_FIRST : ContextBound.TWO_SWITCHES)
              : race);
    }
    if (deep) {
      races.addAll(scene.againstAll());
    }
  }
}
