package org.moveright.check.keyed;

import static java.util.Comparator.comparingLong;
import static org.moveright.check.generate.Trigger.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.generate.Batch;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.generate.Trigger;
import org.moveright.history.KeyedModel;

/**
 * The scenarios that are aimed at one trigger, the likeliest first. They come in parts, each made
 * when it is first wanted, since some take a survey.
 */
final class AimedScenarios {
  /** Enough to fill or drain a node of 64 keys. */
  private static final int RUN = 70;

  /** The targets that every trigger must meet: its two neighbours, and the first key. */
  private static final int NEAREST = 3;

  private static final int KEYS_A_PART = 8;

  private final Trigger trigger;
  private final KeyedContract contract;
  private final KeyedCalls calls;
  private final RestructuringSurvey survey;
  private final MethodCall call;
  private final List<Long> keys;
  private final List<Long> targets;
  private final List<Race> scenarios = new ArrayList<>();

  AimedScenarios(Trigger trigger, KeyedContract contract, RestructuringSurvey survey) {
    this.trigger = trigger;
    this.contract = contract;
    calls = contract.calls;
    this.survey = survey;
    call = trigger.call();
    keys = calls.keysAfter(trigger.before());
    targets = targets(keys, call.number(0));
  }

  /** Returns those in which the other thread makes a call or two. */
  List<Supplier<List<Race>>> calls() {
    return Stream.<Runnable>of(
            this::againstOneCall,
            () -> targets.stream().skip(NEAREST).forEach(this::againstCallsOn),
            this::onEachSide,
            this::againstShortRuns,
            this::againstTheWholeInterface,
            this::againstEveryOperation,
            this::againstEachKey)
        .map(this::once)
        .toList();
  }

  /** Returns those in which the second thread tries every key while the update is paused. */
  Supplier<List<Race>> sweeps() {
    return once(this::againstSweeps);
  }

  /** Returns those with one reader. One that validates goes wrong only if both are paused. */
  Supplier<List<Race>> readers(int keys) {
    return once(() -> targets.stream().limit(keys).forEach(key -> against(calls.get(key))));
  }

  /** Returns those with one query, which goes forwards or backwards. */
  Supplier<List<Race>> scans() {
    return once(
        () -> {
          against(calls.scanAll());
          for (long key : targets.subList(0, Math.min(NEAREST + 1, targets.size()))) {
            calls.neighbourQueries.forEach(query -> against(query.on(key - 1, 0)));
          }
        });
  }

  /** Returns those with a query that finds nothing in its first node, and goes on to the next. */
  List<Supplier<List<Race>>> crossings() {
    return forEachKey(this::againstAQueryFrom);
  }

  /** Returns those in which a key, which may be in two places, is removed and must stay away. */
  List<Supplier<List<Race>>> removals() {
    return forEachKey(this::againstARemoveAndARead);
  }

  /** Returns those in which two threads want the restructuring, while a third inserts nearby. */
  List<Supplier<List<Race>>> helpers() {
    return forEachKey(this::againstAHelperAndAnInsert);
  }

  Supplier<List<Race>> threeThreads() {
    return once(this::againstTwoThreads);
  }

  /** Returns those in which the other thread restructures too. */
  List<Supplier<List<Race>>> restructurings() {
    List<Runnable> parts = new ArrayList<>();
    parts.add(() -> againstOtherRestructurings(trigger.next()));
    for (long key : targets) {
      Runnable splits = () -> againstOtherRestructurings(insertsAbove(key));
      Runnable merges = () -> againstOtherRestructurings(removesOutwardFrom(key));
      parts.addAll(calls.isAnInsert(call) ? List.of(splits, merges) : List.of(merges, splits));
    }
    return parts.stream().map(this::once).toList();
  }

  private Supplier<List<Race>> once(Runnable part) {
    return Batch.once(
        () -> {
          scenarios.clear();
          part.run();
          return contract.fitted(scenarios);
        });
  }

  /**
   * Picks the keys that a restructuring may move: the update's neighbours, the ends, the middle,
   * and others at doubling distances, which fall in its node and the next whatever their width.
   */
  static List<Long> targets(List<Long> keys, long own) {
    int found = Collections.binarySearch(keys, own);
    int above = found >= 0 ? found + 1 : -found - 1;
    int below = found >= 0 ? found - 1 : above - 1;
    int size = keys.size();
    List<Integer> places =
        new ArrayList<>(List.of(below, above, 0, size - 1, size / 2, size / 2 - 1, (size + 2) / 2));
    for (int distance = 2; distance <= 2 * RUN; distance *= 2) {
      places.addAll(List.of(below - distance + 1, above + distance - 1));
    }
    return places.stream().filter(i -> i >= 0 && i < size).distinct().map(keys::get).toList();
  }

