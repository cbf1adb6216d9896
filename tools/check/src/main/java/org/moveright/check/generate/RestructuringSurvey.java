package org.moveright.check.generate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.run.Script;
import org.moveright.check.run.ScriptRun;
import org.moveright.check.search.ScriptChecker;
import org.moveright.interleave.OutOfControl;
import org.moveright.interleave.steered.Steps;
import org.moveright.interleave.steered.Steps.Kind;

/**
 * Finds where an object restructures, by watching one thread fill and drain it. A call gives itself
 * away by writing at a place in the code at which no earlier one did, or far more often.
 */
public final class RestructuringSurvey {
  /** Enough for a root of 64 children, each of 64 keys, to split. */
  public static final int MOST_KEYS = 4_400;

  /** The size of an object that counts as small. */
  public static final int SOME_KEYS = 200;

  /** Of the triggers of one selection. Every major one is kept, however many there are. */
  private static final int MOST_TRIGGERS = 24;

  private static final int MOST_WARMING_RUNS = 24;
  private static final int ALIKE_RUNS = 4;
  private static final int NEXT_CALLS = 140;

  /** A place is routine if at least one in so many calls of a method writes there. */
  private static final int ROUTINE_ONE_IN = 5;

  /** One call as it was seen: the sites at which it wrote, and what else sets it apart. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Sighting(
      List<MethodCall> calls, int index, int from, int to, int[] written, long[] traits) {
    MethodCall call() {
      return calls.get(index);
    }

    Trigger trigger(boolean major) {
      List<MethodCall> next =
          calls.subList(index + 1, Math.min(calls.size(), index + 1 + NEXT_CALLS));
      return new Trigger(List.copyOf(calls.subList(0, index)), call(), next, major);
    }
  }

  private final ScriptChecker checker;
  private final Contract contract;
  private final List<Sighting> sightings = new ArrayList<>();
  private final BitSet routine = new BitSet();
  private final int[] counts = new int[Steps.SITES];
  private final Map<String, BitSet> written = new HashMap<>();
  private final Set<Long> traits = new HashSet<>();
  private int reach;

  public RestructuringSurvey(ScriptChecker checker) {
    this.checker = checker;
    contract = checker.contract;
  }

  /**
   * Says whether the same calls come to take the same steps. The first runs also link and
   * instrument, and reflection changes its ways after some more.
   */
  public boolean repeats(List<MethodCall> calls) {
    List<Long> last = List.of();
    int alike = 0;
    for (int run = 0; run < MOST_WARMING_RUNS && alike < ALIKE_RUNS; run++) {
      if (watch(List.of(), calls).size() >= checker.steps.count()) {
        throw new OutOfControl("none of its accesses was seen");
      }
      List<Long> steps = List.of((long) checker.steps.count(), checker.steps.path());
      alike = steps.equals(last) ? alike + 1 : 1;
      last = steps;
    }
    return alike == ALIKE_RUNS;
  }

  /** Returns the calls up to the first that restructures the object, or none. */
  public List<MethodCall> untilRestructuring(List<MethodCall> before, List<MethodCall> calls) {
    List<Sighting> seen = watch(before, calls);
    for (Sighting sighting : seen) {
      if (IntStream.of(sighting.written).anyMatch(site -> !routine.get(site))) {
        return sighting.calls.subList(seen.get(0).index, sighting.index + 1);
      }
    }
    return List.of();
  }

  /**
   * Returns the first call of each method that writes to a slot which only that method's first call
   * had written. In a ring that is where it has wrapped around.
   */
  public List<Trigger> wrapsAround(List<MethodCall> calls) {
    Map<String, Set<Long>> firstSlots = new HashMap<>();
    Set<String> secondSeen = new HashSet<>();
    List<Trigger> triggers = new ArrayList<>();
    for (Sighting sighting : watch(List.of(), calls)) {
      String method = sighting.call().method();
      Set<Long> slots = new HashSet<>();
      for (int step = sighting.from; step < sighting.to; step++) {
        if (checker.steps.writes(step)) {
          slots.add(Steps.mix(checker.steps.object(step), checker.steps.part(step)));
        }
      }
      Set<Long> first = firstSlots.putIfAbsent(method, slots);
      if (first != null && secondSeen.add(method)) {
        first.removeAll(slots);
      } else if (first != null && !Collections.disjoint(first, slots)) {
        first.clear();
        triggers.add(sighting.trigger(true));
      }
    }
    return triggers;
  }

