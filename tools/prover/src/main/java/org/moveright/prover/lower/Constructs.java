package org.moveright.prover.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.StringNode;

/** Lowers one use of TLA+'s own syntax: the operators whose names in SANY begin with a dollar. */
final class Constructs {
  /** One {@code x \in S}, or one {@code <<x, y>> \in S}. */
  private record Bound(List<FormalParamNode> names, boolean isTuple, Term set) {}

  private final Lowering lowering;
  private final OpApplNode node;
  private final Scope scope;
  private final Place place;

  Constructs(Lowering lowering, OpApplNode node, Scope scope) {
    this.lowering = lowering;
    this.node = node;
    this.scope = scope;
    place = lowering.place(node);
  }

  Term lower() {
    String name = node.getOperator().getName().toString();
    return switch (name) {
      case "$ConjList" -> Term.of(Op.AND, place, operands());
      case "$DisjList" -> Term.of(Op.OR, place, operands());
      case "$IfThenElse" -> Term.of(Op.IF, place, operands());
      case "$Case" -> cases(0);
      case "$Nop" -> operands().get(0);
      case "$SetEnumerate" -> Term.of(Op.LISTED, place, operands());
      case "$SetOfFcns" -> Term.of(Op.FUNCTIONS, place, operands());
      case "$FcnApply" -> recursiveSum().orElseGet(() -> Term.of(Op.APPLY, place, operands()));
      case "$RcdSelect" -> Term.of(Op.APPLY, place, operands());
      case "$Tuple" -> tuple(Op.RECORD, operands());
      case "$CartesianProd" -> tuple(Op.RECORDS, operands());
      case "$RcdConstructor" -> record(Op.RECORD);
      case "$SetOfRcds" -> record(Op.RECORDS);
      case "$BoundedExists", "$UnboundedExists" -> nested(Op.EXISTS, bounds(), scope);
      case "$BoundedForall", "$UnboundedForall" -> nested(Op.FORALL, bounds(), scope);
      case "$BoundedChoose", "$UnboundedChoose" -> single(Op.CHOOSE);
      case "$SubsetOf" -> single(Op.FILTER);
      case "$SetOfAll" -> nested(Op.UNION_OVER, bounds(), scope);
      case "$FcnConstructor", "$NonRecursiveFcnSpec" -> single(Op.FUNCTION);
      case "$Except" -> except();
      case "$SquareAct" ->
          Term.of(Op.OR, place, operand(node, 0), Operators.unchanged(operand(node, 1), place));
      case "$AngleAct" ->
          Term.of(
              Op.AND,
              place,
              operand(node, 0),
              Operators.unchanged(operand(node, 1), place).negated());
      case "$RecursiveFcnSpec" -> throw place.outsideTheFragment("a recursive function");
      default -> throw place.outsideTheFragment(name.substring(1));
    };
  }

  private Term operand(OpApplNode of, int index) {
    return lowering.lower(of.getArgs()[index], scope);
  }

  private List<Term> operands() {
    return Arrays.stream(node.getArgs()).map(arg -> lowering.lower(arg, scope)).toList();
  }

  private Optional<Term> recursiveSum() {
    return node.getArgs()[0] instanceof OpApplNode use
            && use.getOperator() instanceof OpDefNode function
            && function.getBody() instanceof OpApplNode definition
            && Lowering.isA(definition, "$RecursiveFcnSpec")
            && function.getArity() == 0
            && !lowering.isRedefined(function)
        ? lowering.asSum(
            place, sums -> sums.ofFunction(function, definition, operand(node, 1), scope))
        : Optional.empty();
  }

  /** As in TLC, the first arm that applies is taken. */
  private Term cases(int from) {
    if (from == node.getArgs().length) {
      return Term.of(Op.UNSPECIFIED, place);
    }
    OpApplNode arm = (OpApplNode) node.getArgs()[from];
    return arm.getArgs()[0] == null
        ? operand(arm, 1)
        : Term.of(Op.IF, place, operand(arm, 0), operand(arm, 1), cases(from + 1));
  }

  private Term tuple(Op op, List<Term> parts) {
    List<String> fields = IntStream.rangeClosed(1, parts.size()).mapToObj(String::valueOf).toList();
    return Term.of(op, place, fields, parts);
  }

  private Term record(Op op) {
    Map<String, Term> fields = new TreeMap<>();
    for (ExprOrOpArgNode arg : node.getArgs()) {
      OpApplNode pair = (OpApplNode) arg;
      fields.put(((StringNode) pair.getArgs()[0]).getRep().toString(), operand(pair, 1));
    }
    return Term.of(op, place, List.copyOf(fields.keySet()), List.copyOf(fields.values()));
  }

