package org.moveright.prover.ground;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.prover.ground.Node.Kind;
import org.moveright.prover.ground.Uses.Use;

/** The terms to try for one quantifier's variable in one model: the oldest for each value. */
final class Candidates {
  /**
   * A term to try.
   *
   * @param age how many instances, each made from the one before, it took to make the term
   * @param matched whether the model already says of it something that the quantifier is about
   */
  record Candidate(Node term, int age, boolean matched) {}

  private final NodeTable table;
  private final PartialModel model;
  private final Ledger ledger;
  private final Map<Node, Candidate> byValue = new LinkedHashMap<>();

  Candidates(NodeTable table, PartialModel model, Ledger ledger) {
    this.table = table;
    this.model = model;
    this.ledger = ledger;
  }

  /** Where there is nothing to match, it reaches for everything. */
  Collection<Candidate> find(Node quantifier, Reach reach) {
    Uses uses = ledger.uses(quantifier);
    for (Use use : uses.applications) {
      Node pattern = use.node();
      for (Node known : model.applications(pattern.head)) {
        if (model.matches(pattern, known)) {
          for (int i = 0; i < known.arguments.size(); i++) {
            solve(
                pattern.argument(i),
                known.argument(i),
                use.depth(),
                !table.isMembership(pattern.head));
          }
        }
      }
    }
    boolean all = reach == Reach.EVERYTHING || uses.applications.isEmpty();
    for (Use use : uses.comparisons) {
      boolean onLeft = use.node().argument(1).isClosed();
      Node pattern = use.node().argument(onLeft ? 0 : 1);
      Node bound = use.node().argument(onLeft ? 1 : 0);
      if (use.node().kind == Kind.EQUAL) {
        solve(pattern, bound, use.depth(), true);
      } else if (all) {
        solve(pattern, bound, use.depth(), false);
        Node beyond = table.plus(bound, table.number(BigInteger.valueOf(onLeft ? 1 : -1)));
        solve(pattern, beyond, use.depth(), false);
      }
    }
    if (all || (reach == Reach.CONSTANTS && table.isInteger(quantifier.head.handle()))) {
      for (Node term : model.terms(quantifier.head.handle())) {
        if (all || (term.kind == Kind.OTHER && term.arguments.isEmpty())) {
          offer(term, false);
        }
      }
    }
    if (all && byValue.isEmpty()) {
      offer(table.witness(quantifier), false);
    }
    List<Candidate> found = new ArrayList<>(byValue.values());
    found.sort(Comparator.comparingInt(Candidate::age));
    return found;
  }

  /** Offers what the variable must be for a pattern to equal a closed term. */
  private void solve(Node pattern, Node given, int depth, boolean matched) {
    if (pattern.open <= depth) {
      return;
    }
    Node term = taken(given);
    switch (pattern.kind) {
      case VARIABLE -> offer(term, matched);
      case ITE -> {
        solve(pattern.argument(1), term, depth, matched);
        solve(pattern.argument(2), term, depth, matched);
      }
      case MAKE -> {
        if (model.fits(pattern, model.value(term))) {
          List<Node.Head> parts = table.constructor(pattern.head).parts();
          for (int i = 0; i < parts.size(); i++) {
            Node part =
                term.kind == Kind.MAKE ? term.argument(i) : table.of(parts.get(i), List.of(term));
            solve(pattern.argument(i), part, depth, matched);
          }
        }
      }
      case PART -> {
        NodeTable.Constructor owner = table.constructor(pattern.head);
        if (owner.parts().size() == 1) {
          solve(pattern.argument(0), table.of(owner.make(), List.of(term)), depth, matched);
        }
      }
      case PLUS, MINUS -> {
        Node left = pattern.argument(0);
        Node right = pattern.argument(pattern.arguments.size() - 1);
        boolean sum = pattern.kind == Kind.PLUS;
        if (right.isClosed()) {
          solve(left, sum ? table.minus(term, right) : table.plus(term, right), depth, matched);
        } else if (left.isClosed()) {
          solve(right, sum ? table.minus(term, left) : table.minus(left, term), depth, matched);
        }
      }
      default -> {}
    }
  }

  /** Returns the arm of a conditional that the model takes. */
  private Node taken(Node term) {
    Node condition = term.kind == Kind.ITE ? model.value(term.argument(0)) : null;
    return condition == null ? term : taken(term.argument(condition.equals(table.yes) ? 1 : 2));
  }

  private void offer(Node term, boolean matched) {
    Node value = model.value(term);
    byValue.merge(
        value == null ? term : value,
        new Candidate(term, ledger.age(term), matched),
        (a, b) -> {
          Candidate older = b.age() < a.age() ? b : a;
          return new Candidate(older.term(), older.age(), a.matched() || b.matched());
        });
  }
}
