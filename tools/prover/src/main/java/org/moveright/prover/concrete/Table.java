package org.moveright.prover.concrete;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A function with a finite domain, which may be a record, a tuple or a sequence. */
public final class Table implements Datum {
  public final Members domain;

  /** In the order of the domain. */
  final Datum[] results;

  private final int hash;

  Table(Members domain, Datum[] results) {
    this.domain = domain;
    this.results = results;
    int sum = domain.hashCode();
    for (Datum result : results) {
      sum = Integer.rotateLeft(sum, 7) * 0x27D4EB2F + result.hashCode();
    }
    hash = sum;
  }

  static Table tuple(List<Datum> items) {
    return new Table(Members.between(1, items.size()), items.toArray(new Datum[0]));
  }

  public List<Datum> results() {
    return Collections.unmodifiableList(Arrays.asList(results));
  }

  public Datum at(Datum key) {
    int index = domain.indexOf(key);
    return index < 0 ? UNKNOWN : results[index];
  }

  /** Returns this with another result for a key of its domain. */
  public Table with(Datum key, Datum result) {
    Datum[] changed = results.clone();
    changed[domain.indexOf(key)] = result;
    return new Table(domain, changed);
  }

  boolean isSequence() {
    int length = results.length;
    return length == 0
        || (domain.get(0) instanceof Num first
            && domain.get(length - 1) instanceof Num last
            && first.value() == 1
            && last.value() == length);
  }

  boolean isRecord() {
    return domain.list().stream().allMatch(key -> key instanceof Name name && !name.isModelValue());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Table that
        && hash == that.hash
        && domain.equals(that.domain)
        && Arrays.equals(results, that.results);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Conversions.toValue(this).toString();
  }
}
