package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.moveright.prover.term.Place;

/**
 * Notes when a function is applied outside its domain, reading from left to right as TLC does. This
 * only explains a counterexample: no verdict depends on it.
 */
public final class DomainErrors {
  /** The conditions under which an application strays, by its place. */
  public final Map<String, List<BoolExpr>> conditions = new LinkedHashMap<>();

  private final Encoding e;
  private final List<BoolExpr> path = new ArrayList<>();

  DomainErrors(Encoding encoding) {
    e = encoding;
  }

  <T> T assuming(BoolExpr guard, Supplier<T> work) {
    // A guard with a bound variable in it means nothing in a model.
    path.add(e.logic.bound().isEmpty() ? guard : e.logic.no);
    try {
      return work.get();
    } finally {
      path.remove(path.size() - 1);
    }
  }

  void note(SymbolicValue function, SymbolicValue key, Place place) {
    if (e.size.isSmall() && e.logic.bound().isEmpty()) {
      BoolExpr strays = e.logic.and(e.logic.and(path), isOutside(function, key));
      conditions.computeIfAbsent(place.toString(), at -> new ArrayList<>()).add(strays);
    }
  }

  private BoolExpr isOutside(SymbolicValue function, SymbolicValue key) {
    if (function instanceof SymbolicValue.Either either) {
      return e.values.test(either, side -> isOutside(side, key));
    }
    return function instanceof SymbolicValue.Fun known
        ? e.logic.not(e.sets.has(known.domain(), key))
        : e.logic.no;
  }
}
