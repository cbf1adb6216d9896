package org.moveright.traces.roles;

import static org.moveright.traces.tie.MapScenarios.VALUES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.moveright.conform.run.Binding;
import org.moveright.core.InspectableMap;
import org.moveright.harness.Counters;
import org.moveright.history.Invocation;
import org.moveright.traces.tie.Scenarios;

/**
 * Draws scenarios from a history that fills a tree and drains it again. One of its calls sets off
 * the restructuring that is aimed at, and those before it make the start. That finds a rare
 * restructuring much sooner than a new tree for each try does.
 *
 * @param <T> the type of the tree
 */
public abstract class RoleScenarios<T extends InspectableMap<String>> implements Scenarios {
  /** The aim at a call that restructures nothing, with all other calls on its key. */
  private static final String ONE_KEY = "one-key";

  private static final int TRIES = 2_000;
  private static final int NEAR = 3;

  protected final Random random;
  private final int maxKey;

  /** For calls on the keys from 0 to this. */
  protected RoleScenarios(int maxKey, Random random) {
    this.maxKey = maxKey;
    this.random = random;
  }

  /** Makes an empty tree. */
  protected abstract T empty();

  /** Binds a tree at rest. */
  protected abstract Binding bind(T tree);

  /** Draws the calls that follow an update of this key in a history. */
  protected List<TracedCall<T>> upkeepAfter(long key) {
    return List.of();
  }

  /** Returns each thread's calls, given the one that is aimed at, and two on keys near its own. */
  protected abstract List<List<TracedCall<T>>> cast(
      TracedCall<T> aimed, Invocation second, Invocation third);

  /** Returns the aims that the tree does not count, and that {@link #setsOff} then tells. */
  protected List<String> rareCases() {
    return List.of();
  }

  /** Makes a call on a tree that no other thread uses, and says whether it met the aim. */
  protected boolean setsOff(String aim, TracedCall<T> call, T tree) {
    Map<String, Long> risen = Counters.raisedBy(() -> call.makeOn(tree), tree::restructurings);
    return aim.equals(ONE_KEY) ? risen.isEmpty() : risen.containsKey(aim);
  }

  @Override
  public final List<String> restructurings() {
    return List.copyOf(empty().restructurings().keySet());
  }

  @Override
  public final List<String> aims(int count) {
    List<String> kinds = new ArrayList<>(restructurings());
    kinds.addAll(rareCases());
    kinds.add(ONE_KEY);
    return IntStream.range(0, count).mapToObj(i -> kinds.get(i % kinds.size())).toList();
  }

  @Override
  public final Optional<RoleScenario<T>> aimedAt(String aim) {
    for (int i = 0; i < TRIES; i++) {
      List<TracedCall<T>> history = history();
      List<Integer> places = placesOf(aim, history);
      if (!places.isEmpty()) {
        int place = any(places);
        TracedCall<T> aimed = history.get(place);
        int spread = aim.equals(ONE_KEY) ? 0 : NEAR;
        return Optional.of(
            new RoleScenario<>(
                this::empty,
                this::bind,
                history.subList(0, place),
                cast(aimed, callNear(aimed.key(), spread), callNear(aimed.key(), spread))));
      }
    }
    return Optional.empty();
  }

  private List<TracedCall<T>> history() {
    List<Long> keys = new ArrayList<>(LongStream.rangeClosed(0, maxKey).boxed().toList());
    List<TracedCall<T>> history = new ArrayList<>();
    for (boolean fills : List.of(true, false)) {
      Collections.shuffle(keys, random);
      for (long key : keys) {
        history.add(
            TracedCall.of(
                fills ? Invocation.of("put", key, VALUES.get(0)) : Invocation.of("remove", key)));
        history.addAll(upkeepAfter(key));
      }
    }
    return history;
  }

  private List<Integer> placesOf(String aim, List<TracedCall<T>> history) {
    T tree = empty();
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < history.size(); place++) {
      if (setsOff(aim, history.get(place), tree)) {
        places.add(place);
      }
    }
    return places;
  }

  private Invocation callNear(long centre, int spread) {
    long key = Math.max(0, Math.min(maxKey, centre + random.nextInt(2 * spread + 1) - spread));
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> Invocation.of("get", key);
      case 3, 4 -> Invocation.of("put", key, any(VALUES));
      case 5, 6 -> Invocation.of("remove", key);
      case 7 -> Invocation.of("putIfAbsent", key, any(VALUES));
      case 8 -> Invocation.of("removeIf", key, any(VALUES));
      default -> Invocation.of("replace", key, any(VALUES), any(VALUES));
    };
  }

  private <E> E any(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
