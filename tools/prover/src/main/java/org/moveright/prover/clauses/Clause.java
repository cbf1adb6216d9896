package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Evaluator;
import org.moveright.prover.concrete.Evaluator.Cell;
import org.moveright.prover.concrete.Evaluator.Code;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.Members;
import org.moveright.prover.concrete.State;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** That for all values of some variables, one of some literals is true. */
public final class Clause {
  /** A variable, and the set that it ranges over. */
  public record Binder(Symbol variable, Term set) {}

  /** An atom, or its denial. */
  public record Literal(Term atom, boolean isPositive) {
    public Term term() {
      return isPositive ? atom : atom.negated();
    }

    public Literal opposite() {
      return new Literal(atom, !isPositive);
    }
  }

  public final List<Binder> binders;
  public final List<Literal> literals;

  /** How much it takes to read. */
  public final int weight;

  /** How many choices of its variables have been tried. */
  long work;

  private final Term term;
  private final Map<Instance, Check> checks = new HashMap<>();

  Clause(List<Binder> binders, List<Literal> literals, int weight) {
    this.binders = binders;
    this.literals = literals;
    this.weight = weight;
    List<Term> parts = literals.stream().map(Literal::term).toList();
    term = quantifying(Term.of(Op.OR, parts.get(0).place, parts));
  }

  public static List<Clause> heaviestFirst(List<Clause> clauses) {
    return clauses.stream().sorted(Comparator.comparingInt(clause -> -clause.weight)).toList();
  }

  /** Returns a formula under this one's quantifiers. */
  public Term quantifying(Term body) {
    Term formula = body;
    for (int i = binders.size() - 1; i >= 0; i--) {
      formula =
          Term.binding(Op.FORALL, binders.get(i).variable, body.place, binders.get(i).set, formula);
    }
    return formula;
  }

  public Term term() {
    return term;
  }

  /**
   * Returns the clauses that leave one label out of each condition {@code x \in {a, b}} that has
   * it.
   */
  public List<Clause> withFewerLabels() {
    Predicate<Literal> isSet =
        one ->
            !one.isPositive
                && one.atom.op == Op.IN
                && one.atom.last().op == Op.LISTED
                && one.atom.last().operands.size() > 1;
    List<Clause> narrower = new ArrayList<>();
    for (Term label :
        literals.stream()
            .filter(isSet)
            .flatMap(one -> one.atom.last().operands.stream())
            .distinct()
            .toList()) {
      List<Literal> fewer = new ArrayList<>();
      for (Literal one : literals) {
        List<Term> rest =
            isSet.test(one)
                ? one.atom.last().operands.stream().filter(it -> !it.equals(label)).toList()
                : List.of();
        fewer.add(
            rest.isEmpty() ? one : new Literal(Labels.test(one.atom.operand(0), rest), false));
      }
      if (!fewer.equals(literals)) {
        narrower.add(new Clause(binders, fewer, weight));
      }
    }
    return narrower;
  }

  /**
   * Says whether it is surely true. If not, the variables' cells hold values for which it fails.
   */
  public boolean holdsIn(State state) {
    state.load();
    return checks.computeIfAbsent(state.instance(), Check::new).holds(0);
  }

  /** Each literal is tried as soon as its variables have values. */
  private final class Check {
    private final Cell[] cells;
    private final Code[] sets;
    private final Code[][] atoms = new Code[binders.size() + 1][];
    private final Datum[][] wanted = new Datum[atoms.length][];

    Check(Instance instance) {
      Evaluator e = instance.evaluator;
      cells = binders.stream().map(binder -> e.cell(binder.variable)).toArray(Cell[]::new);
      sets = binders.stream().map(binder -> e.code(binder.set)).toArray(Code[]::new);
      for (int depth = 0; depth < atoms.length; depth++) {
        int here = depth;
        List<Literal> ready = literals.stream().filter(one -> depthOf(one) == here).toList();
        atoms[depth] = ready.stream().map(one -> e.code(one.atom)).toArray(Code[]::new);
        wanted[depth] = ready.stream().map(one -> Datum.of(one.isPositive)).toArray(Datum[]::new);
      }
    }

    private int depthOf(Literal literal) {
      int depth = binders.size();
      while (depth > 0 && !literal.atom.free.contains(binders.get(depth - 1).variable)) {
        depth--;
      }
      return depth;
    }

    boolean holds(int depth) {
      for (int i = 0; i < atoms[depth].length; i++) {
        if (atoms[depth][i].get().equals(wanted[depth][i])) {
          return true;
        }
      }
      if (depth == cells.length || !(sets[depth].get() instanceof Members set)) {
        return false;
      }
      work += set.size();
      for (int i = 0; i < set.size(); i++) {
        cells[depth].value = set.get(i);
        if (!holds(depth + 1)) {
          return false;
        }
      }
      return true;
    }
  }
}
