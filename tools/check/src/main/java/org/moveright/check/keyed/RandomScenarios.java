package org.moveright.check.keyed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.Trigger;
import org.moveright.history.KeyedModel;

/** Makes scenarios by chance, the same ones for the same seed. */
final class RandomScenarios {
  private static final int MOST_FILLED = 2_500;
  private static final int MOST_CALLS = 300;
  private static final int QUERY_ONE_IN = 8;

  private final KeyedContract contract;
  private final KeyedCalls calls;
  private final Chance chance;
  private final List<KeyedOp> onOneKey;
  private final List<KeyedOp> wide;
  private int wideOneIn = QUERY_ONE_IN;
  private int values;

  RandomScenarios(KeyedContract contract, Chance chance) {
    this.contract = contract;
    calls = contract.calls;
    this.chance = chance;
    onOneKey = contract.keyedOps(KeyedModel.Reach::isOnOneKey);
    wide = contract.keyedOps(reach -> !reach.isOnOneKey());
  }

  /** A few calls by two or three threads, on a few keys that have come and gone. */
  Race small() {
    values = 0;
    List<Long> keys =
        new ArrayList<>(chance.any(List.of(KeyOrders.values())).first(2 + chance.below(8)));
    List<MethodCall> before = new ArrayList<>();
    for (int i = chance.below(2 * keys.size()); i > 0; i--) {
      before.add(chance.oneIn(4) ? calls.remove(chance.any(keys)) : calls.insert(chance.any(keys)));
    }
    chance.shuffle(keys);
    List<Long> raced = keys.subList(0, 1 + chance.below(Math.min(3, keys.size())));
    List<List<MethodCall>> threads = threads(2 + chance.below(2));
    for (List<MethodCall> thread : threads) {
      for (int i = chance.below(5 - threads.size()); i >= 0; i--) {
        thread.add(callOn(chance.any(raced)));
      }
    }
    return contract.fit(new Race(before, threads));
  }

  /** A few calls by two or three threads, at or just before a trigger, on the keys around it. */
  Race near(Trigger trigger) {
    values = 0;
    List<MethodCall> before = trigger.before();
    int cut = Math.min(before.size(), Math.max(0, chance.below(4) - 1));
    List<MethodCall> leading =
        new ArrayList<>(trigger.through().subList(before.size() - cut, before.size() + 1));
    leading.addAll(trigger.next().subList(0, Math.min(trigger.next().size(), chance.below(2))));
    List<Long> keys = new ArrayList<>(List.of(trigger.call().number(0)));
    List<Long> held = calls.keysAfter(trigger.before());
    List<Long> targets = AimedScenarios.targets(held, trigger.call().number(0));
    for (int i = chance.below(3); i >= 0 && !held.isEmpty(); i--) {
      keys.add(chance.any(chance.oneIn(2) ? held : targets) + (chance.oneIn(3) ? 1 : 0));
    }
    List<List<MethodCall>> threads = threads(chance.oneIn(3) ? 3 : 2);
    leading.forEach(call -> chance.any(threads).add(call));
    for (List<MethodCall> thread : threads) {
      for (int i = chance.below(3) + (thread.isEmpty() ? 1 : 0); i > 0; i--) {
        thread.add(chance.below(thread.size() + 1), callOn(chance.any(keys)));
      }
    }
    return contract.fit(new Race(before.subList(0, before.size() - cut), threads));
  }

  /** Threads fight over a few keys, or grow a map, or drain it, while they use its other keys. */
  Race forStress() {
    values = 0;
    KeyOrders order = chance.any(List.of(KeyOrders.values()));
    boolean collide = order == KeyOrders.SAME_HASH || order == KeyOrders.SAME_LOW_BITS;
    int filled = chance.upTo(collide ? MOST_CALLS / 3 : MOST_FILLED) - 1;
    int length = chance.upTo(MOST_CALLS);
    // A call on many keys costs the judge as much as all the others.
    wideOneIn = Math.max(QUERY_ONE_IN, length + filled / QUERY_ONE_IN);
    List<List<MethodCall>> threads = threads(chance.oneIn(5) ? 3 + chance.below(2) : 2);
    List<Long> keys = order.first(filled + length * threads.size());
    List<Long> leaving = new ArrayList<>(keys.subList(0, filled));
    if (chance.oneIn(2)) {
      Collections.reverse(leaving);
    }
    int style = chance.below(3);
    int reach = chance.upTo(MOST_CALLS / 3);
    int edge = style == 2 ? 0 : filled;
    List<Long> line = style == 2 && filled > 0 ? leaving : keys;
    for (int i = 0; i < length * threads.size(); i++) {
      List<MethodCall> thread = threads.get(i % threads.size());
      if (style > 0 && edge < line.size() && chance.below(3) < (i % threads.size() == 0 ? 3 : 1)) {
        long key = line.get(edge++);
        thread.add(style == 1 ? calls.insert(key) : calls.remove(key));
      } else {
        int offset = chance.below(reach);
        thread.add(
            callOn(
                line.get(Math.floorMod(style == 2 ? edge + offset : edge - offset, line.size()))));
      }
    }
    List<MethodCall> before = keys.subList(0, filled).stream().map(calls::insert).toList();
    return contract.fit(new Race(before, threads));
  }

  /** Any operation on any of this many keys, for one thread. */
  List<MethodCall> sequence(int size) {
    List<Long> keys = new ArrayList<>(chance.any(List.of(KeyOrders.values())).first(size));
    List<MethodCall> sequence = new ArrayList<>();
    if (chance.oneIn(2)) {
      keys.forEach(key -> sequence.add(calls.insert(key)));
    }
    keys.addAll(chance.oneIn(2) ? List.of() : KeyOrders.EDGES);
    List<KeyedOp> all = contract.keyedOps(reach -> true);
    for (int i = 0; i < MOST_CALLS; i++) {
      // Few values, so that conditional updates often match. Most are too large for Long's cache.
      long value = chance.oneIn(8) ? chance.any(KeyOrders.EDGES) : 1_000 + chance.below(3);
      KeyedOp op = chance.any(chance.oneIn(4) ? all : chance.oneIn(3) ? onOneKey : calls.basic);
      sequence.add(op.with(chance.any(keys), chance.any(keys), 1_000 + chance.below(3), value));
    }
    return sequence;
  }

  private MethodCall callOn(long key) {
    if (chance.oneIn(wideOneIn) && !wide.isEmpty()) {
      KeyedOp op = chance.oneIn(3) ? calls.iterating : chance.any(wide);
      return op.with(key - chance.below(2) * KeyOrders.GAP, key + 2 * KeyOrders.GAP, key, ++values);
    }
    KeyedOp op =
        chance.oneIn(5) ? calls.reading : chance.any(chance.oneIn(4) ? onOneKey : calls.basic);
    return op.on(key, ++values);
  }

  private static List<List<MethodCall>> threads(int count) {
    List<List<MethodCall>> threads = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      threads.add(new ArrayList<>());
    }
    return threads;
  }
}
