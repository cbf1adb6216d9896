package org.moveright.prover.solve;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.prover.concrete.Conversions;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.encode.EncodedStep;
import org.moveright.prover.encode.Encoding;
import org.moveright.prover.encode.Size;
import org.moveright.prover.encode.SymbolicValue;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * Answers many questions about the steps of one instance, each with other lemmas. An answer says
 * nothing of other instances, and may miss steps of this one.
 */
public final class InstanceSolver implements AutoCloseable {
  private static final int LONGEST_SEQUENCE = 4;

  /** The most members of a set whose candidates cannot be listed, in a spec with no sequence. */
  private static final int LARGEST_SET = 6;

  private static final int EFFORT = 6_000_000;

  /** Numbers are kept below this where they can be, since the samples have few larger ones. */
  private static final int SMALL = 4;

  /** Whether there is a step of the kind that was asked for. */
  public sealed interface Answer {}

  /** There is none, if these of the lemmas hold before it. */
  public record None(List<Term> needed) implements Answer {}

  /** There is one. A state is missing where it has no finite value. */
  public record Found(Optional<State> before, Optional<State> after) implements Answer {}

  public record Unknown() implements Answer {}

  private final Instance instance;
  private final boolean isInitial;
  private final List<Term> types;
  private final EncodedStep step;
  private final Encoding e;
  private final Z3Run run;
  private final Notation notation;
  private final Map<Symbol, Supplier<String>> texts = new HashMap<>();
  private final Map<BoolExpr, BoolExpr> switches = new HashMap<>();
  private final Set<BoolExpr> axioms = new HashSet<>();
  private final BoolExpr typedAfter;
  private final BoolExpr small;

  /**
   * Encodes the steps of a branch from the states that satisfy the invariant.
   *
   * @param isInitial whether they are steps from nowhere
   * @throws Encoding.AbandonedException if the instance is too large
   */
  public InstanceSolver(
      Context z3,
      Universe universe,
      Problem problem,
      Instance instance,
      Branch branch,
      boolean isInitial,
      Instant deadline) {
    this.instance = instance;
    this.isInitial = isInitial;
    types = problem.types();
    boolean hasSequences = types.stream().anyMatch(type -> type.has(Op.SEQUENCES));
    e =
        new Encoding(
            z3, universe, Size.upTo(hasSequences ? LONGEST_SEQUENCE : LARGEST_SET), () -> deadline);
    // The types give the state after its shape. They are asserted only for other goals.
    List<Term> after = types.stream().map(Term::primed).toList();
    List<Term> facts = Stream.concat(after.stream(), branch.facts().stream()).toList();
    step =
        new EncodedStep(
            e,
            instance.facts(),
            isInitial ? List.of() : problem.invariant(),
            new Branch(branch.parameters(), List.of(), facts));
    List<BoolExpr> typed = after.stream().map(step.translator::truth).toList();
    run = new Z3Run(EFFORT, Z3Run.Style.USUAL, deadline);
    run.add(step.hypotheses.stream().filter(fact -> !typed.contains(fact)).toList());
    typedAfter = switchFor(e.logic.and(typed.toArray(BoolExpr[]::new)));
    notation = new Notation(e, run);
    for (Symbol variable : problem.variables) {
      texts.put(variable.primed(), notation.of(step.value(variable.primed())));
      if (!isInitial) {
        texts.put(variable, notation.of(step.value(variable)));
      }
    }
    small = switchFor(e.logic.and(e.unknowns.within(-1, SMALL).toArray(BoolExpr[]::new)));
  }

  /** Returns a Boolean that makes a fact hold when it is assumed. */
  private BoolExpr switchFor(BoolExpr fact) {
    return switches.computeIfAbsent(
        fact,
        any -> {
          BoolExpr on = (BoolExpr) e.logic.fresh("switch", e.logic.z3.getBoolSort());
          run.add(List.of(e.logic.implies(on, fact)));
          return on;
        });
  }

  /** Looks for a step from a state in which some lemmas hold, after which a goal does not. */
  public Answer breaking(Term goal, List<Term> lemmas) {
    List<BoolExpr> assumed = new ArrayList<>();
    try {
      lemmas.forEach(lemma -> assumed.add(switchFor(step.translator.truth(lemma))));
      assumed.add(switchFor(e.logic.not(step.translator.truth(goal.primed()))));
    } catch (Encoding.AbandonedException tooLarge) {
      return new Unknown();
    }
    if (!types.contains(goal)) {
      assumed.add(typedAfter);
    }
    run.add(e.logic.axioms.stream().filter(axioms::add).toList());
    Status status = run.check(Stream.concat(assumed.stream(), Stream.of(small)).toList());
    if (status == Status.UNSATISFIABLE && run.needed(small)) {
      status = run.check(assumed);
    }
    return switch (status) {
      case SATISFIABLE -> found();
      case UNSATISFIABLE ->
          new None(
              IntStream.range(0, lemmas.size())
                  .filter(i -> run.needed(assumed.get(i)))
                  .mapToObj(lemmas::get)
                  .toList());
      default -> new Unknown();
    };
  }

  private Found found() {
    instance.modelValues().forEach(name -> notation.name(new SymbolicValue.ModelValue(name), name));
    Function<Symbol, Datum> value = x -> Conversions.parse(requireNonNull(texts.get(x)).get());
    return new Found(
        isInitial ? Optional.empty() : instance.state(value),
        instance.state(variable -> value.apply(variable.primed())));
  }

  @Override
  public void close() {
    run.close();
  }
}