  /** Returns the most calls of one method that were watched in a row. */
  public int reach() {
    return reach;
  }

  /** Watches calls that follow others, for the next {@link #select}. */
  public void record(List<MethodCall> before, List<MethodCall> calls) {
    List<Sighting> seen = watch(before, calls);
    sightings.addAll(seen);
    if (before.isEmpty() && calls.stream().map(MethodCall::method).distinct().count() == 1) {
      reach = Math.max(reach, seen.size());
    }
  }

  private List<Sighting> watch(List<MethodCall> before, List<MethodCall> calls) {
    Race race = contract.fit(Race.after(before).thread(calls));
    List<Sighting> seen = new ArrayList<>();
    if (race.threads().isEmpty()) {
      return seen;
    }
    ScriptRun run = checker.survey(Script.bare(race, contract));
    List<MethodCall> all = race.calls().toList();
    Steps steps = checker.steps;
    for (int from = 0, to = 1; from < steps.count(); from = to++) {
      while (to < steps.count() && steps.kind(to) != Kind.CALL) {
        to++;
      }
      if (to < Steps.MOST && run.ended(0, seen.size())) {
        seen.add(sight(all, race.before().size() + seen.size(), from + 1, to));
      }
    }
    return seen;
  }

  private Sighting sight(List<MethodCall> calls, int index, int from, int to) {
    Steps steps = checker.steps;
    int[] sites = new int[to - from];
    int distinct = 0;
    int writes = 0;
    for (int step = from; step < to; step++) {
      if (steps.writes(step)) {
        writes++;
        // How one of the JDK's collections restructures is not the subject's doing.
        int site =
            checker.places.at(steps.place(step)).inSubject
                ? steps.site(step)
                : steps.caller(step) & (Steps.SITES - 1);
        if (counts[site]++ == 0) {
          sites[distinct++] = site;
        }
      }
    }
    int[] wrote = new int[distinct];
    long[] marks = new long[distinct + 1];
    long all = 0;
    for (int i = 0; i < distinct; i++) {
      wrote[i] = sites[i];
      // Twice is often a second level, and more is a loop.
      marks[i] = Steps.mix(sites[i], Math.min(counts[sites[i]], 3));
      all += Steps.mix(sites[i], 0);
      counts[sites[i]] = 0;
    }
    // The same work at twice the size is another table or node width.
    marks[distinct] = writes < 16 ? 0 : Steps.mix(all, Integer.highestOneBit(writes));
    return new Sighting(calls, index, from, to, wrote, marks);
  }

  /** Learns from what was recorded which places every so often has a write anyway. */
  public void findRoutine() {
    for (List<Sighting> alike :
        sightings.stream().collect(Collectors.groupingBy(s -> s.call().method())).values()) {
      int[] uses = new int[Steps.SITES];
      for (Sighting sighting : alike) {
        for (int site : sighting.written) {
          if (++uses[site] * ROUTINE_ONE_IN > alike.size()) {
            routine.set(site);
          }
        }
      }
    }
  }

  /** Picks the sightings that show something which none picked before has, the major ones first. */
  public List<Trigger> select() {
    sightings.sort(Comparator.comparingInt(Sighting::index));
    List<Sighting> majors = new ArrayList<>();
    List<Sighting> minors = new ArrayList<>();
    for (Sighting sighting : sightings) {
      String method = sighting.call().method();
      BitSet known = written.computeIfAbsent(method, unused -> new BitSet());
      // The very first insert, or remove, is news without being a restructuring.
      boolean first = known.isEmpty();
      boolean major = false;
      for (int site : sighting.written) {
        major |= !first && !known.get(site);
        known.set(site);
      }
      boolean minor = false;
      for (long trait : sighting.traits) {
        minor |= traits.add(trait + method.hashCode());
      }
      if (major || minor) {
        (major ? majors : minors).add(sighting);
      }
    }
    List<Trigger> triggers = new ArrayList<>();
    majors.forEach(sighting -> triggers.add(sighting.trigger(true)));
    minors.stream()
        .limit(Math.max(0, MOST_TRIGGERS - majors.size()))
        .forEach(sighting -> triggers.add(sighting.trigger(false)));
    return triggers;
  }
}
