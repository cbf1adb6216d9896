package org.moveright.conform.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.TraceEvent;
import org.moveright.conform.spec.Matching.Point;
import org.moveright.tla.value.Value;

/**
 * Tells where the spec's threads may be once the Java's have made their calls. A call that returns
 * too early leaves a run that is still the start of a behaviour, so this is learnt from the other
 * runs, and from {@code pc}: a thread may not stop where no call ever begins, nor short of an end
 * that it reaches in another run.
 */
final class Endings {
  private static final Pattern DONE = Pattern.compile("(?i)done|finished|terminated|end");
  private static final int MOST_NEARBY = 200;

  private final SpecModel spec;
  private final Collection<String> unnamed;
  private final Set<Value> beginnings = new HashSet<>();
  private final Set<Value> middles = new HashSet<>();
  private final Set<Value> finishers = new HashSet<>();
  private final Set<State> ends = new HashSet<>();

  Endings(SpecModel spec, Collection<String> unnamed) {
    this.spec = spec;
    this.unnamed = unnamed;
  }

  /** Learns from a behaviour that accounts for a whole run. */
  void learn(RecordedRun run, Point end) {
    for (Point point : end.path()) {
      Point earlier = point.earlier();
      if (earlier != null && earlier.events() < point.events()) {
        TraceEvent event = run.events().get(earlier.events());
        spec.pcOf(earlier.state(), spec.thread(event.thread()))
            .filter(pc -> event.opensCall() || point.move() != null)
            .ifPresent((event.opensCall() ? beginnings : middles)::add);
      }
    }
    List<State> nearby = new ArrayList<>(List.of(end.state()));
    for (int i = 0; i < Math.min(nearby.size(), MOST_NEARBY); i++) {
      State state = nearby.get(i);
      if (ends.add(state)) {
        spec.threads().stream().filter(thread -> isDone(state, thread)).forEach(finishers::add);
        unnamed.forEach(
            action ->
                spec.moves(state, action, SpecModel.ANYONE).forEach(move -> nearby.add(move.to())));
      }
    }
  }

  private boolean isDone(State state, Value thread) {
    return spec.pcOf(state, thread).filter(pc -> DONE.matcher(pc.bare()).matches()).isPresent();
  }

  /** Returns a thread that may not stop in this state, if there is one. */
  Optional<Value> unfinishedIn(State state) {
    return spec.threads().stream()
        .filter(
            thread ->
                finishers.contains(thread)
                    ? !isDone(state, thread)
                    : spec.pcOf(state, thread)
                        .filter(pc -> middles.contains(pc) && !beginnings.contains(pc))
                        .isPresent())
        .findFirst();
  }
}
