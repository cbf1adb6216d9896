package org.moveright.conform.spec;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.moveright.tla.value.Value;
import tlc2.value.IValue;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;

/** Turns our values into TLC's, and back. */
final class TlcValues {
  /** The steps of a recording have few different parts. */
  private static final Map<Value, tlc2.value.impl.Value> CONVERTED = new HashMap<>();

  private TlcValues() {}

  static Value fromTlc(IValue value) {
    value.deepNormalize();
    return Value.parse(value.toString());
  }

  static tlc2.value.impl.Value toTlc(Value value) {
    tlc2.value.impl.Value known = CONVERTED.get(value);
    if (known == null) {
      known = convert(value);
      CONVERTED.put(value, known);
    }
    return known;
  }

  private static tlc2.value.impl.Value convert(Value value) {
    String text = value.isAtom() ? value.toString() : "";
    if (value instanceof Value.Function function) {
      return new FcnRcdValue(
          all(function.entries().keySet()), all(function.entries().values()), false);
    } else if (value instanceof Value.Tuple) {
      return new TupleValue(all(value.parts()));
    } else if (text.startsWith("\"")) {
      return new StringValue(value.bare().replaceAll("\\\\([\\\\\"])", "$1"));
    } else if (!value.isAtom() || text.contains("..")) {
      return new SetEnumValue(all(value.parts()), false);
    } else if (text.equals("TRUE") || text.equals("FALSE")) {
      return value.isTrue() ? BoolValue.ValTrue : BoolValue.ValFalse;
    }
    return value.isNumber() ? IntValue.gen(value.number()) : ModelValue.make(text);
  }

  private static tlc2.value.impl.Value[] all(Collection<Value> values) {
    return values.stream().map(TlcValues::toTlc).toArray(tlc2.value.impl.Value[]::new);
  }

  /** TLC refuses to compare values of different kinds. */
  static boolean areEqual(IValue one, IValue other) {
    try {
      return one.equals(other);
    } catch (RuntimeException differentKinds) {
      return false;
    }
  }
}