  private void add(List<MethodCall> before, List<MethodCall> first, MethodCall... second) {
    add(before, first, List.of(second));
  }

  private void add(List<MethodCall> before, List<MethodCall> first, List<MethodCall> second) {
    scenarios.add(Race.after(before).thread(first).thread(second));
  }

  private void against(MethodCall... rival) {
    add(trigger.before(), List.of(call), rival);
  }

  /** Returns the keys that may share the update's node or its neighbour, or a small table. */
  private List<Long> near() {
    int at = Math.abs(Collections.binarySearch(keys, call.number(0)) + 1);
    return keys.subList(Math.max(0, at - 2 * RUN), Math.min(keys.size(), at + 2 * RUN));
  }

  private void againstSweeps() {
    List<MethodCall> alone = List.of(call);
    add(trigger.before(), alone, near().stream().map(calls::get).toList());
    add(trigger.before(), alone, near().stream().map(key -> calls.put(key, 1)).toList());
    add(trigger.before(), alone, near().stream().map(calls::remove).toList());
    against(calls.scanAll());
  }

  private void againstEachKey() {
    for (long key : near()) {
      against(calls.get(key));
      against(calls.put(key, 1));
    }
    for (long key : near()) {
      against(calls.remove(key));
      against(calls.put(key + 1, 1));
    }
  }

  private void againstOneCall() {
    against(calls.put(call.number(0) + 1, 1));
    trigger.next().stream().findFirst().ifPresent(this::against);
    against(calls.put(call.number(0), 1));
    against(calls.remove(call.number(0)));
    targets.stream().limit(NEAREST).forEach(this::againstCallsOn);
    against(calls.get(call.number(0)), calls.get(call.number(0)));
    against(calls.put(call.number(0) - 1, 1));
    against(calls.scanAll());
  }

  private void againstCallsOn(long key) {
    against(calls.get(key));
    against(calls.put(key, 1));
    against(calls.remove(key));
    against(calls.put(key + 1, 1));
  }

  /**
   * Any key may be the one that bounds the next node. It gives way to one just beyond it, which
   * keeps that node's size, and a query starts in the hole and heads for the update.
   */
  private void againstAQueryFrom(long key) {
    boolean above = key > call.number(0);
    List<MethodCall> before =
        join(trigger.before(), List.of(calls.insert(key + (above ? 1 : -1)), calls.remove(key)));
    // In the update's own node, making the hole may have done its restructuring for it.
    if (!survey.untilRestructuring(before, List.of(call)).isEmpty()) {
      add(before, List.of(call), calls.neighbourQueries.get(above ? 0 : 1).on(key, 0));
    }
  }

  /** A search may mend a hint, so that the remove and the read come to the key by other ways. */
  private void againstARemoveAndARead(long key) {
    against(calls.get(key + 1), calls.remove(key), calls.get(key));
  }

  /** Threads that share a resize begin at different places, and one may overtake an insert. */
  private void againstAHelperAndAnInsert(long key) {
    if (calls.isAnInsert(call)) {
      scenarios.add(
          Race.after(trigger.before())
              .thread(calls.insert(key + 1))
              .thread(call)
              .thread(calls.insert(call.number(0) + 1)));
    }
  }

  /** Returns parts that each have the races of a few keys, the nearest to the update first. */
  private List<Supplier<List<Race>>> forEachKey(Consumer<Long> races) {
    long own = call.number(0);
    List<Long> others =
        near().stream()
            .filter(key -> key != own)
            .sorted(comparingLong(key -> Math.abs(key - own)))
            .toList();
    return IntStream.rangeClosed(0, Math.max(0, others.size() - 1) / KEYS_A_PART)
        .mapToObj(
            part ->
                once(
                    () ->
                        others.stream()
                            .skip((long) part * KEYS_A_PART)
                            .limit(KEYS_A_PART)
                            .forEach(races)))
        .toList();
  }

  /** Two more threads have found the node before it is replaced, or meet what the first left. */
  private void againstTwoThreads() {
    for (long key : targets.subList(0, Math.min(2, targets.size()))) {
      for (MethodCall third :
          List.of(calls.put(key, 2), calls.get(key), calls.remove(key), calls.put(key + 2, 2))) {
        scenarios.add(
            Race.after(trigger.before()).thread(calls.put(key + 1, 1)).thread(third).thread(call));
      }
    }
  }

