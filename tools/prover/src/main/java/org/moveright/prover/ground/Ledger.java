package org.moveright.prover.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.ground.Node.Kind;

/** What one solver has been told, and how old each of its terms is. */
final class Ledger {
  private record Signed(Node node, boolean truth) {}

  private final NodeTable table;
  private final GroundSolver solver;
  private final List<Node> facts = new ArrayList<>();
  private final Map<Node, Set<Node>> instances = new HashMap<>();
  private final Map<Node, Node> counterexamples = new HashMap<>();
  private final Map<Node, Integer> ages = new HashMap<>();
  private final Map<Node, Uses> uses = new HashMap<>();
  private final Set<Signed> noted = new HashSet<>();

  Ledger(NodeTable table, GroundSolver solver) {
    this.table = table;
    this.solver = solver;
  }

  /** Notes one of the formulas that the solver began with. */
  void given(Node fact) {
    facts.add(fact);
    note(fact, true, 0);
  }

  /** Dates the terms of a new formula, and gives a witness to each quantifier that it denies. */
  private void note(Node node, boolean truth, int age) {
    if (!noted.add(new Signed(node, truth))) {
      return;
    }
    ages.putIfAbsent(node, age);
    switch (node.kind) {
      case FORALL -> {
        if (!truth) {
          ages.put(table.witness(node), age);
          Node instance = solver.skolemize(node);
          counterexamples.put(node, instance);
          note(instance, false, age);
        }
      }
      case TRIGGERED -> note(node.argument(0), truth, age);
      case NOT -> note(node.argument(0), !truth, age);
      case AND, OR -> node.arguments.forEach(part -> note(part, truth, age));
      default -> {
        for (Node part : node.arguments) {
          note(part, true, age);
          if (table.isFormula(part)) {
            note(part, false, age);
          }
        }
      }
    }
  }

  /** Returns how many instances, each made from the one before, it took to make a term. */
  int age(Node term) {
    Integer age = ages.get(term);
    return age != null ? age : term.arguments.stream().mapToInt(this::age).max().orElse(0);
  }

  /** Returns the quantifiers that the model must satisfy. */
  List<Node> keepFacts(PartialModel model) {
    facts.forEach(model::keep);
    List<Node> active = new ArrayList<>();
    for (int i = 0; i < model.quantifiers.size(); i++) {
      Node quantifier = model.quantifiers.get(i);
      Node counterexample = counterexamples.get(quantifier);
      if (model.whole(quantifier).kind == Kind.TRUE) {
        active.add(quantifier);
        instances.getOrDefault(quantifier, Set.of()).forEach(model::keep);
      } else if (counterexample != null) {
        model.keep(counterexample);
      }
    }
    return active;
  }

  Uses uses(Node quantifier) {
    return uses.computeIfAbsent(quantifier, Uses::new);
  }

  boolean isNew(Node quantifier, Node instance) {
    return !instances.getOrDefault(quantifier, Set.of()).contains(instance);
  }

  void instantiate(Violations.Instance instance) {
    Violations.@Nullable Instance outer = instance.outer();
    if (outer != null) {
      instantiate(outer);
    }
    Node quantifier = instance.quantifier();
    if (isNew(quantifier, table.instance(quantifier, instance.term()))) {
      Node formula = solver.instantiate(quantifier, instance.term());
      instances.computeIfAbsent(quantifier, key -> new LinkedHashSet<>()).add(formula);
      note(formula, true, instance.age() + 1);
    }
  }
}
