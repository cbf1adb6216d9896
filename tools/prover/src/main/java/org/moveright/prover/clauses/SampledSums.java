package org.moveright.prover.clauses;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Accesses.Access;
import org.moveright.prover.clauses.Clause.Binder;
import org.moveright.prover.clauses.Sort.Trait;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Evaluator;
import org.moveright.prover.concrete.Members;
import org.moveright.prover.concrete.State;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * Reads linear equations off the samples, such as {@code free + Len(buffer) = Capacity} or {@code
 * readers = Cardinality({t \in Threads : pc[t] \in S})}. They are too many to try one by one.
 */
final class SampledSums {
  private static final int MOST_STATES = 1500;
  private static final int MOST_COLUMNS = 48;
  private static final int MOST_TERMS = 6;
  private static final int LARGEST_FACTOR = 2;

  private final List<State> states;
  private final List<Access> accesses;
  private final List<Domain> domains;

  /** The numbers that have no variable: counters, constants and sizes. */
  private final List<Term> ground = new ArrayList<>();

  SampledSums(
      Problem problem,
      List<Access> accesses,
      List<Domain> domains,
      List<State> samples,
      boolean withSizes) {
    this.accesses = accesses.stream().filter(access -> access.level() == 1).toList();
    this.domains = domains;
    states = samples.subList(0, Math.min(samples.size(), MOST_STATES));
    ground.addAll(counters(List.of()));
    if (ground.isEmpty()) {
      return;
    }
    for (Symbol constant : problem.constants) {
      if (!states.isEmpty()
          && states.get(0).instance().constants.get(constant) instanceof Datum.Num) {
        ground.add(Term.of(constant, constant.place));
      }
    }
    if (withSizes) {
      addSizes();
    }
  }

  private void addSizes() {
    for (Access set : accesses) {
      if (set.sort().has(Sort.MEMBER) && set.term().op == Op.SYMBOL && set.variables().isEmpty()) {
        ground.add(Term.of(Op.CARDINALITY, set.term().place, set.term()));
      }
    }
    for (Domain domain : domains) {
      if (domain.set().isConstant()) {
        conditions(List.of(domain.variables().get(0)))
            .forEach(test -> ground.add(count(domain, test)));
      }
    }
  }

  private List<Term> counters(List<Symbol> variables) {
    return accesses.stream()
        .filter(
            one ->
                one.sort().is(Trait.COUNTED)
                    && one.sort().isScalar()
                    && one.variables().equals(variables))
        .map(Access::term)
        .toList();
  }

  /** Returns the tests of a Boolean, and of a label for each of its values. */
  private List<Term> conditions(List<Symbol> variables) {
    List<Term> tests = new ArrayList<>();
    for (Access one : accesses) {
      if (one.readsState() && one.variables().equals(variables)) {
        if (one.sort().is(Trait.TRUTH)) {
          tests.add(one.term());
        } else if (one.sort().isScalar() && !one.sort().is(Trait.ORDERED)) {
          one.sort().landmarks().stream()
              .forEach(label -> tests.add(Term.of(Op.EQUAL, label.place, one.term(), label)));
        }
      }
    }
    return tests;
  }

  private static Term count(Domain domain, Term test) {
    Term passing = Witnesses.bound(Op.FILTER, domain.variables().get(0), domain.set(), test);
    return Term.of(Op.CARDINALITY, test.place, passing);
  }

  /** Gives the equations that hold everywhere, and perhaps those that hold under some condition. */
  void addTo(Consumer<Term> atoms, boolean conditional) {
    addTo(atoms, conditional, List.of(), List.of());
    for (Domain domain : domains) {
      List<Symbol> own =
          Stream.concat(
                  Language.variablesOf(domain.set()).stream(), Stream.of(domain.variables().get(0)))
              .toList();
      if (own.size() == 1) {
        addTo(atoms, conditional, own, List.of(new Binder(own.get(0), domain.set())));
      }
    }
  }

  private void addTo(
      Consumer<Term> atoms, boolean conditional, List<Symbol> variables, List<Binder> binders) {
    List<Term> columns =
        Stream.concat(
                ground.stream().limit(MOST_COLUMNS),
                variables.isEmpty() ? Stream.empty() : counters(variables).stream())
            .toList();
    if (columns.size() > 1) {
      Term always = Term.of(Op.AND, columns.get(0).place);
      for (Term condition :
          Stream.concat(
                  Stream.of(always), conditional ? conditions(variables).stream() : Stream.empty())
              .toList()) {
        for (long[] factors : relations(columns, binders, condition)) {
          equation(columns, factors).ifPresent(atoms);
        }
      }
    }
  }

