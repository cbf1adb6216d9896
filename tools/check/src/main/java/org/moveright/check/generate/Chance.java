package org.moveright.check.generate;

import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random choices, which are the same for the same seed. */
public final class Chance {
  private final Random random;

  public Chance(long seed) {
    random = new Random(seed);
  }

  /** Returns a number from 0, below this. */
  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean oneIn(int count) {
    return below(count) == 0;
  }

  /** Returns a number from 1, with each order of magnitude as likely as the next. */
  public int upTo(int most) {
    return (int) StrictMath.pow(most, random.nextDouble());
  }

  public <T> T any(List<? extends T> choices) {
    return choices.get(below(choices.size()));
  }

  public void shuffle(List<?> list) {
    Collections.shuffle(list, random);
  }
}
