package org.moveright.prover.concrete;

import java.util.Arrays;
import java.util.List;
import org.moveright.tla.value.Value;

/** A TLA+ value that is quick to compare and to look into. Its text is TLA+ notation. */
public sealed interface Datum extends Comparable<Datum>
    permits Datum.Truth, Datum.Num, Datum.Name, Members, Table {

  /** The Booleans, and what stands for any value that TLA+ leaves open or that is too large. */
  final class Truth implements Datum {
    private final String text;

    private Truth(String text) {
      this.text = text;
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
  }

  Truth TRUE = new Truth("TRUE");
  Truth FALSE = new Truth("FALSE");
  Truth UNKNOWN = new Truth("?");

  record Num(long value) implements Datum {
    @Override
    public boolean equals(Object other) {
      return other instanceof Num that && value == that.value;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(value * 0x9E3779B97F4A7C15L);
    }

    @Override
    public String toString() {
      return Long.toString(value);
    }
  }

  /** A string or a model value. */
  record Name(String text, boolean isModelValue) implements Datum {
    @Override
    public boolean equals(Object other) {
      return other instanceof Name that
          && isModelValue == that.isModelValue
          && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode() * 0x85EBCA6B;
    }

    @Override
    public String toString() {
      return isModelValue ? text : Value.string(text).text();
    }
  }

  static Datum of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  default boolean isTrue() {
    return equals(TRUE);
  }

  default boolean isFalse() {
    return equals(FALSE);
  }

  default boolean isUnknown() {
    return equals(UNKNOWN);
  }

  default Datum negated() {
    return isTrue() ? FALSE : isFalse() ? TRUE : UNKNOWN;
  }

  /** Returns how many scalars lie within it. */
  default int extent() {
    List<Datum> parts =
        this instanceof Members set
            ? set.list()
            : this instanceof Table table ? table.results() : null;
    return parts == null ? 1 : parts.stream().mapToInt(Datum::extent).sum();
  }

  @Override
  default int compareTo(Datum other) {
    if (this instanceof Num a && other instanceof Num b) {
      return Long.compare(a.value, b.value);
    } else if (this instanceof Name a && other instanceof Name b) {
      return a.isModelValue == b.isModelValue ? a.text.compareTo(b.text) : a.isModelValue ? 1 : -1;
    } else if (this instanceof Members a && other instanceof Members b) {
      return Arrays.compare(a.items, b.items);
    } else if (this instanceof Table a && other instanceof Table b) {
      int byDomain = a.domain.equals(b.domain) ? 0 : a.domain.compareTo(b.domain);
      return byDomain != 0 ? byDomain : Arrays.compare(a.results, b.results);
    } else if (this instanceof Truth a && other instanceof Truth b) {
      return a.text.compareTo(b.text);
    }
    return getClass().getName().compareTo(other.getClass().getName());
  }
}
