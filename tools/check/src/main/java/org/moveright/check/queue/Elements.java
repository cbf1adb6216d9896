package org.moveright.check.queue;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a queue holds, from front to back. It never changes. The judge makes one for each call, so
 * to take from an end, or to add at the back, seldom copies.
 */
final class Elements extends AbstractList<Object> {
  /** Shared by all that grew from one another. Its slots are written once. */
  private final List<Object> store;

  private final int from;
  private final int to;

  Elements() {
    this(new ArrayList<>(), 0, 0);
  }

  private Elements(List<Object> store, int from, int to) {
    this.store = store;
    this.from = from;
    this.to = to;
  }

  Elements with(int index, Object element) {
    if (index == size() && to == store.size()) {
      store.add(element);
      return new Elements(store, from, to + 1);
    }
    List<Object> copy = new ArrayList<>(store.subList(from, to));
    copy.add(index, element);
    return new Elements(copy, 0, copy.size());
  }

  Elements without(int index) {
    if (index == 0 || index == size() - 1) {
      return index == 0 ? new Elements(store, from + 1, to) : new Elements(store, from, to - 1);
    }
    List<Object> copy = new ArrayList<>(store.subList(from, to));
    copy.remove(index);
    return new Elements(copy, 0, copy.size());
  }

  @Override
  public Object get(int index) {
    return store.get(from + Objects.checkIndex(index, size()));
  }

  @Override
  public int size() {
    return to - from;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Elements elements && elements.size() == size() && super.equals(other);
  }

  /** Races change the ends, so those tell states apart. */
  @Override
  public int hashCode() {
    int hash = size();
    for (int i = 0; i < Math.min(size(), 8); i++) {
      hash = 31 * (31 * hash + get(i).hashCode()) + get(size() - 1 - i).hashCode();
    }
    return hash;
  }
}
