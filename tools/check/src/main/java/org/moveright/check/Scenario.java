package org.moveright.check;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Calls that fill a new map, and then calls that threads make on it at once.
 *
 * <pre>{@code
 * Scenario.after(putEach(100, 1200, 100)).thread(put(1300, 1)).thread(get(1200))
 * }</pre>
 *
 * @param before the calls that are made before the threads start
 * @param threads the calls of each thread, of which there are at most four
 * @param pauses the places at which pausing a thread has shown a fault. They are tried first
 */
public record Scenario(List<Call> before, List<List<Call>> threads, List<String> pauses)
    implements Serializable {

  /** Copies the lists. */
  public Scenario {
    if (threads.size() > Race.MAX_THREADS) {
      throw new IllegalArgumentException("A scenario has at most " + Race.MAX_THREADS + " threads");
    }
    before = List.copyOf(before);
    threads = threads.stream().map(List::copyOf).toList();
    pauses = List.copyOf(pauses);
  }

  /** Begins a scenario with the calls that fill the map, if there are any. */
  public static Scenario after(Calls... calls) {
    return after(flat(calls));
  }

  public static Scenario after(List<Call> calls) {
    return new Scenario(calls, List.of(), List.of());
  }

  /** Returns this scenario with one more thread. */
  public Scenario thread(Calls... calls) {
    return thread(flat(calls));
  }

  public Scenario thread(List<Call> calls) {
    List<List<Call>> more = new ArrayList<>(threads);
    more.add(calls);
    return new Scenario(before, more, pauses);
  }

  /** Returns this scenario with places to try first, as a failure's report names them. */
  public Scenario pausing(String... places) {
    return new Scenario(before, threads, List.of(places));
  }

  static List<Call> flat(Calls... calls) {
    return Stream.of(calls).flatMap(run -> run.list().stream()).toList();
  }
}
