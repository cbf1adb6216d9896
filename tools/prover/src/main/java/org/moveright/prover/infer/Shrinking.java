package org.moveright.prover.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.clauses.ClauseSearch;
import org.moveright.prover.concrete.State;

/**
 * Makes a set of lemmas that has no breach into a smaller and plainer one that has none. The search
 * took each lemma as it came, and by now it is known what each is for.
 */
final class Shrinking {
  /** How often a lemma is given a successor that turns out not to do. */
  private static final int ATTEMPTS = 3;

  private static final int MOST_SEARCHES = 60;

  private final BreachFinder finder;
  private final Runnable timeCheck;
  private List<Clause> kept;

  /** For each lemma, the breaches that come without it. */
  private final Map<Clause, List<Breach>> witnesses = new HashMap<>();

  /** Begins from the lemmas that the last search for a breach wanted. */
  Shrinking(BreachFinder finder, Runnable timeCheck) {
    this.finder = finder;
    this.timeCheck = timeCheck;
    kept = finder.wanted();
    dropNeedless();
  }

  List<Clause> lemmas() {
    return kept;
  }

  /** Returns a breach that comes without a lemma. */
  Optional<Breach> without(Clause lemma) {
    return breach(List.of(lemma), List.of());
  }

  /** Takes the changed set if it has no breach. */
  private Optional<Breach> tryChange(List<Clause> old, List<Clause> fresh) {
    Optional<Breach> breach = breach(old, fresh);
    if (breach.isEmpty()) {
      kept = finder.wanted();
    }
    return breach;
  }

  private Optional<Breach> breach(List<Clause> old, List<Clause> fresh) {
    timeCheck.run();
    List<Clause> changed = new ArrayList<>(kept);
    changed.removeAll(old);
    changed.addAll(fresh);
    return finder.firstBreach(changed);
  }

  private void dropNeedless() {
    for (Clause lemma : Clause.heaviestFirst(kept)) {
      if (kept.contains(lemma)) {
        tryChange(List.of(lemma), List.of())
            .ifPresent(breach -> witnesses.put(lemma, new ArrayList<>(List.of(breach))));
      }
    }
  }

  /** Puts one lemma in the place of several, or a lighter one in the place of one, where it can. */
  void simplify(ClauseSearch search, Predicate<Clause> isBanned) {
    Set<Clause> tried = new HashSet<>();
    for (int searches = 0; searches < MOST_SEARCHES; ) {
      Optional<Clause> next =
          Clause.heaviestFirst(kept).stream().filter(one -> !tried.contains(one)).findFirst();
      if (next.isEmpty()) {
        break;
      }
      tried.add(next.get());
      Set<List<Clause.Literal>> failed = new HashSet<>();
      while (failed.size() < ATTEMPTS && replace(next.get(), search, failed, isBanned)) {
        searches++;
      }
      searches++;
    }
    kept.forEach(this::narrowLabels);
  }

  /** Returns whether it is worth another try. */
  private boolean replace(
      Clause lemma,
      ClauseSearch search,
      Set<List<Clause.Literal>> failed,
      Predicate<Clause> isBanned) {
    List<State> own = states(lemma);
    if (own.isEmpty()) {
      return false;
    }
    Function<Clause, List<Clause>> replaced =
        fresh ->
            kept.stream()
                .filter(
                    old -> !states(old).isEmpty() && states(old).stream().noneMatch(fresh::holdsIn))
                .toList();
    Predicate<Clause> isNoGain =
        fresh ->
            isBanned.test(fresh)
                || failed.contains(fresh.literals)
                || own.stream().anyMatch(fresh::holdsIn)
                || fresh.weight >= replaced.apply(fresh).stream().mapToInt(old -> old.weight).sum();
    List<State> bad =
        Stream.concat(own.stream(), kept.stream().flatMap(other -> states(other).stream()))
            .toList();
    Optional<Clause> fresh =
        search
            .improve(bad, lemma.literals.size(), isNoGain)
            .filter(one -> !failed.contains(one.literals));
    if (fresh.isEmpty()) {
      return false;
    }
    List<Clause> old = replaced.apply(fresh.get());
    Optional<Breach> breach = tryChange(old, List.of(fresh.get()));
    if (breach.isEmpty()) {
      dropNeedless();
      return false;
    }
    failed.add(fresh.get().literals);
    for (Clause one : old) {
      if (breach.get().before().filter(state -> !one.holdsIn(state)).isPresent()
          && !fresh.get().equals(breach.get().goal().lemma())) {
        requireNonNull(witnesses.get(one)).add(breach.get());
      }
    }
    return true;
  }

  private List<State> states(Clause lemma) {
    return witnesses.getOrDefault(lemma, List.of()).stream()
        .flatMap(breach -> breach.before().stream())
        .toList();
  }

  /** A set of labels was made as large as is true. It reads better with only those that matter. */
  private void narrowLabels(Clause lemma) {
    if (kept.contains(lemma)) {
      for (Clause narrower : lemma.withFewerLabels()) {
        if (states(lemma).stream().noneMatch(narrower::holdsIn)
            && tryChange(List.of(lemma), List.of(narrower)).isEmpty()) {
          witnesses.put(narrower, witnesses.getOrDefault(lemma, List.of()));
          narrowLabels(narrower);
          return;
        }
      }
    }
  }
}
