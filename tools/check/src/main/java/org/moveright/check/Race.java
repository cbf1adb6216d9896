package org.moveright.check;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.interleave.steered.SteeredRunner;

/**
 * A scenario for any class: calls on a new object, and then calls that threads make on it at once.
 *
 * <pre>{@code
 * Race.after(call("offer", 1)).thread(call("peek")).thread(call("poll"), call("offer", 2))
 * }</pre>
 *
 * @param before the calls that are made before the threads start
 * @param threads the calls of each thread, of which there are at most four
 * @param pauses the places at which pausing a thread has shown a fault. They are tried first
 * @param variant how the JVM's other choices fell then, such as which waiter {@code notify} woke
 */
public record Race(
    List<MethodCall> before, List<List<MethodCall>> threads, List<String> pauses, int variant)
    implements Serializable {
  /** The most threads of a race. */
  public static final int MAX_THREADS = SteeredRunner.MAX_THREADS;

  /** Copies the lists. */
  public Race {
    if (threads.size() > MAX_THREADS) {
      throw new IllegalArgumentException("A scenario has at most " + MAX_THREADS + " threads");
    }
    before = List.copyOf(before);
    threads = threads.stream().map(List::copyOf).toList();
    pauses = List.copyOf(pauses);
  }

  /** Makes one that names no places. */
  public Race(List<MethodCall> before, List<List<MethodCall>> threads) {
    this(before, threads, List.of(), 0);
  }

  /** Begins a race with the calls that lead up to it, if there are any. */
  public static Race after(MethodCalls... calls) {
    return after(flat(calls));
  }

  /** Begins a race with the calls that lead up to it. */
  public static Race after(List<MethodCall> calls) {
    return new Race(calls, List.of());
  }

  /** Returns this race with one more thread. */
  public Race thread(MethodCalls... calls) {
    return thread(flat(calls));
  }

  /** Returns this race with one more thread. */
  public Race thread(List<MethodCall> calls) {
    return with(before, Stream.concat(threads.stream(), Stream.of(calls)).toList());
  }

  /** Returns this race with the places to pause first, as a story names them. */
  public Race pausing(String... places) {
    return new Race(before, threads, List.of(places), variant);
  }

  /** Returns this race with the variant to try first. */
  public Race inVariant(int number) {
    return new Race(before, threads, pauses, number);
  }

  /** Returns this race with other calls. */
  public Race with(List<MethodCall> first, List<List<MethodCall>> racing) {
    return new Race(first, racing, pauses, variant);
  }

  /** Returns the calls of the threads. */
  public Stream<MethodCall> racing() {
    return threads.stream().flatMap(List::stream);
  }

  /** Returns all the calls. */
  public Stream<MethodCall> calls() {
    return Stream.concat(before.stream(), racing());
  }

  private static List<MethodCall> flat(MethodCalls... calls) {
    return Stream.of(calls).flatMap(run -> run.list().stream()).toList();
  }
}
