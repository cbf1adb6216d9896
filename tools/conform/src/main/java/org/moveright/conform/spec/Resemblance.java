package org.moveright.conform.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.moveright.conform.run.JavaValues;
import org.moveright.tla.value.Value;

/**
 * Says whether a value of the spec stands for one of the Java's, as {@link JavaValues} writes them.
 *
 * @param threads the spec's threads, in order
 */
record Resemblance(List<Value> threads) {
  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i:null|nil|none|nothing|nobody|empty|free|unset|undef(ined)?)|(?i:no)_?[A-Z]\\w*");
  private static final Value UNSET = new Value.Atom("defaultInitValue");

  boolean holds(Value java, Value spec) {
    if (java.equals(JavaValues.NOBODY)) {
      return spec.isAtom() && !threads.contains(spec);
    } else if (spec.equals(UNSET)) {
      return java.equals(JavaValues.NULL) || java.toString().matches("0|FALSE");
    } else if (java.equals(JavaValues.NULL)) {
      return spec.isAtom() && NOTHING.matcher(spec.bare()).matches();
    } else if (java.isAtom()) {
      return spec.isAtom() && atomHolds(java, spec);
    } else if (java instanceof Value.Tuple) {
      return inOrder(spec)
          .filter(items -> items.size() == java.parts().size())
          .filter(
              items ->
                  IntStream.range(0, items.size())
                      .allMatch(i -> holds(java.parts().get(i), items.get(i))))
          .isPresent();
    } else if (java instanceof Value.SetOf) {
      return (spec instanceof Value.SetOf || spec.toString().matches("-?\\d+\\.\\.-?\\d+"))
          && pairsOff(java.parts(), spec.parts());
    }
    return (spec instanceof Value.Function || spec instanceof Value.Tuple)
        && pairsOff(pairs(java), pairs(spec));
  }

  /** A string is a string or a model value. An enum's constant is too, in either case. */
  private static boolean atomHolds(Value java, Value spec) {
    if (java.equals(spec) || isLiteral(java) || isLiteral(spec)) {
      return java.equals(spec);
    }
    return java.toString().startsWith("\"")
        ? TlcValues.fromTlc(TlcValues.toTlc(java)).bare().equals(spec.bare())
        : java.bare().equalsIgnoreCase(spec.bare());
  }

  private static boolean isLiteral(Value atom) {
    return atom.isNumber() || atom.toString().matches("TRUE|FALSE");
  }

  /** An array is a sequence, or a function on an interval or on threads. */
  Optional<List<Value>> inOrder(Value spec) {
    if (!(spec instanceof Value.Function function)) {
      return spec instanceof Value.Tuple ? Optional.of(spec.parts()) : Optional.empty();
    }
    List<Value> keys = new ArrayList<>(function.entries().keySet());
    if (keys.stream().allMatch(Value::isNumber)) {
      keys.sort(Comparator.comparing(Value::number));
    } else if (threads.containsAll(keys)) {
      keys.sort(Comparator.comparing(threads::indexOf));
    } else {
      return Optional.empty();
    }
    boolean hasGap =
        !threads.containsAll(keys)
            && keys.get(keys.size() - 1).number() - keys.get(0).number() >= keys.size();
    return hasGap ? Optional.empty() : Optional.of(keys.stream().map(function::at).toList());
  }

  private static List<Value> pairs(Value function) {
    return function.entries().entrySet().stream()
        .map(entry -> Value.tuple(entry.getKey(), entry.getValue()))
        .toList();
  }

  private boolean pairsOff(List<Value> java, List<Value> spec) {
    List<Value> left = new ArrayList<>(spec);
    for (Value member : java) {
      Optional<Value> partner = left.stream().filter(other -> holds(member, other)).findFirst();
      if (partner.isEmpty()) {
        return false;
      }
      left.remove(partner.get());
    }
    return left.isEmpty();
  }
}
