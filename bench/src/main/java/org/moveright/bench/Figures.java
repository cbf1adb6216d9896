package org.moveright.bench;

import java.util.List;

/**
 * The figures of one run. Ratios are between figures of that run.
 *
 * @param throughput each map at each mix
 * @param memory each map's size
 * @param loading each tree in each order
 */
public record Figures(List<Throughput> throughput, List<Memory> memory, List<Loading> loading) {
  /**
   * One map at one mix.
   *
   * @param map its name
   * @param threads how many threads called it
   * @param updatePercent the share of puts and removes
   * @param opsPerSecond the mean over all threads together
   * @param error half the width of JMH's 99.9% interval
   * @param timesSkipList the ratio to {@code ConcurrentSkipListMap} on 2 threads at this mix
   */
  public record Throughput(
      String map,
      int threads,
      int updatePercent,
      double opsPerSecond,
      double error,
      double timesSkipList) {}

  /**
   * One map's size.
   *
   * @param map its name
   * @param bytesPerEntry with the keys, boxed or not, and without the values
   */
  public record Memory(String map, double bytesPerEntry) {}

  /**
   * One tree, loaded by one thread.
   *
   * @param map its name
   * @param order {@code ascending}, {@code descending} or {@code two-ended}
   * @param seconds the time for a million keys
   * @param timesTenth the ratio to the time for a tenth of them
   */
  public record Loading(String map, String order, double seconds, double timesTenth) {}
}
