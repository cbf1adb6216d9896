package org.moveright.traces.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.moveright.conform.run.Chooser;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.run.TraceEvent.Mode;
import org.moveright.interleave.steered.Guide;
import org.moveright.traces.tie.MapScenarios;

/** Leaves the turns to another chooser, but now and then ends the threads with a crash. */
final class Crashing implements Chooser {
  private static final String POWER_CUT = "PowerCut";
  private static final String KILL = "Kill";

  // The odds against a crash at one turn. Few turns come while a word is unflushed.
  private static final int ODDS_IF_UNFLUSHED = 8;
  private static final int ODDS = 50;

  private final Chooser turns;
  private final StoreBinding binding;
  private final SplittableRandom random;
  private final Consumer<String> happens;
  private int crashesLeft;
  private boolean hasCrashed;

  /** Tells {@code happens} of each action of the spec that it takes. */
  Crashing(Chooser turns, StoreBinding binding, SplittableRandom random, Consumer<String> happens) {
    this.turns = turns;
    this.binding = binding;
    this.random = random;
    this.happens = happens;
    crashesLeft = random.nextInt(3);
  }

  /** Says whether there has been a crash since this was last asked. */
  boolean takeCrash() {
    boolean had = hasCrashed;
    hasCrashed = false;
    return had;
  }

  @Override
  public int choose(List<Ready> ready, List<TraceEvent> events) {
    if (crashesLeft == 0
        || events.isEmpty()
        || random.nextInt(binding.words.unflushed().isEmpty() ? ODDS : ODDS_IF_UNFLUSHED) != 0) {
      return turns.choose(ready, events);
    }
    crash();
    return Guide.NOBODY;
  }

  private void crash() {
    for (Word word : binding.words.unflushed()) {
      if (random.nextBoolean()) {
        word.writeBack(binding.medium);
        happens.accept("WriteBack");
      }
    }
    boolean kills = !binding.words.unflushed().isEmpty() && random.nextBoolean();
    if (!kills) {
      binding.words.loseUnflushed();
    }
    binding.loseHeap();
    happens.accept(kills ? KILL : POWER_CUT);
    crashesLeft--;
    hasCrashed = true;
  }

  @Override
  public int wakes(List<Integer> waiters) {
    return turns.wakes(waiters);
  }

  /** A thread's last step before a crash may have been a wait, which it would have made again. */
  static List<TraceEvent> withCutWaits(List<TraceEvent> events) {
    List<TraceEvent> marked = new ArrayList<>(events);
    Set<String> cut = new HashSet<>();
    for (int i = events.size() - 1; i >= 0; i--) {
      TraceEvent e = events.get(i);
      if (e.action().equals(POWER_CUT) || e.action().equals(KILL)) {
        cut.addAll(MapScenarios.THREADS);
      } else if (cut.remove(e.thread()) && e.mode() == Mode.STEP && !e.place().isEmpty()) {
        marked.set(i, e.with(Mode.ATTEMPT, e.did()));
      }
    }
    return marked;
  }
}
