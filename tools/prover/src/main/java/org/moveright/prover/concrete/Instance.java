package org.moveright.prover.concrete;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moveright.prover.concrete.Evaluator.Cell;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/** A spec with a value for each of its constants. */
public final class Instance {
  /** A set of model values is not made larger than this. */
  private static final int LARGEST_SET = 6;

  public final Map<Symbol, Datum> constants;
  public final Evaluator evaluator;
  final Problem problem;
  private final Cell[] cells;
  private final IdentityHashMap<Branch, Stepper> steppers = new IdentityHashMap<>();

  private Instance(Problem problem, Map<Symbol, Datum> constants) {
    this.problem = problem;
    this.constants = constants;
    evaluator = new Evaluator(constants);
    cells = problem.variables.stream().map(evaluator::cell).toArray(Cell[]::new);
  }

  /** Returns the one that the configuration gives, if that has a value for each constant. */
  public static Optional<Instance> configured(Problem problem) {
    Map<Symbol, Term> given = problem.root.configuredValues();
    Map<Symbol, Datum> values = new LinkedHashMap<>();
    // One value may be defined by others, and each round finds at least one more.
    for (int round = 0; round < given.size(); round++) {
      Evaluator sofar = new Evaluator(values);
      given.forEach((constant, term) -> values.put(constant, sofar.code(term).get()));
    }
    return of(problem, constant -> values.getOrDefault(constant, Datum.UNKNOWN));
  }

  /** Returns the one with these values, unless one of them is unknown. */
  public static Optional<Instance> of(Problem problem, Function<Symbol, Datum> value) {
    Map<Symbol, Datum> values = new LinkedHashMap<>();
    problem.constants.forEach(constant -> values.put(constant, value.apply(constant)));
    return values.containsValue(Datum.UNKNOWN)
        ? Optional.empty()
        : Optional.of(new Instance(problem, values));
  }

  /** Returns the first ASSUME that these constants break. */
  public Optional<Term> brokenAssumption() {
    return problem.assumptions.stream().filter(fact -> value(fact).isFalse()).findFirst();
  }

  /** Returns the value of a term that mentions only constants. */
  public Datum value(Term term) {
    return evaluator.code(term).get();
  }

  /** Returns a constant set's members, if it has few. */
  public Optional<Members> finite(Term set) {
    return set.isConstant() && !SetCode.isListedInPart(set) && value(set) instanceof Members all
        ? Optional.of(all)
        : Optional.empty();
  }

  /**
   * Returns instances that differ a little from this one and keep the ASSUMEs: first with one more
   * model value in each set, and then with one number changed. What holds here only by the choice
   * of the constants is likely to fail in one of them.
   */
  public List<Instance> neighbours() {
    Instance larger = this;
    List<Instance> others = new ArrayList<>();
    for (var constant : constants.entrySet()) {
      Symbol symbol = constant.getKey();
      if (constant.getValue() instanceof Members set && set.size() < LARGEST_SET) {
        Optional<Datum> extra = newMember(symbol, set);
        if (extra.isPresent()) {
          larger = larger.with(symbol, set.toggling(extra.get())).orElse(larger);
        }
      } else if (constant.getValue() instanceof Datum.Num number) {
        with(symbol, new Datum.Num(number.value() + 1)).ifPresent(others::add);
        if (number.value() > 0) {
          with(symbol, new Datum.Num(number.value() - 1)).ifPresent(others::add);
        }
      }
    }
    if (!larger.equals(this)) {
      others.add(0, larger);
    }
    return others;
  }

  private Optional<Datum> newMember(Symbol constant, Members set) {
    Datum last = set.size() == 0 ? new Datum.Name(constant.name, true) : set.get(set.size() - 1);
    if (last instanceof Datum.Num number) {
      return Optional.of(new Datum.Num(number.value() + 1));
    }
    if (!(last instanceof Datum.Name name)) {
      return Optional.empty();
    }
    Set<Datum> all = names();
    String stem = name.text().replaceFirst("\\d+$", "");
    return IntStream.iterate(set.size() + 1, i -> i + 1)
        .<Datum>mapToObj(i -> new Datum.Name(stem + i, name.isModelValue()))
        .filter(fresh -> !all.contains(fresh))
        .findFirst();
  }

  /** Returns the names of the model values that are anywhere within the constants. */
  public List<String> modelValues() {
    return names().stream()
        .filter(name -> ((Datum.Name) name).isModelValue())
        .map(Datum::toString)
        .toList();
  }

  private Set<Datum> names() {
    Set<Datum> names = new TreeSet<>();
    Deque<Datum> unopened = new ArrayDeque<>(constants.values());
    while (!unopened.isEmpty()) {
      Datum value = unopened.remove();
      if (value instanceof Members set) {
        unopened.addAll(set.list());
      } else if (value instanceof Table table) {
        unopened.add(table.domain);
        unopened.addAll(table.results());
      } else if (value instanceof Datum.Name) {
        names.add(value);
      }
    }
    return names;
  }

  private Optional<Instance> with(Symbol changed, Datum value) {
    return of(problem, c -> c.equals(changed) ? value : requireNonNull(constants.get(c)))
        .filter(other -> other.brokenAssumption().isEmpty());
  }

  /** Returns the state with these values, unless one of them is unknown. */
  public Optional<State> state(Function<Symbol, Datum> value) {
    List<Datum> values = problem.variables.stream().map(value).toList();
    return values.contains(Datum.UNKNOWN)
        ? Optional.empty()
        : Optional.of(new State(this, Table.tuple(values)));
  }

  void load(Table values) {
    for (int i = 0; i < cells.length; i++) {
      cells[i].value = values.results[i];
    }
  }

  public Stepper stepper(Branch branch) {
    return steppers.computeIfAbsent(branch, any -> new Stepper(this, branch));
  }

  /** Returns formulas which say that the constants have these values. */
  public List<Term> facts() {
    return constants.entrySet().stream().map(c -> equation(c.getKey(), c.getValue())).toList();
  }

  Term equation(Symbol symbol, Datum value) {
    Place at = symbol.place;
    return Term.of(
        Op.EQUAL, at, Term.of(symbol, at), Conversions.toTerm(value, problem.layouts, at));
  }

  /** Returns the constants as a configuration gives them, but for the plain model values. */
  @Override
  public String toString() {
    return constants.entrySet().stream()
        .filter(constant -> !constant.getKey().name.equals(constant.getValue().toString()))
        .map(constant -> constant.getKey().name + " = " + constant.getValue())
        .collect(joining(", "));
  }
}