  /** One call short of the boundary, either thread may be the one to cross it. And one past it. */
  private void onEachSide() {
    List<MethodCall> before = trigger.before();
    if (!before.isEmpty()) {
      List<MethodCall> shorter = before.subList(0, before.size() - 1);
      MethodCall last = before.get(before.size() - 1);
      add(shorter, List.of(last), call);
      add(shorter, List.of(last, call), calls.put(last.number(0) + 1, 1));
      add(shorter, List.of(last, call), calls.get(last.number(0)), calls.get(last.number(0)));
    }
    for (MethodCall next : trigger.next().subList(0, Math.min(1, trigger.next().size()))) {
      add(trigger.through(), List.of(next), calls.get(call.number(0)));
      add(trigger.through(), List.of(next), calls.put(call.number(0) + 1, 1));
      add(trigger.through(), List.of(next), calls.remove(call.number(0)));
    }
  }

  private void againstShortRuns() {
    for (long key : targets) {
      against(calls.put(key, 1), calls.get(key));
      against(calls.remove(key), calls.get(key));
      againstARemoveAndARead(key);
      // The other thread waits for the lock, and then finds a node that has filled up again.
      add(trigger.before(), List.of(call, calls.insert(call.number(0) + 1)), calls.insert(key + 2));
      // A reader finds its key's slot, which is then emptied and given to another key.
      add(trigger.before(), List.of(calls.remove(key), calls.put(key + 1, 1)), calls.get(key));
      add(trigger.before(), List.of(call, calls.put(key, 1)), calls.get(key), calls.get(key));
      add(trigger.before(), List.of(call, calls.remove(key)), calls.put(key, 1));
      // The same restructuring may be set off from elsewhere in the node, and shift other keys.
      MethodCall other = calls.isAnInsert(call) ? calls.insert(key + 1) : calls.remove(key);
      for (long read : targets.subList(0, Math.min(4, targets.size()))) {
        add(trigger.before(), List.of(other), calls.get(read));
      }
    }
  }

  private void againstOtherRestructurings(List<MethodCall> work) {
    // The other thread fills or drains the new nodes while this one has yet to finish with them.
    List<MethodCall> sequel = survey.untilRestructuring(trigger.through(), work);
    if (!sequel.isEmpty()) {
      MethodCall last = sequel.get(sequel.size() - 1);
      add(trigger.before(), List.of(call), sequel);
      add(trigger.before(), join(List.of(call), sequel.subList(0, sequel.size() - 1)), last);
      for (long key : targets.subList(0, Math.min(2, targets.size()))) {
        add(trigger.before(), join(List.of(call), sequel), calls.get(key));
        add(trigger.before(), join(List.of(call), sequel), calls.put(key + 1, 1));
      }
    }
    // Or another node is brought to its own boundary first, and the two meet in their parent.
    List<MethodCall> rival = survey.untilRestructuring(trigger.before(), work);
    if (!rival.isEmpty()) {
      List<MethodCall> primed = join(trigger.before(), rival.subList(0, rival.size() - 1));
      add(primed, List.of(call), rival.get(rival.size() - 1));
    }
  }

  private List<MethodCall> insertsAbove(long key) {
    return LongStream.rangeClosed(1, RUN).mapToObj(i -> calls.insert(key + i)).toList();
  }

  private List<MethodCall> removesOutwardFrom(long key) {
    int at = Collections.binarySearch(keys, key);
    List<Long> outward =
        new ArrayList<>(
            key > call.number(0) ? keys.subList(at, keys.size()) : keys.subList(0, at + 1));
    if (key <= call.number(0)) {
      Collections.reverse(outward);
    }
    return outward.stream().limit(RUN).map(calls::remove).toList();
  }

  private void againstTheWholeInterface() {
    for (KeyedOp operation : contract.keyedOps(reach -> !reach.isOnOneKey())) {
      against(operation.on(targets.isEmpty() ? call.number(0) : targets.get(0), 1));
    }
  }

  private void againstEveryOperation() {
    for (KeyedOp operation : contract.keyedOps(KeyedModel.Reach::isOnOneKey)) {
      against(operation.on(call.number(0), 1));
      if (operation.updates()) {
        // Each way to insert or remove may have its own copy of the code that restructures.
        MethodCall own = operation.on(call.number(0), 2);
        add(trigger.before(), List.of(own), operation.on(call.number(0), 1));
        add(trigger.before(), List.of(own), operation.on(call.number(0) + 1, 1));
      }
      for (long key : targets.subList(0, Math.min(5, targets.size()))) {
        against(operation.on(key, 1));
      }
    }
  }
}
