package org.moveright.prover.ground;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.ground.Node.Head;
import org.moveright.prover.ground.Node.Kind;

/**
 * As much of a model of Z3's as makes some formulas true. Outside that part a predicate is false,
 * which keeps sets small, and any other function has no value. Values are nodes too.
 */
final class PartialModel {
  private record Entry(Head function, List<Node> arguments) {}

  private final NodeTable table;
  private final GroundSolver solver;
  private final Map<Node, Node> inZ3 = new HashMap<>();
  private final Map<Node, @Nullable Node> inPart = new HashMap<>();
  private final Set<Node> kept = new HashSet<>();
  private final Map<Entry, Node> entries = new HashMap<>();
  private final Map<Head, List<Node>> applications = new HashMap<>();
  private final Set<Node> terms = new LinkedHashSet<>();

  private Function<Node, @Nullable Node> forAll = quantifier -> null;

  /** The quantifiers whose values matter, in the order in which they were met. */
  final List<Node> quantifiers = new ArrayList<>();

  PartialModel(NodeTable table, GroundSolver solver) {
    this.table = table;
    this.solver = solver;
  }

  /** Returns the value in Z3's model of a node that Z3 knows. */
  Node whole(Node node) {
    Node value = inZ3.get(node);
    if (value == null) {
      value = interpret(node, this::whole);
      value = value == null ? solver.value(node) : value;
      inZ3.put(node, value);
    }
    return value;
  }

  /** Adds to the part whatever gives a node its value. */
  void keep(Node node) {
    if (!kept.add(node)) {
      return;
    }
    Node value = whole(node);
    if (node.kind == Kind.FORALL) {
      quantifiers.add(node);
    } else if (node.kind == Kind.TRIGGERED) {
      keep(node.argument(0));
    } else if (node.kind == Kind.ITE) {
      keep(node.argument(0));
      keep(node.argument(whole(node.argument(0)).equals(table.yes) ? 1 : 2));
    } else if ((node.kind == Kind.OR || node.kind == Kind.AND)
        && value.equals(table.truth(node.kind == Kind.OR))) {
      keep(reason(node, value));
    } else {
      node.arguments.forEach(this::keep);
      if (node.kind == Kind.OTHER || node.kind == Kind.PART) {
        entries.put(new Entry(node.head, node.arguments.stream().map(this::whole).toList()), value);
        applications.computeIfAbsent(node.head, head -> new ArrayList<>()).add(node);
      }
      if (!table.isFormula(node)) {
        terms.add(node);
      }
    }
  }

  private Node reason(Node junction, Node value) {
    for (Node part : junction.arguments) {
      if (kept.contains(part) && whole(part).equals(value)) {
        return part;
      }
    }
    return junction.arguments.stream()
        .filter(part -> whole(part).equals(value))
        .findFirst()
        .orElseThrow();
  }

  boolean isKept(Node node) {
    return kept.contains(node);
  }

  List<Node> applications(Head function) {
    return applications.getOrDefault(function, List.of());
  }

  List<Node> terms(long sort) {
    return terms.stream().filter(term -> term.head.sort() == sort).toList();
  }

  /** Says how to evaluate a closed quantifier that was not kept. */
  void evaluateQuantifiersBy(Function<Node, @Nullable Node> evaluator) {
    forAll = evaluator;
    inPart.clear();
  }

  /** Returns a node's value in the part, if it has one that its free variables do not affect. */
  @Nullable Node value(Node node) {
    Node value = kept.contains(node) ? whole(node) : inPart.get(node);
    if (value == null && !inPart.containsKey(node)) {
      if (node.kind == Kind.TRIGGERED && !isTriggered(node)) {
        value = table.yes;
      } else if (node.kind != Kind.FORALL) {
        value = interpret(node, this::value);
        if (value == null && (node.kind == Kind.OTHER || node.kind == Kind.PART)) {
          value = lookUp(node);
        }
      } else if (table.yes.equals(value(node.argument(0)))) {
        value = table.yes;
      } else if (node.isClosed()) {
        value = forAll.apply(node);
      }
      inPart.put(node, value);
    }
    return value;
  }

