package org.moveright.store;

import java.util.Arrays;

/**
 * A medium in memory, for checks. It keeps every write, and may be opened again after it is closed.
 */
public final class HeapMedium implements Medium {
  private static final int CHUNK = 256;

  // Growing must not move a word that another thread is writing.
  private volatile long[][] chunks = new long[0][];
  private volatile long length;

  /** Makes an empty one. */
  public HeapMedium() {}

  @Override
  public boolean isEmpty() {
    return length == 0;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void create(long[] words) {
    grow(words.length);
    for (int i = 0; i < words.length; i++) {
      write(i, words[i]);
    }
  }

  @Override
  public void grow(long newLength) {
    long[][] old = chunks;
    long[][] more = Arrays.copyOf(old, Math.max(old.length, (int) (newLength / CHUNK + 1)));
    for (int i = old.length; i < more.length; i++) {
      more[i] = new long[CHUNK];
    }
    chunks = more;
    length = Math.max(length, newLength);
  }

  @Override
  public long read(long at) {
    return chunks[(int) (at / CHUNK)][(int) (at % CHUNK)];
  }

  @Override
  public void write(long at, long word) {
    chunks[(int) (at / CHUNK)][(int) (at % CHUNK)] = word;
  }

  @Override
  public void flush(long at, long count) {}

  @Override
  public void close() {}

  @Override
  public String toString() {
    return "a medium in memory";
  }
}
