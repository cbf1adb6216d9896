package org.moveright.prover.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.moveright.prover.lower.Assignment.Given;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import org.moveright.tla.user.ParsedSpec;

/** The one instance of a spec that its configuration picks. No proof rests on it. */
public final class ConfiguredValues {
  private ConfiguredValues() {}

  /** Returns a term for each constant that has a value. */
  public static Map<Symbol, Term> of(ParsedSpec spec, Lowering lowering, Vocabulary vocabulary) {
    List<String> declared =
        Stream.of(spec.root().getConstantDecls()).map(node -> node.getName().toString()).toList();
    List<Assignment> assignments = Assignment.in(spec);
    Map<Symbol, Term> values = new LinkedHashMap<>();
    for (Symbol constant : List.copyOf(lowering.constants)) {
      if (!declared.contains(constant.name) || constant.name.equals("defaultInitValue")) {
        values.put(constant, Term.literal(Op.MODEL_VALUE, constant.place, constant.name));
      }
      for (Assignment given : assignments) {
        if (given.name().equals(constant.name) && declared.contains(constant.name)) {
          values.put(
              constant,
              given.substitutes()
                  ? vocabulary.definition(given.value().word())
                  : term(given.value(), constant.place));
        }
      }
    }
    return values;
  }

  private static Term term(Given given, Place at) {
    return given.term(at, name -> Term.literal(Op.MODEL_VALUE, at, name));
  }
}
