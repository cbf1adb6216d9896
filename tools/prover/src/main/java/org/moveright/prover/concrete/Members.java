package org.moveright.prover.concrete;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A finite set. */
public final class Members implements Datum {
  /** In order, and each once. */
  final Datum[] items;

  private final int[] hashes;
  private final int hash;

  private Members(Datum[] items) {
    this.items = items;
    hashes = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      hashes[i] = items[i].hashCode();
    }
    hash = Arrays.hashCode(hashes) * 0xC2B2AE35;
  }

  public static Members of(Collection<Datum> members) {
    Datum[] sorted = members.toArray(new Datum[0]);
    Arrays.sort(sorted);
    int count = 0;
    for (Datum member : sorted) {
      if (count == 0 || !member.equals(sorted[count - 1])) {
        sorted[count++] = member;
      }
    }
    return new Members(Arrays.copyOf(sorted, count));
  }

  static Members between(long low, long high) {
    Datum[] numbers = new Datum[(int) Math.max(0, high - low + 1)];
    Arrays.setAll(numbers, i -> new Num(low + i));
    return new Members(numbers);
  }

  public List<Datum> list() {
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  public int size() {
    return items.length;
  }

  public Datum get(int index) {
    return items[index];
  }

  public boolean has(Datum value) {
    return indexOf(value) >= 0;
  }

  int indexOf(Datum value) {
    int wanted = value.hashCode();
    for (int i = 0; i < hashes.length; i++) {
      if (hashes[i] == wanted && items[i].equals(value)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the set with a value added, if it lacked that, and otherwise without it. */
  public Members toggling(Datum value) {
    List<Datum> changed = new ArrayList<>(list());
    if (!changed.remove(value)) {
      changed.add(value);
    }
    return of(changed);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Members that && hash == that.hash && Arrays.equals(items, that.items));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Stream.of(items).map(Datum::toString).collect(joining(", ", "{", "}"));
  }
}
