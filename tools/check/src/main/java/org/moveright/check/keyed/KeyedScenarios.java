package org.moveright.check.keyed;

import static org.moveright.check.generate.RestructuringSurvey.MOST_KEYS;
import static org.moveright.check.generate.RestructuringSurvey.SOME_KEYS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.generate.Batch;
import org.moveright.check.generate.Batch.Style;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.generate.Trigger;

/** The scenarios of a map or a set. */
final class KeyedScenarios implements Scenarios {
  private static final List<Integer> SIZES = List.of(3, 20, 80, 300);
  private static final int FEW_KEYS = 80;

  private final KeyedContract contract;
  private final KeyedCalls calls;

  KeyedScenarios(KeyedContract contract) {
    this.contract = contract;
    calls = contract.calls;
  }

  /** The basic calls come first, so that their faults are not laid at the others' door. */
  @Override
  public Stream<List<MethodCall>> sequences() {
    List<List<MethodCall>> sequences = new ArrayList<>();
    List<MethodCall> edges = KeyOrders.EDGES.stream().map(key -> calls.put(key, 1_000)).toList();
    List<MethodCall> absent = KeyOrders.EDGES.stream().map(calls::get).toList();
    for (int size : SIZES) {
      for (KeyOrders keys : KeyOrders.values()) {
        List<MethodCall> filling = calls.inserts(keys, size);
        sequences.add(Trigger.join(Trigger.join(filling, absent), edges));
        sequences.add(Trigger.join(edges, filling));
      }
    }
    List<KeyedOp> ops = contract.keyedOps(reach -> true);
    ops.forEach(op -> sequences.addAll(amongThree(op)));
    for (long key : KeyOrders.EDGES) {
      sequences.add(ops.stream().flatMap(op -> absentAndPresent(op, key)).toList());
    }
    for (KeyOrders keys : KeyOrders.values()) {
      for (KeyedOp op : contract.keyedOps(reach -> !reach.isOnOneKey())) {
        MethodCall call = op.on(keys.first(FEW_KEYS).get(FEW_KEYS / 2), 1_000);
        if (keys == KeyOrders.SHUFFLED || keys == KeyOrders.SAME_HASH) {
          sequences.add(Trigger.join(calls.inserts(keys, FEW_KEYS), List.of(call)));
        }
      }
    }
    for (KeyOrders keys : List.of(KeyOrders.ASCENDING, KeyOrders.DESCENDING, KeyOrders.DENSE)) {
      List<MethodCall> whole = List.of(calls.counting.call(), calls.scanAll());
      sequences.add(Trigger.join(calls.inserts(keys, MOST_KEYS), whole));
    }
    return sequences.stream();
  }

  /** Each key is beyond the cache of small boxes, so only {@code equals} finds it. */
  private List<List<MethodCall>> amongThree(KeyedOp op) {
    List<MethodCall> three = LongStream.of(1_000, 1_100, 1_200).mapToObj(calls::insert).toList();
    List<List<MethodCall>> sequences = new ArrayList<>(List.of(op.on(1_000, 1).list()));
    for (long key : new long[] {1_100, 1_150, 1_000, 900, 1_200, 1_300}) {
      sequences.add(Trigger.join(three, List.of(op.on(key, 1), op.on(key, 2))));
    }
    sequences.add(Trigger.join(three, List.of(op.with(1_100, 1_100, 1_200, 1))));
    return sequences.stream().distinct().toList();
  }

  private Stream<MethodCall> absentAndPresent(KeyedOp op, long key) {
    MethodCall call = op.with(key, 1, 1_000, 2_000);
    return Stream.of(
        call, calls.get(key), calls.put(key, 1_000), call, calls.get(key), call, calls.remove(key));
  }

  @Override
  public List<MethodCall> randomSequence(Chance chance) {
    return new RandomScenarios(contract, chance).sequence(chance.any(SIZES));
  }

  @Override
  public List<Batch> small(Chance chance) {
    SmallScenarios small = new SmallScenarios(contract);
    Supplier<List<Race>> pairs = Batch.once(small::pairs);
    Supplier<List<Race>> basic = Batch.once(small::basicPairs);
    List<Supplier<List<Race>>> whole =
        List.of(Batch.once(small::ofTheWholeInterface), Batch.once(small::moreOfTheWholeInterface));
    Supplier<List<Race>> threeCalls = Batch.once(small::ofThreeCalls);
    Supplier<List<Race>> seven = Batch.once(small::amongSeven);
    return List.of(
        Batch.of(pairs, 1, Style.LISTED, 24).asRequired(),
        Batch.of(basic, 2, Style.LISTED, 12).asRequired(),
        Batch.of(pairs, 2, Style.LISTED, 10),
        Batch.of(pairs, 3, Style.LISTED, 1),
        new Batch(whole, 1, Style.LISTED, 12, 1),
        new Batch(whole, 2, Style.LISTED, 3, 0),
        Batch.of(threeCalls, 1, Style.LISTED, 8),
        Batch.of(threeCalls, 2, Style.LISTED, 8),
        Batch.of(threeCalls, 3, Style.LISTED, 2),
        Batch.of(seven, 1, Style.LISTED, 4).asRequired(),
        Batch.of(seven, 2, Style.LISTED, 1),
        Batch.byChance(new RandomScenarios(contract, chance)::small, 3),
        Batch.of(Batch.once(small::ofThreeUpdaters), 2, Style.LISTED, 16));
  }

