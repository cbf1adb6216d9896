package org.moveright.traces.store;

import java.util.Arrays;
import org.moveright.store.HeapMedium;
import org.moveright.store.Medium;

/**
 * The two images of {@code Medium.tla}. Each is a {@link HeapMedium}, since that class is
 * instrumented and this is not. All else is in arrays, as the JDK's collections would be watched.
 */
final class TracedMedium implements Medium {
  /** What reads see. */
  final HeapMedium latest = new HeapMedium();

  /** What a power cut leaves. */
  final HeapMedium flushed = new HeapMedium();

  private boolean[] unflushed = new boolean[0];
  private long[] newBlocks = new long[0];
  private boolean wasFlushedWhole;
  private long changes;

  /** Returns what reads see. */
  long[] image() {
    long[] words = new long[(int) length()];
    latest.read(0, words, words.length);
    return words;
  }

  /** Returns a count that rises whenever either image may have changed. */
  long changes() {
    return changes;
  }

  boolean isFlushed(long at, int count) {
    for (long word = at; word < at + count; word++) {
      if (unflushed[(int) word]) {
        return false;
      }
    }
    return true;
  }

  /** Returns where a block was written whole, for each time since this was last asked. */
  long[] takeNewBlocks() {
    long[] blocks = newBlocks;
    newBlocks = new long[0];
    return blocks;
  }

  /** Says whether all of the file has been flushed at once, since this was last asked. */
  boolean takeWholeFlush() {
    boolean was = wasFlushedWhole;
    wasFlushedWhole = false;
    return was;
  }

  void loseUnflushed() {
    copyUnflushed(flushed, latest, 0, length());
  }

  private void copyUnflushed(HeapMedium from, HeapMedium to, long at, long count) {
    changes++;
    for (long word = at; word < at + count; word++) {
      if (unflushed[(int) word]) {
        to.write(word, from.read(word));
        unflushed[(int) word] = false;
      }
    }
  }

  @Override
  public boolean isEmpty() {
    return length() == 0;
  }

  @Override
  public long length() {
    return unflushed.length;
  }

  @Override
  public void create(long[] words) {
    latest.create(words);
    flushed.create(words);
    unflushed = new boolean[words.length];
  }

  @Override
  public void grow(long length) {
    latest.grow(length);
    flushed.grow(length);
    unflushed = Arrays.copyOf(unflushed, (int) latest.length());
  }

  @Override
  public long read(long at) {
    return latest.read(at);
  }

  @Override
  public void write(long at, long word) {
    latest.write(at, word);
    unflushed[(int) at] = true;
    changes++;
  }

  @Override
  public void write(long at, long[] words, int count) {
    for (int i = 0; i < count; i++) {
      write(at + i, words[i]);
    }
    newBlocks = Arrays.copyOf(newBlocks, newBlocks.length + 1);
    newBlocks[newBlocks.length - 1] = at;
  }

  @Override
  public void flush(long at, long count) {
    copyUnflushed(latest, flushed, at, count);
    wasFlushedWhole |= count == length();
  }

  @Override
  public void close() {}

  @Override
  public String toString() {
    return "the traced file";
  }
}
