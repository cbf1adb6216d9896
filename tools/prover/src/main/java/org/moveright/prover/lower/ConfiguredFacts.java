package org.moveright.prover.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveright.prover.lower.Assignment.Given;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import org.moveright.tla.user.ParsedSpec;

/**
 * What a configuration shows of the constants that is true of larger instances too: which model
 * values differ, and which sets are finite. It says nothing of how many members a set has.
 */
public final class ConfiguredFacts {
  public final List<Term> facts = new ArrayList<>();

  /** The same facts in a few phrases, for the verdict. */
  public final List<String> phrases = new ArrayList<>();

  private final Map<Symbol, Given> modelValues = new LinkedHashMap<>();
  private final Map<Symbol, Given> sets = new LinkedHashMap<>();

  /**
   * Finds the facts.
   *
   * @param used the constants that the proof mentions
   * @param counted those of them that it needs to be finite
   */
  public ConfiguredFacts(ParsedSpec spec, List<Symbol> used, Set<Symbol> counted) {
    Map<String, Given> values = new HashMap<>();
    List<String> declared =
        Arrays.stream(spec.root().getConstantDecls()).map(c -> c.getName().toString()).toList();
    for (Assignment assignment : Assignment.in(spec)) {
      if (!assignment.substitutes()
          && !assignment.hasArguments()
          && assignment.module().isEmpty()
          && declared.contains(assignment.name())) {
        values.put(assignment.name(), assignment.value());
      }
    }
    for (Symbol constant : used) {
      Given value = values.remove(constant.name);
      if (value != null && value.word().isEmpty()) {
        sets.put(constant, value);
      } else if (value != null && value.isModelValue() && !modelValues.containsValue(value)) {
        modelValues.put(constant, value);
      }
    }
    assumeFinite(sets.keySet().stream().filter(counted::contains).toList());
    // An empty set lacks everything, and so shows nothing of what its author keeps out of it.
    sets.values().removeIf(set -> set.members().isEmpty());
    assumeDistinct();
    assumeOutside();
    assumeDisjoint();
  }

  private void assumeFinite(List<Symbol> finite) {
    finite.forEach(set -> facts.add(Term.of(Op.IS_FINITE, set.place, term(set))));
    say(finite, "is finite", "are finite");
  }

  private void assumeDistinct() {
    List<Term> earlier = new ArrayList<>();
    for (Symbol constant : modelValues.keySet()) {
      Place at = constant.place;
      for (String kind : List.of("Int", "STRING", "BOOLEAN")) {
        facts.add(lacks(Operators.apply(kind, List.of(), at), term(constant)));
      }
      earlier.forEach(other -> facts.add(Term.of(Op.EQUAL, at, other, term(constant)).negated()));
      earlier.add(term(constant));
    }
    say(modelValues.keySet(), "is a model value", "are distinct model values");
  }

  private void assumeOutside() {
    Map<List<Symbol>, List<Symbol>> setsByOutsiders = new LinkedHashMap<>();
    sets.forEach(
        (set, value) -> {
          List<Symbol> outside =
              modelValues.keySet().stream()
                  .filter(constant -> !value.members().contains(modelValues.get(constant)))
                  .toList();
          outside.forEach(constant -> facts.add(lacks(term(set), term(constant))));
          setsByOutsiders.computeIfAbsent(outside, key -> new ArrayList<>()).add(set);
        });
    setsByOutsiders.forEach(
        (outside, of) -> say(outside, "is outside " + names(of), "are outside " + names(of)));
  }

  private void assumeDisjoint() {
    List<Symbol> plain =
        sets.keySet().stream()
            .filter(set -> members(set).stream().allMatch(Given::isModelValue))
            .toList();
    List<List<Symbol>> pairs = new ArrayList<>();
    for (Symbol b : plain) {
      for (Symbol a : plain.subList(0, plain.indexOf(b))) {
        if (Collections.disjoint(members(a), members(b))) {
          facts.add(Term.over(Op.FORALL, term(a), a.place, x -> lacks(term(b), x)));
          pairs.add(List.of(a, b));
        }
      }
    }
    boolean allAre = pairs.size() > 1 && 2 * pairs.size() == plain.size() * (plain.size() - 1);
    (allAre ? List.of(plain) : pairs).forEach(group -> say(group, "", "are disjoint"));
  }

  private List<Given> members(Symbol set) {
    return sets.getOrDefault(set, new Given("", List.of())).members();
  }

  private static Term term(Symbol constant) {
    return Term.of(constant, constant.place);
  }

  private static Term lacks(Term set, Term value) {
    return Term.of(Op.IN, value.place, value, set).negated();
  }

  private void say(Collection<Symbol> subjects, String ofOne, String ofSeveral) {
    if (!subjects.isEmpty()) {
      phrases.add(names(subjects) + " " + (subjects.size() == 1 ? ofOne : ofSeveral));
    }
  }

  private static String names(Collection<Symbol> constants) {
    return String.join(", ", constants.stream().map(constant -> constant.name).toList())
        .replaceFirst(", (\\w+)$", " and $1");
  }
}
