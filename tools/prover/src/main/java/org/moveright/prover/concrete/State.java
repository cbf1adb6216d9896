package org.moveright.prover.concrete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import org.moveright.tla.value.Value;

/**
 * A state of one instance.
 *
 * @param values a tuple, in the order of the spec's variables
 */
public record State(Instance instance, Table values) {
  /** Puts the values into the variables' cells, and returns the evaluator that reads those. */
  public Evaluator load() {
    instance.load(values);
    return instance.evaluator;
  }

  public Datum value(Term term) {
    return load().code(term).get();
  }

  /** Returns the values by the variables' names. */
  public Map<String, Value> named() {
    Map<String, Value> named = new LinkedHashMap<>();
    for (Symbol variable : instance.problem.variables) {
      named.put(variable.name, Conversions.toValue(values.results[named.size()]));
    }
    return named;
  }

  /** Returns formulas which say that the variables have these values. */
  public List<Term> facts() {
    List<Symbol> variables = instance.problem.variables;
    return IntStream.range(0, variables.size())
        .mapToObj(i -> instance.equation(variables.get(i), values.results[i]))
        .toList();
  }
}
