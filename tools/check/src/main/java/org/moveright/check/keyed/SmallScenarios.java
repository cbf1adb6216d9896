package org.moveright.check.keyed;

import static org.moveright.check.keyed.KeyOrders.GAP;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.generate.Shapes;
import org.moveright.history.KeyedModel.Reach;

/** Races in a map or a set that is nearly empty. They are cheap, and come first. */
final class SmallScenarios {
  private final KeyedContract contract;
  private final KeyedCalls calls;
  private final List<Race> races = new ArrayList<>();

  SmallScenarios(KeyedContract contract) {
    this.contract = contract;
    calls = contract.calls;
  }

  private List<Race> fitted() {
    List<Race> fitted = contract.fitted(races);
    races.clear();
    return fitted;
  }

  /** Two of the basic calls, on one key. */
  List<Race> basicPairs() {
    onOneKey(GAP, calls.basic);
    return fitted();
  }

  /** Two threads with a call or two each, on one key or two. */
  List<Race> pairs() {
    underAQuery(List.of(calls.writing), List.of(calls.iterating));
    onOneKey(GAP, calls.basic);
    onTwoKeys(GAP, 2 * GAP);
    onOneKey(GAP, contract.keyedOps(Reach::isOnOneKey));
    for (KeyOrders keys : List.of(KeyOrders.SAME_HASH, KeyOrders.SAME_LOW_BITS, KeyOrders.DENSE)) {
      onTwoKeys(keys.first(2).get(0), keys.first(2).get(1));
    }
    for (long edge : KeyOrders.EDGES.subList(0, 4)) {
      onOneKey(edge, calls.basic);
    }
    return fitted();
  }

  /**
   * Each call on many keys meets an overwrite, a remove and an insert, and one that updates its
   * like.
   */
  List<Race> ofTheWholeInterface() {
    Race three = Race.after(calls.inserts(KeyOrders.ASCENDING, 3));
    for (KeyedOp op : contract.keyedOps(reach -> !reach.isOnOneKey())) {
      for (MethodCall rival : List.of(calls.put(GAP, 2), calls.remove(GAP), op.on(GAP, 2))) {
        if (op.updates() || !rival.method().equals(op.form().name)) {
          races.add(Race.after(calls.insert(GAP)).thread(op.on(GAP, 1)).thread(rival));
        }
      }
      races.add(three.thread(op.on(2 * GAP, 1)).thread(calls.remove(GAP)));
      races.add(three.thread(op.on(2 * GAP, 1)).thread(calls.insert(GAP - 1)));
    }
    return fitted();
  }

  /** They meet updates of each of three keys, short runs of updates, and each other. */
  List<Race> moreOfTheWholeInterface() {
    List<KeyedOp> wide = contract.keyedOps(reach -> !reach.isOnOneKey());
    List<KeyedOp> sweeping = wide.stream().filter(op -> op.updates()).toList();
    Race one = Race.after(calls.insert(GAP));
    underAQuery(List.of(calls.writing, calls.removing), wide);
    for (KeyedOp op : wide) {
      MethodCall call = op.on(GAP, 1);
      races.add(Race.after().thread(call).thread(calls.insert(GAP), calls.remove(GAP)));
      races.add(Race.after().thread(call).thread(calls.insert(GAP)).thread(calls.remove(GAP)));
      races.add(one.thread(call).thread(calls.remove(GAP), calls.put(GAP, 2)));
      races.add(one.thread(call).thread(calls.remove(GAP), calls.put(GAP + 1, 2)));
      for (KeyedOp rival : List.of(calls.iterating, calls.counting)) {
        races.add(one.thread(call).thread(rival.on(GAP, 2)));
      }
    }
    underAQuery(contract.keyedOps(reach -> reach == Reach.UPDATES_KEY), List.of(calls.iterating));
    for (KeyedOp op : sweeping) {
      for (KeyedOp rival : Stream.concat(calls.basic.stream(), sweeping.stream()).toList()) {
        for (Race start : List.of(one, Race.after(calls.inserts(KeyOrders.ASCENDING, 3)))) {
          races.add(start.thread(op.on(GAP, 1)).thread(rival.on(GAP, 2)));
        }
      }
    }
    return fitted();
  }

  /** Three calls on one key, by two threads or by three. */
  List<Race> ofThreeCalls() {
    shapedAs("2|1", calls.basic);
    shapedAs("1|1|1", calls.basic);
    return fitted();
  }

