package org.moveright.prover.system;

import static tla2sany.semantic.LevelConstants.VariableLevel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.moveright.harness.BadInputException;
import org.moveright.prover.Premises;
import org.moveright.prover.ProofRequest;
import org.moveright.prover.lower.ConfiguredFacts;
import org.moveright.prover.lower.Lowering;
import org.moveright.prover.lower.Overrides;
import org.moveright.prover.lower.Vocabulary;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;
import org.moveright.tla.user.ParsedSpec;
import tla2sany.semantic.AssumeNode;

/** The parts of a spec that a proof is about. All of them lie within the fragment. */
public final class Problem {
  private static final String TYPE_INVARIANT =
      "(?i)\\w*types?_?(ok|inv|invariants?|correct|correctness|check|safe|safety)|types|typing";

  public final List<Symbol> constants;
  public final List<Symbol> variables;
  public final List<Term> assumptions = new ArrayList<>();
  public final Action init;
  public final Place initPlace;
  public final List<Action> actions;
  public final List<Conjunct> conjuncts;

  public final List<Lemma> lemmas = new ArrayList<>();

  /** What was decided on the user's behalf. */
  public final List<String> notes = new ArrayList<>();

  /** The fields of each kind of record and tuple that is made anywhere. */
  public final Set<List<String>> layouts = new LinkedHashSet<>();

  /** The invariant's name, after that of the type invariant if it leaves that out. */
  public final List<String> goalNames;

  public final Premises premises;

  /** The initial predicate and the next-state action, each as one formula. */
  public final Term start;

  public final Term next;

  public final RootModule root;

  private final Vocabulary vocabulary;
  private final Set<Symbol> perhapsInfinite;

  /** Says whether a proof may use a definition. */
  public static boolean mayUse(String name, ProofRequest request) {
    return List.of(request.invariant(), request.init(), request.next()).contains(name)
        || request.lemmas().contains(name)
        || mayGuess(name);
  }

  /** Says whether a definition may be taken for a part of the system by its name alone. */
  public static boolean mayGuess(String name) {
    return name.matches(TransitionSystem.USUAL_NAMES) || name.matches(TYPE_INVARIANT);
  }

  public Problem(ParsedSpec spec, ProofRequest request) {
    notes.addAll(spec.notes());
    Lowering lowering = new Lowering(spec);
    constants = lowering.constants;
    variables = lowering.variables;
    Overrides overrides = new Overrides(spec, lowering, notes);
    vocabulary = new Vocabulary(spec.root(), lowering);
    root = new RootModule(spec, lowering, vocabulary);
    Term invariant =
        Vocabulary.predicate(vocabulary.definition(request.invariant()), "an invariant");
    TransitionSystem system = new TransitionSystem(request, spec, vocabulary, lowering, notes);
    start = system.init.term();
    next = system.next.term();
    List<Term> helpers = readLemmas(request.lemmas());
    List<Term> named = withTypes(invariant);
    goalNames = named.stream().map(Term::word).toList();
    List<Term> goals = withAssertions(named);
    List<String> axioms = new ArrayList<>();
    for (AssumeNode assumption : spec.root().getAssumptions()) {
      Term fact = lowering.lower(assumption.getAssume());
      if (fact.mentions(Kind.VARIABLE) || fact.mentions(Kind.PRIMED)) {
        throw new BadInputException(
            "%s: with %s, this %s is about a variable, so it cannot be assumed. Make it a part of the invariant."
                .formatted(
                    lowering.place(assumption),
                    String.join(", ", overrides.applied),
                    assumption.getIsAxiom() ? "AXIOM" : "ASSUME"));
      }
      assume(fact);
      if (assumption.getIsAxiom()) {
        axioms.add(
            assumption.getDef() == null
                ? "the AXIOM at " + lowering.place(assumption)
                : "AXIOM %s (%s)"
                    .formatted(assumption.getDef().getName(), lowering.place(assumption)));
      }
    }
    notes.addAll(overrides.notesOnUnused());
    assumeComparedConstantsAreIntegers();
    assumptions.addAll(lowering.outsiders);
    init = Action.initial(start);
    initPlace = start.place;
    actions = Action.of(next);
    conjuncts = Conjunct.of(goals);
    Set<Term> seen = new LinkedHashSet<>();
    for (List<Term> terms : List.of(assumptions, helpers, goals, List.of(start, next))) {
      terms.forEach(term -> survey(term, seen));
    }
    Set<Symbol> used = new HashSet<>();
    seen.forEach(term -> used.addAll(term.op == Op.SYMBOL ? term.free : Set.of()));
    ConfiguredFacts configured =
        new ConfiguredFacts(
            spec,
            constants.stream().filter(used::contains).toList(),
            CountedSets.among(seen, assumptions));
    assumptions.addAll(configured.facts);
    perhapsInfinite = CountedSets.among(seen, assumptions);
    premises =
        new Premises(
            system.init.text(),
            system.init.from(),
            system.next.text(),
            system.next.from(),
            List.copyOf(overrides.applied),
            axioms.stream().distinct().toList(),
            List.copyOf(configured.phrases));
  }

