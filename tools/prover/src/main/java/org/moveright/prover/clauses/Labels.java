package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.moveright.prover.clauses.Clause.Literal;
import org.moveright.prover.clauses.Template.Candidate;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Term;

/** Makes {@code pc[t] = "a" => …} into {@code pc[t] \in S => …}, for as large an S as is true. */
final class Labels {
  private final Candidate candidate;

  /** The labels so far, by the place of their literal. */
  private final Map<Integer, List<Term>> chosen = new TreeMap<>();

  private Labels(Candidate candidate) {
    this.candidate = candidate;
    List<Literal> literals = candidate.clause().literals;
    for (int i = 0; i < literals.size(); i++) {
      if (!literals.get(i).isPositive() && !alternatives(i).isEmpty()) {
        chosen.put(i, new ArrayList<>(List.of(literals.get(i).atom().last())));
      }
    }
  }

  static Clause widened(Candidate candidate, Predicate<Clause> isTrue) {
    Labels labels = new Labels(candidate);
    int most =
        labels.chosen.keySet().stream()
            .mapToInt(i -> labels.alternatives(i).size())
            .max()
            .orElse(0);
    // They take turns, so that two threads' sets tend to come out alike.
    for (int turn = 0; turn < most; turn++) {
      for (var entry : labels.chosen.entrySet()) {
        List<Term> all = labels.alternatives(entry.getKey());
        if (turn < all.size() && !entry.getValue().contains(all.get(turn))) {
          Map<Integer, List<Term>> trial = new TreeMap<>(labels.chosen);
          trial.put(entry.getKey(), List.of(all.get(turn)));
          if (isTrue.test(labels.clause(trial, false))) {
            entry.getValue().add(all.get(turn));
          }
        }
      }
    }
    Clause shorter = labels.clause(labels.chosen, true);
    return labels.chosen.isEmpty() || isTrue.test(shorter)
        ? shorter
        : labels.clause(labels.chosen, false);
  }

  private List<Term> alternatives(int literal) {
    return candidate.atoms().get(literal).alternatives();
  }

  /** A set that lacks only one label may be written by that one. */
  private Clause clause(Map<Integer, List<Term>> sets, boolean byWhatIsLacking) {
    List<Literal> literals = new ArrayList<>(candidate.clause().literals);
    sets.forEach(
        (index, labels) -> {
          boolean lacking = byWhatIsLacking && labels.size() + 1 == alternatives(index).size();
          List<Term> named =
              alternatives(index).stream().filter(one -> labels.contains(one) != lacking).toList();
          literals.set(
              index, new Literal(test(literals.get(index).atom().operand(0), named), lacking));
        });
    return new Clause(candidate.clause().binders, literals, candidate.clause().weight);
  }

  static Term test(Term subject, List<Term> labels) {
    return labels.size() == 1
        ? Term.of(Op.EQUAL, subject.place, subject, labels.get(0))
        : Term.of(Op.IN, subject.place, subject, Term.of(Op.LISTED, subject.place, labels));
  }
}
