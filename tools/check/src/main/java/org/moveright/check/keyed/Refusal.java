package org.moveright.check.keyed;

import org.moveright.check.contract.Traits;

/** A kind of key, which is skipped if a new map throws IllegalArgumentException for a sample. */
enum Refusal {
  ZERO("the key 0", 0),
  MINUS_ONE("the key -1", -1),
  LEAST("Long.MIN_VALUE", Long.MIN_VALUE),
  GREATEST("Long.MAX_VALUE", Long.MAX_VALUE),
  NEGATIVE("negative keys", -KeyOrders.GAP),
  HUGE("keys beyond the range of int", 1L << 32);

  final String label;
  final long sample;

  Refusal(String label, long sample) {
    this.label = label;
    this.sample = sample;
  }

  /** Says whether a key is of a kind that was refused. As an int, it may be another sample. */
  static boolean covers(Traits traits, long number) {
    Object key = traits.keys.of(number);
    return traits.refusedKeys.stream().anyMatch(sample -> traits.keys.of(sample).equals(key))
        || (number < 0 && traits.refusedKeys.contains(NEGATIVE.sample))
        || (number != (int) number && traits.refusedKeys.contains(HUGE.sample));
  }
}