  /** Returns the formulas of the lemmas. */
  private List<Term> readLemmas(List<String> names) {
    List<Term> formulas = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      Term lemma = Vocabulary.predicate(vocabulary.definition(name), "a lemma");
      List<Term> named = lemma.mentions(Kind.VARIABLE) ? withTypes(lemma) : List.of(lemma);
      List<Term> goals = withAssertions(named);
      formulas.addAll(goals);
      lemmas.add(new Lemma(name, named.stream().map(Term::word).toList(), Conjunct.of(goals)));
    }
    return formulas;
  }

  /** Returns what may be why an obligation is undecided. */
  public List<String> hints() {
    return perhapsInfinite.stream()
        .map(
            set ->
                "%s may be infinite, and then has no size, sum or largest member. The spec may lack: ASSUME IsFiniteSet(%s)"
                    .formatted(set.name, set.name))
        .toList();
  }

  /** TLC rejects {@code ASSUME Assert(p, ...)} unless p holds. */
  private void assume(Term formula) {
    for (Term fact : formula.conjuncts()) {
      if (fact.op == Op.ASSERT) {
        assume(fact.last());
      } else if (new Assertions().areIn(fact)) {
        throw fact.place.outsideTheFragment("an Assert that is only a part of an ASSUME");
      } else {
        assumptions.add(fact);
      }
    }
  }

  /** That the invariant fails none of its own assertions is a part of it. */
  private static List<Term> withAssertions(List<Term> goals) {
    List<Term> all = new ArrayList<>(goals);
    for (Term goal : goals) {
      for (Term passed : new Assertions().passed(goal)) {
        all.add(Term.named(AssertionCheck.name(passed.place), passed.place, passed));
      }
    }
    return all;
  }

  public List<Term> invariant() {
    return conjuncts.stream().flatMap(conjunct -> conjunct.parts().stream()).toList();
  }

  /** Says whether a conjunct is the invariant's own, and not of the types or an assertion. */
  public boolean invariantHas(String conjunct) {
    Term own = vocabulary.definition(goalNames.get(goalNames.size() - 1));
    return Conjunct.of(List.of(own)).stream().anyMatch(one -> one.name().equals(conjunct));
  }

  /** Returns, for each variable, the first part of the invariant that places it in a set. */
  public List<Term> types() {
    Set<Symbol> typed = new HashSet<>();
    return invariant().stream()
        .filter(fact -> isType(fact) && typed.add(fact.operand(0).bare().symbol()))
        .toList();
  }

  private static boolean isType(Term fact) {
    return fact.op == Op.IN && fact.operand(0).is(Kind.VARIABLE);
  }

  /** Returns the error for a variable that the invariant places in no set. */
  public static BadInputException lackOfAType(Symbol variable) {
    return new BadInputException(
        "%s: the variable %s has no type. Define TypeOK with a conjunct %s \\in S or %s \\subseteq S."
            .formatted(variable.place, variable.name, variable.name, variable.name));
  }

  /** Returns the variables that some facts do not place in a set. */
  public List<Symbol> untyped(List<Term> facts) {
    List<Symbol> untyped = new ArrayList<>(variables);
    for (Term fact : facts) {
      if (isType(fact)) {
        untyped.remove(fact.operand(0).bare().symbol());
      }
    }
    return untyped;
  }

  /** The type invariant is never assumed. If the invariant leaves it out, it is one more goal. */
  private List<Term> withTypes(Term invariant) {
    List<String> candidates = vocabulary.matching(TYPE_INVARIANT, VariableLevel, VariableLevel);
    // The first lemma about the variables has brought it along.
    if (candidates.isEmpty() || !lemmas.stream().allMatch(Lemma::isConstant)) {
      return List.of(invariant);
    }
    List<String> nearest = vocabulary.nearest(candidates);
    String name = nearest.contains("TypeOK") ? "TypeOK" : nearest.get(nearest.size() - 1);
    if (includes(invariant, List.of(name))
        || (includes(invariant, candidates) && untyped(invariant.conjuncts()).isEmpty())) {
      return List.of(invariant);
    }
    notes.add(
        "%s does not include %s, so that is not assumed but has to be proved alongside it."
            .formatted(invariant.word(), name));
    return List.of(vocabulary.definition(name), invariant);
  }

  private static boolean includes(Term term, List<String> names) {
    return term.op == Op.NAMED
        ? names.contains(term.word()) || includes(term.last(), names)
        : term.op == Op.AND && term.operands.stream().anyMatch(part -> includes(part, names));
  }

  /** TLC accepts {@code ASSUME N > 0} only of an integer, and its author means no other N. */
  private void assumeComparedConstantsAreIntegers() {
    Set<Symbol> typed = new HashSet<>();
    for (Term fact : assumptions) {
      if ((fact.op == Op.IN || fact.op == Op.EQUAL) && fact.operand(0).is(Kind.CONSTANT)) {
        typed.add(fact.operand(0).bare().symbol());
      }
    }
    for (Term fact : List.copyOf(assumptions)) {
      for (Term side :
          fact.op == Op.LESS || fact.op == Op.AT_MOST ? fact.operands : List.<Term>of()) {
        if (side.is(Kind.CONSTANT) && typed.add(side.bare().symbol())) {
          assumptions.add(Term.of(Op.IN, fact.place, side, Term.of(Op.INTEGERS, fact.place)));
          notes.add(
              "%s is taken to be an integer, because the ASSUME at %s compares it."
                  .formatted(side.bare().symbol().name, fact.place));
        }
      }
    }
  }

  private void survey(Term term, Set<Term> seen) {
    if (seen.add(term)) {
      if (term.op == Op.CHOOSE && term.operand(0).op == Op.EVERYTHING) {
        throw term.place.outsideTheFragment(
            "a CHOOSE without a set, other than Name == CHOOSE x : x \\notin S,");
      }
      if (term.is(Kind.DEFERRED)) {
        throw term.place.outsideTheFragment("a temporal formula");
      }
      if (term.op == Op.RECORD || term.op == Op.RECORDS) {
        layouts.add(term.words);
      }
      term.operands.forEach(operand -> survey(operand, seen));
    }
  }
}
