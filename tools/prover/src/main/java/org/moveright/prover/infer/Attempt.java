package org.moveright.prover.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.clauses.ClauseSearch;
import org.moveright.prover.clauses.ClauseSearch.Scope;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.system.Problem;

/**
 * The search within one scope. It adds a lemma for each breach. Where it has none, the state after
 * the breach must satisfy any inductive invariant of this scope, and the lemmas that it breaks go.
 */
final class Attempt {
  private static final int NEAR_MISSES = 6;

  final List<Clause> lemmas = new ArrayList<>();

  /** What each lemma was found for. */
  final Map<Clause, Need> needs = new HashMap<>();

  /** The breach that it last worked on. */
  @Nullable Stuck stuck;

  private final Scope scope;
  private final Problem problem;
  private final Samples samples;

  /** The lemmas that Z3 and the sampler disagree on, or that the prover cannot decide. */
  private final Set<List<Clause.Literal>> banned = new HashSet<>();

  private final List<State> conceded = new ArrayList<>();
  private @Nullable ClauseSearch search;
  private int samplesSeen;

  Attempt(Scope scope, Problem problem, Samples samples) {
    this.scope = scope;
    this.problem = problem;
    this.samples = samples;
  }

  /** Drops the lemmas that new samples refute. */
  void catchUp() {
    if (samplesSeen < samples.states.size()) {
      samplesSeen = samples.states.size();
      lemmas.removeIf(lemma -> !samples.states.stream().allMatch(lemma::holdsIn));
      search = null;
    }
  }

  /** Deals with a breach, and returns false if this scope has no invariant. */
  boolean mend(Breach breach) {
    Goal goal = breach.goal();
    if (breach.before().isEmpty()) {
      samples.addInitial(breach.after().orElseThrow());
      stuck = new Stuck(new Need(problem.init.name(), goal), problem.init.name(), breach);
      return giveWay(goal, breach.after());
    }
    NearMisses misses = new NearMisses(problem, breach, samples.random);
    Instance instance = breach.before().orElseThrow().instance();
    List<Breach> near = new ArrayList<>();
    samples
        .smallOnes(instance, NEAR_MISSES)
        .forEach(target -> near.add(misses.towards(target, lemmas)));
    near.add(breach);
    Need need = new Need(misses.action(), goal);
    stuck = new Stuck(need, misses.call(near.get(0)), near.get(0));
    List<State> bad = near.stream().map(one -> one.before().orElseThrow()).toList();
    Optional<Clause> lemma =
        search()
            .ruleOut(bad, samples.strays(instance), this::isBanned)
            .filter(found -> lemmas.stream().noneMatch(old -> old.term().isSameAs(found.term())));
    samples.addStray(bad.get(0));
    if (lemma.isEmpty()) {
      return giveWay(goal, near.get(0).after());
    }
    lemmas.add(lemma.get());
    needs.put(lemma.get(), need);
    return true;
  }

  private boolean giveWay(Goal goal, Optional<State> state) {
    Clause lemma = goal.lemma();
    if (lemma == null) {
      return false;
    }
    state.ifPresent(
        good -> {
          conceded.add(good);
          if (search != null) {
            search.admit(good);
          }
          lemmas.removeIf(one -> !one.holdsIn(good));
        });
    if (lemmas.contains(lemma)) {
      ban(lemma);
    }
    return true;
  }

  boolean allows(State state) {
    return lemmas.stream().allMatch(lemma -> lemma.holdsIn(state));
  }

  void ban(Clause lemma) {
    lemmas.remove(lemma);
    banned.add(lemma.literals);
  }

  private boolean isBanned(Clause clause) {
    return banned.contains(clause.literals);
  }

  private ClauseSearch search() {
    if (search == null) {
      ClauseSearch fresh = samples.search(scope);
      conceded.forEach(fresh::admit);
      search = fresh;
    }
    return search;
  }

  /** Has a set of lemmas made plainer, with this scope's clauses. */
  void simplify(Shrinking shrinking) {
    shrinking.simplify(search(), this::isBanned);
  }

  /** Returns the module of a set of lemmas, with what needs each. */
  LemmaModule finished(Shrinking shrinking) {
    for (Clause lemma : shrinking.lemmas()) {
      shrinking
          .without(lemma)
          .filter(breach -> breach.before().isPresent())
          .map(
              breach ->
                  new Need(new NearMisses(problem, breach, samples.random).action(), breach.goal()))
          .ifPresent(need -> needs.put(lemma, need));
    }
    return new LemmaModule(problem, shrinking.lemmas(), needs);
  }

  /** Returns the lemmas that were found for the property, or in turn for those. */
  LemmaModule unfinished() {
    List<Clause> sofar = new ArrayList<>();
    for (Clause lemma : lemmas) {
      Need need = needs.get(lemma);
      boolean isNewer =
          stuck != null
              && stuck.breach().before().filter(state -> !lemma.holdsIn(state)).isPresent();
      if (!isNewer
          && (need == null || need.goal().lemma() == null || sofar.contains(need.goal().lemma()))) {
        sofar.add(lemma);
      }
    }
    return new LemmaModule(problem, sofar, needs);
  }
}
