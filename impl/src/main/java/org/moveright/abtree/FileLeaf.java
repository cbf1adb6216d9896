package org.moveright.abtree;

import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.moveright.store.StoreFile;

/**
 * A leaf whose slots are in a file. Its version, lock and record are on the heap, and start afresh
 * at recovery.
 *
 * <p>As in the paper, a slot is empty when its key is ⊥, so one word decides whether an entry is
 * there. But every long is a key. So each slot has a ⊥ of its own, which is its number, and a leaf
 * has one slot to spare, for the key that the last free slot cannot take.
 */
final class FileLeaf extends Leaf {
  private final StoreFile file;
  private final int slots;

  /** Where its block begins. */
  final long at;

  /** Takes a block that has been written. */
  FileLeaf(long lowKey, long highKey, StoreFile file, long at, int slots) {
    super(lowKey, highKey);
    this.file = file;
    this.at = at;
    this.slots = slots;
    used = filledSlots();
  }

  /** Returns the first slot outside these that can take the key. */
  static int freeSlot(long used, long key) {
    int free = Long.numberOfTrailingZeros(~used);
    return free == key ? Long.numberOfTrailingZeros(~(used | (1L << free))) : free;
  }

  private long keyWord(int slot) {
    return at + NodeFile.PREFIX + slot;
  }

  private long valueWord(int slot) {
    return keyWord(slot) + slots;
  }

  @Override
  boolean isFull() {
    return size() == slots - 1;
  }

  @Override
  int slotOf(long key) {
    long taken = used;
    int end = Long.SIZE - Long.numberOfLeadingZeros(taken);
    long found = taken & file.medium.matches(keyWord(0), end, key);
    return found == 0 ? ABSENT : Long.numberOfTrailingZeros(found);
  }

  @Override
  long keyAt(int slot) {
    return file.medium.read(keyWord(slot));
  }

  @Override
  @Nullable Object valueAt(int slot) {
    return slot == ABSENT ? null : Long.valueOf(longAt(slot));
  }

  long longAt(int slot) {
    return file.medium.read(valueWord(slot));
  }

  @Override
  void store(int slot, long key, @Nullable Object value) {
    try {
      if (value == null) {
        delete(slot);
      } else if (slot == ABSENT) {
        insert(freeSlot(used, key), key, (Long) value);
      } else {
        overwrite(slot, (Long) value);
      }
    } catch (UncheckedIOException expected) {
      // Throwing here would leave the version odd. The file has failed, so this call and every
      // other will throw as it ends.
    }
  }

  private void insert(int slot, long key, long value) {
    // A line may be written back at any time, so the key is not even stored until the value is
    // safe.
    file.write(valueWord(slot), value); // WriteValue
    file.flush(valueWord(slot), 1); // FlushValue
    file.write(keyWord(slot), key); // WriteKey
    file.flush(keyWord(slot), 1); // FlushKey
    used |= 1L << slot;
  }

  private void delete(int slot) {
    file.write(keyWord(slot), slot); // WriteKey
    file.flush(keyWord(slot), 1); // FlushKey
    used &= ~(1L << slot);
  }

  private void overwrite(int slot, long value) {
    file.write(valueWord(slot), value); // WriteValue
    file.flush(valueWord(slot), 1); // FlushValue
  }

  @Override
  long filledSlots() {
    long filled = 0;
    for (int slot = 0; slot < slots; slot++) {
      filled |= keyAt(slot) == slot ? 0 : 1L << slot;
    }
    return filled;
  }
}
