package org.moveright.lincheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Aims each operation, and a second restructuring, at each kind of restructuring. */
final class RestructuringRaces {
  private static final int NEIGHBOURS = 3;
  private static final int DEEP_EXTRA = 3_000;

  private RestructuringRaces() {}

  static Plan plan(Subject subject, String focus, boolean deep) {
    Triggers triggers = new Triggers(subject);
    List<String> kinds = triggers.kinds(focus);
    List<Race> races = new ArrayList<>();
    for (Trigger trigger : triggers.of(kinds, deep)) {
      races.addAll(againstOperations(trigger));
      races.addAll(againstSequels(trigger));
      triggers.withRival(trigger).ifPresent(races::add);
      if (deep) {
        races.addAll(withThreeThreads(trigger, triggers));
      }
    }
    // Cheap races first, which also gives the simplest counterexample.
    races.sort(Comparator.comparingInt(Race::switches));
    List<Witness> required = new ArrayList<>();
    for (String kind : kinds) {
      Operation.ON_ONE_KEY.forEach(operation -> required.add(new Witness(kind, operation)));
    }
    return new Plan(races.stream().distinct().toList(), required);
  }

  private static List<Race> againstOperations(Trigger trigger) {
    long own = trigger.call().key();
    NavigableSet<Long> present = new TreeSet<>(trigger.neighbours(NEIGHBOURS));
    present.add(own);
    Set<Long> absent = new TreeSet<>(List.of(present.first() - 1, own - 1, own, own + 1));
    List<Race> races = new ArrayList<>();
    for (Operation operation : Operation.ON_ONE_KEY) {
      // Each goes where it has something to do, and all go to the trigger's own key.
      Set<Long> keys = new TreeSet<>(operation == Operation.PUT_IF_ABSENT ? absent : present);
      if (operation == Operation.GET || operation == Operation.PUT) {
        keys.addAll(absent);
      }
      for (long key : keys) {
        Race race = trigger.against(Call.on(operation, key, "x"));
        boolean closest = operation == Operation.GET && key == nearest(trigger);
        races.add(closest ? race.withSwitches(2) : race);
      }
    }
    return races;
  }

  private static long nearest(Trigger trigger) {
    NavigableSet<Long> near = trigger.neighbours(1);
    return near.isEmpty() ? trigger.call().key() : near.last();
  }

  /** One thread may be paused while the other restructures and then fills the node again. */
  private static List<Race> againstSequels(Trigger trigger) {
    List<Race> races = new ArrayList<>();
    for (List<Call> sequel : trigger.sequels()) {
      List<Call> first = new ArrayList<>(List.of(trigger.call()));
      first.addAll(sequel);
      Call second = first.remove(first.size() - 1);
      races.add(Race.of(trigger.prefix(), List.of(first, List.of(second))));
    }
    return races;
  }

  private static List<Race> withThreeThreads(Trigger trigger, Triggers triggers) {
    List<Race> pairs = new ArrayList<>();
    pairs.add(trigger.against(Call.insert(trigger.call().key() - 1)));
    pairs.add(trigger.against(Call.remove(nearest(trigger))));
    triggers.withRival(trigger).ifPresent(pairs::add);
    List<Race> races = new ArrayList<>();
    for (Race pair : pairs) {
      List<List<Call>> threads = new ArrayList<>(pair.threads());
      threads.add(List.of(Call.get(nearest(trigger))));
      races.add(Race.of(pair.prefix(), threads).withExtra(DEEP_EXTRA));
      races.add(pair.withExtra(DEEP_EXTRA));
    }
    return races;
  }
}