  /** Returns a basis of the factors that make every row's sum zero. The first is that of 1. */
  private List<long[]> relations(List<Term> columns, List<Binder> binders, Term condition) {
    List<long[]> basis = new ArrayList<>();
    for (int i = 0; i <= columns.size(); i++) {
      basis.add(new long[columns.size() + 1]);
      basis.get(i)[i] = 1;
    }
    int rows = 0;
    for (State state : states) {
      Evaluator e = state.load();
      Datum range =
          binders.isEmpty() ? Members.of(List.of(Datum.TRUE)) : e.code(binders.get(0).set()).get();
      for (Datum value : range instanceof Members set ? set.list() : List.<Datum>of()) {
        binders.forEach(binder -> e.cell(binder.variable()).value = value);
        if (e.code(condition).get().isTrue()) {
          List<Datum> row = columns.stream().map(column -> e.code(column).get()).toList();
          if (row.stream().allMatch(Datum.Num.class::isInstance)) {
            rows++;
            narrow(
                basis,
                LongStream.concat(
                        LongStream.of(1), row.stream().mapToLong(x -> ((Datum.Num) x).value()))
                    .toArray());
          }
        }
      }
    }
    return rows == 0
        ? List.of()
        : basis.stream().map(factors -> shortened(factors, basis)).toList();
  }

  /** Adds other relations to one, or takes them away, for as long as that leaves fewer terms. */
  private static long[] shortened(long[] factors, List<long[]> basis) {
    for (long[] other : basis) {
      for (int sign : List.of(1, -1)) {
        long[] sum =
            IntStream.range(0, factors.length)
                .mapToLong(i -> factors[i] + sign * other[i])
                .toArray();
        if (terms(sum) > 0 && terms(sum) < terms(factors)) {
          return shortened(sum, basis);
        }
      }
    }
    return factors;
  }

  private static long terms(long[] factors) {
    return LongStream.of(factors).map(Math::abs).sum();
  }

  /** One step of Gaussian elimination, in whole numbers. */
  private static void narrow(List<long[]> basis, long[] row) {
    long[] pivot = null;
    long pivotSum = 0;
    for (long[] factors : List.copyOf(basis)) {
      long sum = IntStream.range(0, row.length).mapToLong(i -> factors[i] * row[i]).sum();
      if (sum != 0 && pivot == null) {
        pivot = factors;
        pivotSum = sum;
        basis.remove(factors);
      } else if (sum != 0 && pivot != null) {
        BigInteger divisor = BigInteger.ZERO;
        for (int i = 0; i < row.length; i++) {
          factors[i] = factors[i] * pivotSum - pivot[i] * sum;
          divisor = divisor.gcd(BigInteger.valueOf(factors[i]));
        }
        for (int i = 0; i < row.length && divisor.signum() > 0; i++) {
          factors[i] /= divisor.longValue();
        }
      }
    }
  }

  private static Optional<Term> equation(List<Term> columns, long[] factors) {
    Place at = columns.get(0).place;
    List<List<Term>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 1; i < factors.length; i++) {
      if (Math.abs(factors[i]) > LARGEST_FACTOR) {
        return Optional.empty();
      }
      Term column = columns.get(i - 1);
      Term twice = Term.of(Op.TIMES, at, Term.literal(Op.NUMBER, at, LARGEST_FACTOR), column);
      if (factors[i] != 0) {
        addSummand(sides.get(factors[i] > 0 ? 0 : 1), Math.abs(factors[i]) == 1 ? column : twice);
      }
    }
    int count = sides.get(0).size() + sides.get(1).size();
    if (count < 2 || count > MOST_TERMS || Math.abs(factors[0]) > LARGEST_FACTOR) {
      return Optional.empty();
    } else if (factors[0] != 0) {
      sides.get(factors[0] > 0 ? 0 : 1).add(Term.literal(Op.NUMBER, at, Math.abs(factors[0])));
    }
    List<Term> sums =
        sides.stream()
            .sorted(
                Comparator.comparingInt(side -> side.isEmpty() ? Integer.MAX_VALUE : side.size()))
            .map(
                side ->
                    side.stream()
                        .reduce((a, b) -> Term.of(Op.PLUS, at, a, b))
                        .orElse(Term.literal(Op.NUMBER, at, 0)))
            .toList();
    return Optional.of(Term.of(Op.EQUAL, at, sums));
  }

  /** The counts of the threads at two labels make one count, of those at either. */
  private static void addSummand(List<Term> side, Term summand) {
    Term previous = side.isEmpty() ? summand : side.get(side.size() - 1);
    if (side.isEmpty() || !countsLabels(previous) || !countsLabels(summand)) {
      side.add(summand);
      return;
    }
    Term set = previous.last();
    Term test = set.last();
    Term more =
        summand
            .last()
            .last()
            .replacing(Map.of(summand.last().symbol(), Term.of(set.symbol(), set.place)));
    if (!test.operand(0).isSameAs(more.operand(0))) {
      side.add(summand);
      return;
    }
    List<Term> labels =
        new ArrayList<>(test.op == Op.IN ? test.last().operands : List.of(test.last()));
    labels.add(more.last());
    Term either = Term.of(Op.IN, set.place, test.operand(0), Term.of(Op.LISTED, set.place, labels));
    side.set(
        side.size() - 1,
        previous.withOperands(List.of(set.withOperands(List.of(set.operand(0), either)))));
  }

  private static boolean countsLabels(Term term) {
    return term.op == Op.CARDINALITY
        && term.last().op == Op.FILTER
        && Set.of(Op.EQUAL, Op.IN).contains(term.last().last().op);
  }
}
