package org.moveright.o2;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.moveright.StoreException;
import org.moveright.core.QueueLock;
import org.moveright.store.Checksum;
import org.moveright.store.Header;
import org.moveright.store.StoreFile;

/**
 * The updates since the last checkpoint. A record is a key, a value and a check, which covers the
 * checkpoint's number, so a new checkpoint empties the log without a write. Each record is flushed
 * before the next is begun, so only the last can be torn.
 */
final class Log extends QueueLock {
  private static final int RECORD_WORDS = 3;
  private static final long PUT = 1;
  private static final long REMOVE = 2;

  private final StoreFile file;
  private final int capacity;
  private long generation;
  private volatile int count;

  /** The count at which it is full. */
  private volatile int limit;

  private boolean replaying;

  /** Tells an update, which has changed nothing yet, to make a checkpoint and start again. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;

    Full() {
      super(null, null, false, false);
    }
  }

  Log(StoreFile file, int capacity) {
    this.file = file;
    this.capacity = capacity;
  }

  /** Returns the first word after the log. */
  long end() {
    return place(capacity);
  }

  private static long place(int index) {
    return Header.WORDS + (long) index * RECORD_WORDS;
  }

  long generation() {
    return generation;
  }

  int count() {
    return count;
  }

  boolean isFull() {
    return count == limit;
  }

  boolean isFilling() {
    return 4L * count >= 3L * capacity;
  }

  /** Makes an update survive. The caller holds its leaf, and has not yet changed it. */
  void append(long key, @Nullable Long value) {
    if (replaying) {
      return;
    }
    lock(); // Lock
    try {
      int index = count;
      if (index == limit) {
        throw new Full(); // AppendRecord
      }
      write(index, key, value); // AppendRecord
      flush(index); // FlushLog
    } finally {
      unlock();
    }
  }

  private void write(int index, long key, @Nullable Long value) {
    long word = value == null ? 0 : value;
    long at = place(index);
    file.write(at, key);
    file.write(at + 1, word);
    file.write(at + 2, check(index, value == null ? REMOVE : PUT, key, word));
  }

  private void flush(int index) {
    file.flush(place(index), RECORD_WORDS);
    count = index + 1;
  }

  private long check(int index, long operation, long key, long value) {
    long sum = Checksum.add(Checksum.add(Checksum.add(0, generation), index), operation);
    return Checksum.add(Checksum.add(sum, key), value);
  }

  /** Returns what a record does, or 0 if it is torn or belongs to an earlier checkpoint. */
  private long operationAt(int index) {
    long at = place(index);
    long key = file.medium.read(at);
    long value = file.medium.read(at + 1);
    long found = file.medium.read(at + 2);
    if (found == check(index, PUT, key, value)) {
      return PUT;
    }
    return found == check(index, REMOVE, key, value) ? REMOVE : 0;
  }

  /** Starts again, after the checkpoint of this number. No update is under way. */
  void reset(long checkpoint) {
    generation = checkpoint;
    count = 0;
    limit = capacity;
  }

  /**
   * Finds the end of what was logged after this checkpoint. It writes nothing. The log is then full
   * until the next checkpoint, since a new record could complete a torn one.
   */
  void recover(long checkpoint) throws StoreException {
    if (end() > file.length()) {
      throw file.damaged("its header gives a log that does not fit", 0);
    }
    generation = checkpoint;
    int end = 0;
    while (end < capacity && operationAt(end) != 0) {
      end++;
    }
    for (int index = end + 1; index < capacity; index++) {
      if (operationAt(index) != 0) {
        throw file.damaged("a record in the middle of its log fails its check", place(end));
      }
    }
    count = end;
    limit = end;
  }

  /**
   * Gives each record's key and value, or null for a remove, to be applied and not logged again.
   */
  void replay(BiConsumer<Long, @Nullable Long> update) {
    replaying = true;
    for (int index = 0; index < count; index++) {
      Long value = operationAt(index) == PUT ? file.medium.read(place(index) + 1) : null;
      update.accept(file.medium.read(place(index)), value); // Replay
    }
    replaying = false; // EndReplay
  }
}
