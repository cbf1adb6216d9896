package org.moveright.check.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.moveright.check.Race;

/**
 * Races that are searched alike.
 *
 * @param parts each is made when it is first wanted, the likeliest first
 * @param pauses the most that a schedule has
 * @param weight how likely it is to show a fault, beside the others
 * @param required how many of the parts must have been searched before the class may pass
 */
public record Batch(
    List<Supplier<List<Race>>> parts, int pauses, Style style, double weight, int required) {
  private static final int BY_CHANCE = 16;

  public enum Style {
    /** The first pass leaves out a pause that is like one of another race. */
    LISTED,
    /** Each race gets all its pauses. */
    CHOSEN,
    /** Only the first thread is paused. */
    SWEEP,
    BY_CHANCE
  }

  /** Returns one of a single part. */
  public static Batch of(Supplier<List<Race>> races, int pauses, Style style, double weight) {
    return new Batch(List.of(races), pauses, style, weight, 0);
  }

  /** Returns one that has new races at each pass. */
  public static Batch byChance(Supplier<Race> maker, double weight) {
    return of(
        () -> Stream.generate(maker).limit(BY_CHANCE).filter(r -> r.threads().size() > 1).toList(),
        3,
        Style.BY_CHANCE,
        weight);
  }

  /** Returns this batch with its first part required. */
  public Batch asRequired() {
    return new Batch(parts, pauses, style, weight, 1);
  }

  /** Returns a part that is made only once. */
  public static Supplier<List<Race>> once(Supplier<List<Race>> maker) {
    List<List<Race>> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0);
    };
  }
}