  private List<Bound> bounds() {
    List<Bound> bounds = new ArrayList<>();
    if (node.getBdedQuantBounds() == null || node.getBdedQuantBounds().length == 0) {
      for (FormalParamNode name : node.getUnbdedQuantSymbols()) {
        bounds.add(new Bound(List.of(name), false, Term.of(Op.EVERYTHING, place)));
      }
      return bounds;
    }
    for (int i = 0; i < node.getBdedQuantBounds().length; i++) {
      Term set = lowering.lower(node.getBdedQuantBounds()[i], scope);
      List<FormalParamNode> names = List.of(node.getBdedQuantSymbolLists()[i]);
      if (node.isBdedQuantATuple()[i]) {
        bounds.add(new Bound(names, true, tuplesIn(set, names.size())));
      } else {
        names.forEach(name -> bounds.add(new Bound(List.of(name), false, set)));
      }
    }
    return bounds;
  }

  /**
   * A pattern {@code <<x, y>>} takes only the members that are pairs. A function keeps its domain.
   */
  private Term tuplesIn(Term set, int length) {
    Term product = set.bare();
    if (Lowering.isA(node, "$FcnConstructor")
        || Lowering.isA(node, "$NonRecursiveFcnSpec")
        || (product.op == Op.RECORDS
            && product.operands.size() == length
            && Term.isTuple(product.words))) {
      return set;
    }
    return Term.over(
        Op.FILTER,
        set,
        place,
        x ->
            Term.of(
                Op.EQUAL,
                place,
                x,
                tuple(
                    Op.RECORD,
                    IntStream.range(0, length).mapToObj(i -> component(x, i)).toList())));
  }

  private Term nested(Op op, List<Bound> bounds, Scope outer) {
    if (bounds.isEmpty()) {
      Term body = lowering.lower(node.getArgs()[0], outer);
      return op == Op.UNION_OVER ? Term.of(Op.LISTED, place, body) : body;
    }
    Bound first = bounds.get(0);
    Symbol symbol = symbol(first);
    Scope inner = outer.inner();
    bind(first, Term.of(symbol, place), inner);
    return Term.binding(
        op, symbol, place, first.set(), nested(op, bounds.subList(1, bounds.size()), inner));
  }

  /** Several bounds make one, over their product: {@code f[a, b]} is {@code f[<<a, b>>]}. */
  private Term single(Op op) {
    List<Bound> bounds = bounds();
    Symbol symbol = symbol(bounds.get(0));
    Term value = Term.of(symbol, place);
    Scope inner = scope.inner();
    for (int i = 0; i < bounds.size(); i++) {
      bind(bounds.get(i), bounds.size() == 1 ? value : component(value, i), inner);
    }
    List<Term> sets = bounds.stream().map(Bound::set).toList();
    Term set = sets.size() == 1 ? sets.get(0) : tuple(Op.RECORDS, sets);
    return Term.binding(op, symbol, place, set, lowering.lower(node.getArgs()[0], inner));
  }

  private Symbol symbol(Bound bound) {
    String names =
        String.join(", ", bound.names().stream().map(n -> n.getName().toString()).toList());
    return new Symbol(bound.isTuple() ? "<<" + names + ">>" : names, Symbol.Kind.BOUND, place);
  }

  private void bind(Bound bound, Term value, Scope inner) {
    for (int i = 0; i < bound.names().size(); i++) {
      inner.bind(bound.names().get(i), bound.isTuple() ? component(value, i) : value);
    }
  }

  private Term component(Term tuple, int index) {
    return Term.of(Op.APPLY, place, tuple, Term.literal(Op.NUMBER, place, index + 1));
  }

  private Term except() {
    Term function = operand(node, 0);
    for (int i = 1; i < node.getArgs().length; i++) {
      function = except(function, (OpApplNode) node.getArgs()[i], 0);
    }
    return function;
  }

  /** {@code ![a][b] = e} is {@code ![a] = [@ EXCEPT ![b] = e]}. */
  private Term except(Term old, OpApplNode change, int depth) {
    OpApplNode path = (OpApplNode) change.getArgs()[0];
    if (depth == path.getArgs().length) {
      Scope inner = scope.inner();
      inner.bind(change, old);
      return lowering.lower(change.getArgs()[1], inner);
    }
    Symbol at = new Symbol("@", Symbol.Kind.BOUND, place);
    Term value = except(Term.of(at, place), change, depth + 1);
    return Term.binding(Op.EXCEPT, at, place, old, operand(path, depth), value);
  }
}
