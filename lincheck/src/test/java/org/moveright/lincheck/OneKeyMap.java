package org.moveright.lincheck;

import java.util.List;
import java.util.Map;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;
import org.moveright.core.AbstractLongMap;

/** A sound map for one key, for tests to break. It lists a restructuring that it never does. */
class OneKeyMap extends AbstractLongMap<String> {
  volatile String stored;

  @Override
  public String get(long key) {
    return stored;
  }

  @Override
  protected synchronized String exchange(long key, Object expected, String value) {
    String current = stored;
    if (changes(expected, current, value)) {
      stored = value;
    }
    return current;
  }

  @Override
  public List<String> structureFaults() {
    return List.of();
  }

  @Override
  public Map<String, Long> restructurings() {
    return Map.of("split", 0L);
  }

  @Override
  public long nodeCount() {
    return 1;
  }

  @Override
  public long size() {
    throw new UnsupportedOperationException();
  }

  @Override
  public LongEntry<String> ceiling(long key) {
    throw new UnsupportedOperationException();
  }

  @Override
  public LongEntry<String> floor(long key) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void scan(long first, long last, EntryVisitor<? super String> visitor) {
    throw new UnsupportedOperationException();
  }
}
