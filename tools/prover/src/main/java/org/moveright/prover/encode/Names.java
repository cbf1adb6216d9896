package org.moveright.prover.encode;

import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Gives one name to {@link Pointwise} formulas that mean the same: of a set, or of a total. */
final class Names {
  private record Entry(Pointwise formula, String name) {}

  private final Encoding e;
  private final Sort sort;
  private final BiConsumer<Pointwise, Expr<?>> define;
  private final Map<Expr<?>, Entry> byKey = new LinkedHashMap<>();

  /** Each new name is handed over to be defined, applied to its formula's parameters. */
  Names(Encoding encoding, Sort sort, BiConsumer<Pointwise, Expr<?>> define) {
    e = encoding;
    this.sort = sort;
    this.define = define;
  }

  Expr<?> of(Pointwise formula) {
    return of(formula, formula.arguments);
  }

  Expr<?> of(Pointwise formula, List<Expr<?>> arguments) {
    Entry entry = byKey.get(formula.key);
    if (entry == null) {
      entry = new Entry(formula, e.logic.newName("of"));
      for (Entry other : byKey.values()) {
        equate(entry, other);
        equate(other, entry);
      }
      byKey.put(formula.key, entry);
      define.accept(formula, applied(entry, formula.parameters));
    }
    return applied(entry, arguments);
  }

  /** What an action counts for one n is often what the invariant counts for every n. */
  private void equate(Entry general, Entry special) {
    Pointwise family = general.formula();
    if (family.parameters.size() != 1 || !special.formula().parameters.isEmpty()) {
      return;
    }
    Expr<?> parameter = family.parameters.get(0);
    for (Expr<?> term : special.formula().fixedTerms()) {
      if (term.getSort().equals(parameter.getSort())
          && family.body.substitute(parameter, term).simplify().equals(special.formula().key)) {
        e.logic.axioms.add(
            e.logic.same(applied(special, List.of()), applied(general, List.of(term))));
        return;
      }
    }
  }

  private Expr<?> applied(Entry entry, List<Expr<?>> arguments) {
    return e.logic.unknown(entry.name(), sort, arguments);
  }
}