  /** Says whether each trigger may be a term that was kept. */
  boolean isTriggered(Node node) {
    return node.triggers().stream()
        .allMatch(
            trigger -> applications(trigger.head).stream().anyMatch(one -> matches(trigger, one)));
  }

  private @Nullable Node lookUp(Node node) {
    if (node.arguments.isEmpty()) {
      return whole(node);
    }
    List<Node> arguments = all(node, this::value);
    if (arguments != null) {
      Node value = entries.get(new Entry(node.head, arguments));
      return value == null && table.isFormula(node) ? table.no : value;
    } else if (!table.isFormula(node) || node.arguments.stream().anyMatch(this::isMissing)) {
      return null;
    }
    for (Node known : applications(node.head)) {
      if (whole(known).equals(table.yes) && matches(node, known)) {
        return null;
      }
    }
    return table.no;
  }

  /** Says whether a term may have no value, whatever its free variables are. */
  private boolean isMissing(Node term) {
    return term.kind == Kind.MAKE
        ? term.arguments.stream().anyMatch(this::isMissing)
        : term.kind != Kind.VARIABLE && value(term) == null;
  }

  /** Says whether an application with free variables may be one that was kept. */
  boolean matches(Node pattern, Node known) {
    for (int i = 0; i < known.arguments.size(); i++) {
      if (!fits(pattern.argument(i), value(known.argument(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Says whether a term with free variables may have a value. */
  boolean fits(Node pattern, @Nullable Node value) {
    if (value == null) {
      return false;
    } else if (pattern.isClosed()) {
      return value.equals(value(pattern));
    }
    return pattern.kind != Kind.MAKE
        || (pattern.head.equals(value.head) && matches(pattern, value));
  }

  /** Returns a node's value if its kind and the values of its arguments settle it. */
  private @Nullable Node interpret(Node node, Function<Node, @Nullable Node> values) {
    return switch (node.kind) {
      case TRUE, FALSE, NUMBER -> node;
      case FORALL, VARIABLE, OTHER -> null;
      case TRIGGERED -> values.apply(node.argument(0));
      case AND, OR -> junction(node, values);
      case ITE -> {
        Node condition = values.apply(node.argument(0));
        yield condition == null
            ? null
            : values.apply(node.argument(condition.equals(table.yes) ? 1 : 2));
      }
      default -> {
        List<Node> arguments = all(node, values);
        yield arguments == null ? null : apply(node.head, arguments);
      }
    };
  }

  private @Nullable Node junction(Node node, Function<Node, @Nullable Node> values) {
    Node decisive = table.truth(node.kind == Kind.OR);
    Node result = table.truth(node.kind != Kind.OR);
    for (Node part : node.arguments) {
      Node value = values.apply(part);
      if (value == null) {
        result = null;
      } else if (value.equals(decisive)) {
        return decisive;
      }
    }
    return result;
  }

  private static @Nullable List<Node> all(Node node, Function<Node, @Nullable Node> values) {
    List<Node> all = new ArrayList<>(node.arguments.size());
    for (Node argument : node.arguments) {
      Node value = values.apply(argument);
      if (value == null) {
        return null;
      }
      all.add(value);
    }
    return all;
  }

  private @Nullable Node apply(Head head, List<Node> values) {
    if (head.kind() == Kind.MAKE) {
      return table.of(head, values);
    }
    Node first = values.get(0);
    return switch (head.kind()) {
      case NOT -> table.truth(first.equals(table.no));
      case EQUAL -> table.truth(first.equals(values.get(1)));
      case AT_MOST -> table.truth(first.head.number().compareTo(values.get(1).head.number()) <= 0);
      case PLUS -> fold(values, BigInteger::add);
      case MINUS -> fold(values, BigInteger::subtract);
      case TIMES -> fold(values, BigInteger::multiply);
      case IS -> table.truth(table.constructor(head).make().equals(first.head));
      default -> {
        NodeTable.Constructor owner = table.constructor(head);
        yield owner.make().equals(first.head) ? first.argument(owner.parts().indexOf(head)) : null;
      }
    };
  }

  private Node fold(List<Node> numbers, BinaryOperator<BigInteger> operation) {
    return table.number(numbers.stream().map(n -> n.head.number()).reduce(operation).orElseThrow());
  }
}
