package org.moveright.conform.run;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.conform.source.Tag;
import org.moveright.interleave.steered.Steps;

/**
 * Gives the threads their turns as a behaviour of the spec has them, and then lets them run on. It
 * only tries: whether the run did follow is judged afterwards.
 */
public final class Following implements Chooser {
  /**
   * A step of the behaviour that has a statement.
   *
   * @param threads the threads whose step it may be
   * @param actions the names that it may have
   */
  public record Turn(List<Integer> threads, List<String> actions) implements Serializable {}

  private final List<Turn> turns;
  private final List<String> threads;
  private final int attempt;
  private final Random random;
  private int taken;
  private int heard;

  /**
   * Takes the turns, and the threads' names.
   *
   * @param attempt from 0. Where the behaviour leaves a choice open, each attempt guesses anew
   */
  public Following(List<Turn> turns, List<String> threads, int attempt) {
    this.turns = turns;
    this.threads = threads;
    this.attempt = attempt;
    random = new Random(Steps.mix(attempt, 0));
  }

  /** Says whether a thread has turns left, once it has made these steps. */
  public boolean needs(int thread, List<TraceEvent> events) {
    hear(events);
    return nextTurnOf(thread) < turns.size();
  }

  private int nextTurnOf(int thread) {
    return IntStream.range(taken, turns.size())
        .filter(i -> turns.get(i).threads.contains(thread))
        .findFirst()
        .orElse(turns.size());
  }

  private void hear(List<TraceEvent> events) {
    for (; heard < events.size() && taken < turns.size(); heard++) {
      TraceEvent event = events.get(heard);
      Turn turn = turns.get(taken);
      if (turn.threads.contains(threads.indexOf(event.thread()))
          && !Collections.disjoint(turn.actions, event.actions())) {
        taken += !event.mode().isWaking() || counts(event) ? 1 : 0;
      } else if (event.mode() == TraceEvent.Mode.STEP) {
        // It has left the behaviour, and the rest would only make the run longer.
        taken = turns.size();
      }
    }
  }

  private boolean counts(TraceEvent waking) {
    return !waking.wrote().isEmpty() || (attempt < 2 ? attempt == 1 : random.nextBoolean());
  }

  @Override
  public int choose(List<Ready> ready, List<TraceEvent> events) {
    hear(events);
    if (taken == turns.size()) {
      return runOn(ready);
    }
    Turn turn = turns.get(taken);
    List<Ready> due = ready.stream().filter(each -> turn.threads.contains(each.thread())).toList();
    // The thread that is due may need one to get out of its way that has no step to take first.
    return Stream.of(
            due.stream()
                .filter(each -> !Collections.disjoint(turn.actions, Tag.actionsIn(each.action())))
                .toList(),
            due.stream().filter(each -> !each.isIdle() || each.action().isEmpty()).toList(),
            ready.stream().filter(each -> each.action().isEmpty() && !each.isIdle()).toList(),
            ready)
        .filter(group -> !group.isEmpty())
        .map(group -> group.get(attempt == 0 ? 0 : random.nextInt(group.size())).thread())
        .findFirst()
        .orElseThrow();
  }

  /** The calls under way end first, and first that of the last to move, since it went wrong. */
  private int runOn(List<Ready> ready) {
    List<Integer> last = turns.isEmpty() ? List.of() : turns.get(turns.size() - 1).threads;
    return Collections.min(
            ready,
            Comparator.comparing(Ready::isIdle)
                .thenComparing(Ready::opensCall)
                .thenComparing(each -> !last.contains(each.thread())))
        .thread();
  }

  @Override
  public int wakes(List<Integer> waiters) {
    return attempt < 2 || random.nextBoolean()
        ? Collections.min(waiters, Comparator.comparing(this::nextTurnOf))
        : waiters.get(random.nextInt(waiters.size()));
  }
}