  @Override
  public List<MethodCall> typical() {
    List<Long> keys = KeyOrders.SHUFFLED.first(FEW_KEYS / 2);
    return Trigger.join(keys.stream().map(calls::insert).toList(), calls.removals(keys));
  }

  @Override
  public List<Trigger> triggers(RestructuringSurvey survey, boolean large) {
    if (!large) {
      survey.record(List.of(), churn());
    }
    for (KeyOrders keys : KeyOrders.values()) {
      boolean collide = keys == KeyOrders.SAME_HASH || keys == KeyOrders.SAME_LOW_BITS;
      if (!large || keys == KeyOrders.ASCENDING || keys == KeyOrders.DESCENDING) {
        survey.record(
            List.of(), calls.inserts(keys, large ? MOST_KEYS : collide ? FEW_KEYS : SOME_KEYS));
      }
    }
    List<Trigger> triggers = new ArrayList<>(survey.select());
    // An object that has just split is the quickest to bring to a merge.
    int size = 0;
    for (Trigger trigger : triggers) {
      if (trigger.major() && trigger.before().size() >= size) {
        drain(survey, trigger.through());
        size = trigger.before().size() * 7 / 5 + 1;
      }
    }
    if (!large) {
      drain(survey, calls.inserts(KeyOrders.ASCENDING, SOME_KEYS));
      drain(survey, calls.inserts(KeyOrders.SHUFFLED, SOME_KEYS));
      survey.findRoutine();
    }
    triggers.addAll(survey.select());
    return triggers;
  }

  private void drain(RestructuringSurvey survey, List<MethodCall> filling) {
    List<Long> keys = new ArrayList<>(calls.keysAfter(filling));
    survey.record(filling, calls.removals(keys));
    Collections.reverse(keys);
    survey.record(filling, calls.removals(keys));
    if (keys.size() <= SOME_KEYS) {
      Collections.rotate(keys, keys.size() / 2);
      survey.record(filling, calls.removals(keys));
      new Chance(1).shuffle(keys);
      survey.record(filling, calls.removals(keys));
    }
  }

  /** New keys come as old ones go, which fills a table with the marks of removed keys. */
  private List<MethodCall> churn() {
    List<MethodCall> churn = new ArrayList<>();
    for (long key : KeyOrders.ASCENDING.first(SOME_KEYS / 2)) {
      churn.add(calls.insert(key));
      if (key > 3 * KeyOrders.GAP) {
        churn.add(calls.remove(key - 3 * KeyOrders.GAP));
      }
    }
    return churn;
  }

  @Override
  public List<Batch> aimedAt(Trigger trigger, RestructuringSurvey survey, Chance chance) {
    AimedScenarios aimed = new AimedScenarios(trigger, contract, survey);
    List<Supplier<List<Race>>> fewCalls = aimed.calls();
    List<Supplier<List<Race>>> restructurings = aimed.restructurings();
    RandomScenarios random = new RandomScenarios(contract, chance);
    return List.of(
        Batch.of(aimed.sweeps(), 1, Style.SWEEP, 3).asRequired(),
        new Batch(fewCalls, 1, Style.LISTED, 5, 1),
        new Batch(restructurings, 1, Style.LISTED, 4, 0),
        Batch.of(aimed.readers(2), 2, Style.LISTED, 3).asRequired(),
        Batch.of(aimed.readers(5), 2, Style.CHOSEN, 3),
        Batch.of(aimed.scans(), 2, Style.CHOSEN, 1.5),
        new Batch(fewCalls, 2, Style.LISTED, 2, 0),
        new Batch(restructurings, 2, Style.LISTED, 1, 0),
        Batch.of(aimed.threeThreads(), 1, Style.LISTED, 2),
        Batch.of(aimed.threeThreads(), 2, Style.LISTED, 1.5),
        Batch.byChance(() -> random.near(trigger), 0.5),
        new Batch(aimed.crossings(), 2, Style.LISTED, 2, 0),
        new Batch(aimed.removals(), 1, Style.SWEEP, 1.5, 0),
        new Batch(aimed.helpers(), 2, Style.LISTED, 4, 0));
  }

  @Override
  public Race forStress(Chance chance) {
    return new RandomScenarios(contract, chance).forStress();
  }
}
