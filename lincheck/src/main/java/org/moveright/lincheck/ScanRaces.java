package org.moveright.lincheck;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Aims each query at each kind of restructuring, and at a remove. */
final class ScanRaces {
  private static final int NEIGHBOURS = 3;
  private static final int DEEP_EXTRA = 500;

  private ScanRaces() {}

  static Plan plan(Subject subject, String focus, boolean deep) {
    Triggers triggers = new Triggers(subject);
    List<String> kinds = triggers.kinds(focus);
    List<Race> races = new ArrayList<>();
    for (Trigger trigger : triggers.of(kinds, deep)) {
      NavigableSet<Long> keys = new TreeSet<>(trigger.neighbours(NEIGHBOURS));
      keys.add(trigger.call().key());
      long middle = List.copyOf(keys).get((keys.size() - 1) / 2);
      List<Call> update = List.of(trigger.call());
      List<Call> remove = List.of(Call.remove(middle));
      for (Call query : queries(keys)) {
        races.add(trigger.against(query).withExtra(deep ? DEEP_EXTRA : 0));
      }
      for (Call query : queriesThrough(middle, keys)) {
        // After the trigger, so that the query is likely to cross from one node to the next.
        races.add(Race.of(trigger.prefixAnd(update), List.of(remove, List.of(query))));
        if (deep) {
          List<List<Call>> threads = List.of(update, remove, List.of(query));
          races.add(Race.of(trigger.prefix(), threads).withExtra(DEEP_EXTRA));
        }
      }
    }
    List<Witness> required = new ArrayList<>();
    for (String kind : kinds) {
      for (Operation operation : Operation.values()) {
        if (operation.isQuery()) {
          required.add(new Witness(kind, operation));
        }
      }
    }
    return new Plan(races.stream().distinct().toList(), required);
  }

  private static List<Call> queries(NavigableSet<Long> keys) {
    List<Call> queries = walks(keys);
    for (long key : keys) {
      // From the gap beside the key, which a split may leave in the other node.
      queries.add(Call.ceiling(key - 1));
      queries.add(Call.floor(key + 1));
    }
    return queries;
  }

  private static List<Call> queriesThrough(long key, NavigableSet<Long> keys) {
    List<Call> queries = walks(keys);
    queries.addAll(List.of(Call.ceiling(key), Call.floor(key)));
    return queries;
  }

  private static List<Call> walks(NavigableSet<Long> keys) {
    List<Call> walks = new ArrayList<>();
    for (Operation walk : List.of(Operation.SCAN, Operation.ASCEND, Operation.DESCEND)) {
      walks.add(Call.over(walk, keys.first(), keys.last()));
    }
    return walks;
  }
}
