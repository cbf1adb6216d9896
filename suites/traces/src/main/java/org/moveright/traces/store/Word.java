package org.moveright.traces.store;

import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.Map;
import java.util.function.Function;
import org.moveright.conform.run.Binding.Location;
import org.moveright.store.Medium;
import org.moveright.tla.value.Value;

/** One word of a spec's block, which may be several words of the file. */
final class Word {
  private final String name;
  private final long at;
  private final int count;
  private final Function<Medium, Value> decoder;

  // Whether the spec's two images have it, or are still Unset whatever the file has there.
  private boolean isWritten = true;
  private boolean wasFlushed;

  // What was last shown of it.
  private Value latest = UNSET;
  private Value flushed = UNSET;

  /** Takes one that has been written, and what gives its value in an image, which may be Unset. */
  Word(String name, long at, int count, Function<Medium, Value> decoder) {
    this.name = name;
    this.at = at;
    this.count = count;
    this.decoder = decoder;
  }

  /** Takes a new one to be Unset, until it is next written. */
  Word unset() {
    isWritten = false;
    return this;
  }

  /** Adds it for each image in which it has changed, unless it is now Unset. */
  void addChanges(TracedMedium medium, int block, Map<Location, Value> changes) {
    boolean isFlushed = medium.isFlushed(at, count);
    isWritten |= !isFlushed;
    wasFlushed |= isWritten && isFlushed;
    Value now = isWritten ? decoder.apply(medium.latest) : UNSET;
    Value safe = !wasFlushed ? UNSET : isFlushed ? now : decoder.apply(medium.flushed);
    if (!now.equals(latest) && !now.equals(UNSET)) {
      changes.put(location("volatile", block), now);
    }
    if (!safe.equals(flushed) && !safe.equals(UNSET)) {
      changes.put(location("persistent", block), safe);
    }
    latest = now;
    flushed = safe;
  }

  private Location location(String image, int block) {
    return new Location(Value.tuple(Value.string(image), Value.of(block)), name);
  }

  /** Says whether a power cut would change what was last shown. */
  boolean isUnflushed(TracedMedium medium) {
    return !medium.isFlushed(at, count) && !latest.equals(flushed);
  }

  void writeBack(TracedMedium medium) {
    medium.flush(at, count);
  }

  void loseUnflushed() {
    isWritten = wasFlushed;
  }
}