  /** Three threads update one key. Two may wait for the third, or one be overtaken by both. */
  List<Race> ofThreeUpdaters() {
    shapedAs("1|1|1", calls.basic.stream().filter(op -> op.updates()).toList());
    return fitted();
  }

  private void shapedAs(String shape, List<KeyedOp> among) {
    for (List<List<KeyedOp>> threads : Shapes.of(among, shape)) {
      for (Race start : List.of(Race.after(), Race.after(calls.insert(GAP)))) {
        Race race = start;
        long[] value = {0};
        for (List<KeyedOp> ops : threads) {
          race = race.thread(ops.stream().map(op -> op.on(GAP, ++value[0])).toList());
        }
        races.add(race);
      }
    }
  }

  /** Each remove meets calls on each other key, in a full binary tree or in one bucket. */
  List<Race> amongSeven() {
    for (KeyOrders order : List.of(KeyOrders.ASCENDING, KeyOrders.SAME_HASH)) {
      List<Long> keys = Stream.of(3, 1, 5, 0, 2, 4, 6).map(order.first(7)::get).toList();
      Race full = Race.after(keys.stream().map(calls::insert).toList());
      for (long one : keys) {
        Race removing = full.thread(calls.remove(one));
        races.add(removing.thread(calls.scanAll()));
        for (long other : keys) {
          races.add(removing.thread(calls.get(other)));
          races.add(removing.thread(calls.put(other, 1)));
          races.add(removing.thread(calls.remove(other)));
          races.add(removing.thread(calls.put(other + 1, 1)));
        }
      }
    }
    return fitted();
  }

  /** The key is absent, present, or was removed, which some maps remember. */
  private void onOneKey(long key, List<KeyedOp> ops) {
    MethodCall insert = calls.insert(key);
    for (Race start :
        List.of(Race.after(), Race.after(insert), Race.after(insert, calls.remove(key)))) {
      for (List<List<KeyedOp>> pair : Shapes.of(ops, "1|1")) {
        KeyedOp first = pair.get(0).get(0);
        KeyedOp second = pair.get(1).get(0);
        if (first.updates() || second.updates()) {
          races.add(start.thread(first.on(key, 1)).thread(second.on(key, 2)));
        }
      }
    }
  }

  /** An update that only overwrites must not hide its key, and one that fails must not show. */
  private void underAQuery(List<KeyedOp> updates, List<KeyedOp> queries) {
    Race three = Race.after(calls.inserts(KeyOrders.ASCENDING, 3));
    for (KeyedOp update : updates) {
      for (KeyedOp query : queries) {
        // In the middle, at each end, absent, and alone.
        for (long key : new long[] {2 * GAP, GAP, 3 * GAP, GAP + 1}) {
          Race updating = three.thread(update.on(key, 1));
          races.add(
              updating.thread(query.equals(calls.iterating) ? calls.scanAll() : query.on(key, 2)));
          races.add(updating.thread(query.on(2 * GAP, 2)));
        }
        races.add(Race.after(calls.insert(GAP)).thread(update.on(GAP, 1)).thread(query.on(GAP, 2)));
      }
    }
  }

  private void onTwoKeys(long low, long high) {
    races.add(Race.after().thread(calls.put(low, 1)).thread(calls.put(high, 2)));
    for (long[] pair : new long[][] {{low, high}, {high, low}}) {
      long one = pair[0];
      long other = pair[1];
      MethodCall remove = calls.remove(one);
      MethodCall put = calls.put(other, 1);
      Race single = Race.after(calls.insert(one));
      races.add(single.thread(remove).thread(put));
      races.add(single.thread(put).thread(calls.get(one)));
      for (MethodCall rival :
          List.of(
              calls.get(one),
              calls.get(other),
              calls.put(one, 2),
              remove,
              calls.put(other, 2),
              calls.scanAll())) {
        races.add(single.thread(remove, put).thread(rival));
      }
      for (Race both :
          List.of(
              Race.after(calls.insert(low), calls.insert(high)),
              Race.after(calls.insert(high), calls.insert(low)))) {
        for (MethodCall rival :
            List.of(calls.remove(other), calls.get(other), put, calls.scanAll())) {
          races.add(both.thread(remove).thread(rival));
          races.add(both.thread(remove, calls.put(one, 2)).thread(rival));
        }
      }
    }
  }
}
