package org.moveright.prover.concrete;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.concrete.Evaluator.Cell;
import org.moveright.prover.concrete.Evaluator.Code;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;

/** Takes the steps of one branch of an action, in one instance. */
public final class Stepper {
  /** How many members are tried of a set that is too large to list. */
  private static final int DRAWS = 6;

  /** How many choices one search may make. */
  private static final int MOST_CHOICES = 20_000;

  /** A guard, or else a cell and its value or the set to choose that from. */
  private record Move(Term source, Code code, @Nullable Cell cell, boolean chooses) {}

  private final Instance instance;
  private final Branch branch;
  private final List<Move> moves = new ArrayList<>();
  private final Code result;
  private int choicesLeft;
  private boolean metUnknown;

  Stepper(Instance instance, Branch branch) {
    this.instance = instance;
    this.branch = branch;
    Set<Symbol> given = new HashSet<>();
    List<Term> facts = new ArrayList<>();
    branch.facts().forEach(fact -> facts.addAll(fact.conjuncts()));
    while (!facts.isEmpty()) {
      moves.add(takeMove(facts, given));
    }
    List<Symbol> variables = instance.problem.variables;
    Code[] after =
        variables.stream()
            .map(Symbol::primed)
            .<Code>map(x -> given.contains(x) ? instance.evaluator.cell(x) : () -> Datum.UNKNOWN)
            .toArray(Code[]::new);
    Members positions = Members.between(1, variables.size());
    result = Evaluator.combining(after, values -> new Table(positions, values));
  }

  /** A guard goes as early as it can, and a choice as late. */
  private Move takeMove(List<Term> facts, Set<Symbol> given) {
    Evaluator e = instance.evaluator;
    Predicate<Term> isReady =
        term ->
            term.free.stream()
                .allMatch(
                    x -> x.kind == Kind.CONSTANT || x.kind == Kind.VARIABLE || given.contains(x));
    for (Term fact : List.copyOf(facts)) {
      if (isReady.test(fact)) {
        facts.remove(fact);
        return new Move(fact, e.code(fact), null, false);
      }
    }
    for (Op op : List.of(Op.EQUAL, Op.IN)) {
      for (Term fact : List.copyOf(facts)) {
        for (int side = 0; fact.op == op && side < (op == Op.EQUAL ? 2 : 1); side++) {
          Term target = fact.operand(side).bare();
          Term source = fact.operand(1 - side);
          if (target.op == Op.SYMBOL && isReady.test(source)) {
            // What is drawn may be no member, so there the fact is still to be tested.
            if (op == Op.EQUAL || instance.finite(source).isPresent()) {
              facts.remove(fact);
            }
            given.add(target.symbol());
            return new Move(source, e.code(source), e.cell(target.symbol()), op == Op.IN);
          }
        }
      }
    }
    return new Move(facts.remove(0), () -> Datum.UNKNOWN, null, false);
  }

  /**
   * Shows each state that a step leads to, in a random order, until one is accepted.
   *
   * @param from null for the initial predicate
   * @return whether one was accepted
   */
  public boolean anyStep(@Nullable State from, Random random, Predicate<State> accept) {
    return anyWay(
        from,
        random,
        () -> result.get() instanceof Table after && accept.test(new State(instance, after)));
  }

  /** Says whether all the branch's facts can hold, even if they leave variables without a value. */
  public boolean isEnabled(State from, Random random) {
    return anyWay(from, random, () -> true);
  }

  /** Says whether a step would give a variable a value that TLA+ leaves open. */
  public boolean hasOpenStep(State from, Random random) {
    anyWay(from, random, () -> false);
    return metUnknown;
  }

  /** Returns an action's name, with its arguments in the step that was last accepted. */
  public String call(Action action) {
    return branch.arguments().stream()
        .map(term -> instance.evaluator.code(term).get().toString())
        .collect(
            Collectors.collectingAndThen(
                joining(", "), all -> action.name() + (all.isEmpty() ? "" : "(" + all + ")")));
  }

  private boolean anyWay(@Nullable State from, Random random, BooleanSupplier accept) {
    Runnable reload = from == null ? () -> {} : from::load;
    reload.run();
    choicesLeft = MOST_CHOICES;
    metUnknown = false;
    return go(
        0,
        random,
        () -> {
          boolean accepted = accept.getAsBoolean();
          reload.run();
          return accepted;
        });
  }

  private boolean go(int index, Random random, BooleanSupplier accept) {
    if (index == moves.size()) {
      return accept.getAsBoolean();
    }
    Move move = moves.get(index);
    Datum value = move.code.get();
    if (move.cell == null) {
      return value.isTrue() && go(index + 1, random, accept);
    } else if (!move.chooses) {
      move.cell.value = value;
      metUnknown |= value.isUnknown();
      return !value.isUnknown() && go(index + 1, random, accept);
    }
    int count = value instanceof Members set ? set.size() : DRAWS;
    int first = count == 0 ? 0 : random.nextInt(count);
    for (int i = 0; i < count && choicesLeft-- > 0; i++) {
      move.cell.value =
          value instanceof Members set
              ? set.get((first + i) % count)
              : instance.evaluator.sets.draw(move.source, random);
      if (!move.cell.value.isUnknown() && go(index + 1, random, accept)) {
        return true;
      }
    }
    return false;
  }
}
