package org.moveright.packed;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The cooperative resize of §4: count, allocate, copy. Each thread that it holds up joins in, at a
 * place of its own. No region belongs to a thread, so any one of them can finish alone.
 */
final class Resize {
  /** 2^32 over the golden ratio, whose multiples scatter evenly. */
  private static final int SCATTER = 0x9E3779B9;

  private final PackedArray old;
  private final RegionSums counted;
  private final RegionSums copied;
  private final AtomicInteger helpers = new AtomicInteger();
  private final AtomicReference<@Nullable PackedArray> next = new AtomicReference<>();

  Resize(PackedArray old) {
    this.old = old;
    counted = new RegionSums(old.regions());
    copied = new RegionSums(old.regions());
  }

  /** Does what is left to do, and returns the new array. */
  PackedArray finish() {
    int path = helpers.getAndIncrement() * SCATTER;
    while (true) {
      int region = counted.unfinished(path); // PickToCount
      if (region < 0) {
        break;
      }
      old.freeze(region);
      counted.set(region, old.count(region)); // Count
    }
    PackedArray array = allocate(); // Allocate
    while (true) {
      int region = copied.unfinished(path); // PickToCopy
      if (region < 0) {
        return array;
      }
      old.copy(region, counted.before(region), array);
      copied.set(region, 0); // MarkCopied
    }
  }

  private PackedArray allocate() {
    if (next.get() == null && next.compareAndSet(null, old.successor(counted.total()))) {
      old.work.copied(counted.total());
    }
    return requireNonNull(next.get());
  }
}
