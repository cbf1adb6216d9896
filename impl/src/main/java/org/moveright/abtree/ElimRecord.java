package org.moveright.abtree;

import static org.moveright.core.AbstractLongMap.changes;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * What a leaf says of its last change. A value that was stored is not repeated here, since it is in
 * its slot for as long as this is the leaf's record.
 *
 * @param key the key that changed
 * @param version the odd version under which it did
 * @param overwrote whether the key was present both before and after
 * @param removed the value that was removed, if it was kept; weak, so that it can be collected
 */
record ElimRecord(
    long key, long version, boolean overwrote, @Nullable WeakReference<Object> removed) {
  /** That of a new leaf's record. It is below every version, so no call can use that record. */
  static final long NO_VERSION = -1;

  /** The answer of a record that cannot eliminate a call. */
  static final Object NO_ANSWER = new Object();

  /** Describes the change that the lock's holder is about to make, where null is absent. */
  static ElimRecord of(Leaf leaf, long key, @Nullable Object before, @Nullable Object after) {
    // Storing a reference costs the collector's barrier, so it is done only for a key that is busy.
    boolean busy = leaf.record().key == key;
    return new ElimRecord(
        key,
        leaf.version() + 1,
        before != null && after != null,
        after == null && busy ? new WeakReference<>(before) : null);
  }

  /**
   * Returns what an {@code exchange} may answer without writing, or {@link #NO_ANSWER}. It may be
   * placed just before or just after this change, if it leaves alone what it would find there.
   *
   * @param start a version of the leaf that the call has read
   */
  @Nullable Object answerTo(
      Leaf leaf, long start, long wanted, @Nullable Object expected, @Nullable Object value) {
    // Condition C1: the change had not taken effect when the call read that version.
    if (start > version || wanted != key) {
      return NO_ANSWER;
    }
    if (!overwrote && !changes(expected, null, value)) {
      return null;
    }
    Object present = removed == null ? leaf.find(key) : removed.get();
    return present != null && !changes(expected, present, value) ? present : NO_ANSWER;
  }
}
