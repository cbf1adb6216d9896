package org.moveright.prover.ground;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.moveright.prover.ground.Node.Kind;

/** The places in a closed quantifier from which a value for its variable can be worked out. */
final class Uses {
  /** A node, and how many further quantifiers it is within. */
  record Use(Node node, int depth) {}

  /** Functions that are applied to the variable. */
  final List<Use> applications = new ArrayList<>();

  /** Equations and inequalities between the variable and a closed term. */
  final List<Use> comparisons = new ArrayList<>();

  Uses(Node quantifier) {
    find(quantifier.argument(0), 0, new HashSet<>());
  }

  private void find(Node node, int depth, Set<Use> seen) {
    Use use = new Use(node, depth);
    if (node.open <= depth || !seen.add(use)) {
      return;
    }
    if (node.arguments.stream().anyMatch(argument -> exposes(argument, depth))) {
      if (node.kind == Kind.OTHER) {
        applications.add(use);
      } else if ((node.kind == Kind.EQUAL || node.kind == Kind.AT_MOST)
          && node.arguments.stream().anyMatch(Node::isClosed)) {
        comparisons.add(use);
      }
    }
    for (Node part : node.kind == Kind.TRIGGERED ? node.triggers() : node.arguments) {
      find(part, node.kind == Kind.FORALL ? depth + 1 : depth, seen);
    }
  }

  /** Says whether the variable may be had from the value of a term. */
  private static boolean exposes(Node term, int depth) {
    return term.open > depth
        && switch (term.kind) {
          case VARIABLE -> true;
          case MAKE, PART, PLUS, MINUS, ITE ->
              term.arguments.stream().anyMatch(argument -> exposes(argument, depth));
          default -> false;
        };
  }
}
