package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.moveright.prover.clauses.Clause.Binder;
import org.moveright.prover.concrete.State;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;

/** Finds a short clause that is true of all the good states, and false of a bad one. */
public final class ClauseSearch {
  /** The steps that the clauses of one length get, and those once there is a clause to beat. */
  private static final int MOST_STEPS = 600_000;

  private static final int BRIEF = 40_000;
  private static final int LEAST_STEPS = 300;

  /**
   * The clauses that are looked at.
   *
   * @param level the highest level of their atoms
   * @param literals the most that they have, besides equalities of two variables
   * @param moreVariables how many they may have beyond three, or beyond one more than a message has
   */
  public record Scope(int level, int literals, int moreVariables) {}

  private final Scope scope;
  private final List<Atom> atoms;
  private final List<List<Binder>> prefixes = new ArrayList<>();
  private final Map<List<Binder>, Template> templates = new HashMap<>();

  private final GoodStates good;

  /** A clause with more variables than this counts as longer by the rest. */
  private final int freeVariables;

  /**
   * Makes one, with no clause ruled out yet.
   *
   * @param good states in a random order
   * @param timeCheck throws if the search must end
   */
  public ClauseSearch(Language language, Scope scope, List<State> good, Runnable timeCheck) {
    this.scope = scope;
    this.good = new GoodStates(good, timeCheck);
    atoms =
        language.upTo(scope.level, good).stream()
            .sorted(Comparator.comparingInt(Atom::weight))
            .toList();
    // A set of triples takes more variables to speak of than a set of pairs.
    freeVariables =
        1
            + atoms.stream()
                .filter(
                    atom ->
                        atom.level() == 1
                            && atom.term().op == Op.IN
                            && atom.term().last().op == Op.SYMBOL)
                .mapToInt(atom -> Language.variablesOf(atom.term()).size())
                .reduce(2, Math::max);
    addPrefixes(language.domains, List.of());
    prefixes.sort(Comparator.comparingInt(List::size));
  }

  private void addPrefixes(List<Domain> domains, List<Binder> sofar) {
    if (domains.isEmpty()) {
      prefixes.add(sofar);
      return;
    }
    Domain domain = domains.get(0);
    List<Domain> rest = domains.subList(1, domains.size());
    List<Binder> binders = new ArrayList<>(sofar);
    addPrefixes(rest, sofar);
    if (sofar.stream()
        .map(Binder::variable)
        .toList()
        .containsAll(Language.variablesOf(domain.set()))) {
      for (Symbol variable : domain.variables()) {
        if (binders.size() < freeVariables + scope.moreVariables) {
          binders.add(new Binder(variable, domain.set()));
          addPrefixes(rest, List.copyOf(binders));
        }
      }
    }
  }

  /** Takes one more state as good. */
  public void admit(State state) {
    good.add(state);
  }

  /**
   * Returns a clause that rules out the first of some bad states. It prefers one that is light, and
   * that rules out the others too.
   *
   * @param strays states that are likely to be bad: a clause that is false of more is stronger
   * @param isBanned says which clauses will not do
   */
  public Optional<Clause> ruleOut(List<State> bad, List<State> strays, Predicate<Clause> isBanned) {
    return find(bad.get(0), scope.literals, MOST_STEPS, new Contest(good, bad, strays, isBanned));
  }

  /** Looks briefly for a clause as {@link #ruleOut} does, with at most so many literals. */
  public Optional<Clause> improve(List<State> bad, int literals, Predicate<Clause> isBanned) {
    return find(bad.get(0), literals, BRIEF / 4, new Contest(good, bad, List.of(), isBanned));
  }

  private Optional<Clause> find(State bad, int longest, int steps, Contest contest) {
    Map<Template, List<long[]>> falseLiterals = new HashMap<>();
    for (int length = 1;
        length <= longest && contest.hasRoomFor(length * Template.LEAST_WEIGHT);
        length++) {
      int share = (contest.hasWinner() ? Math.min(steps, BRIEF) : steps) / prefixes.size();
      for (List<Binder> prefix : prefixes) {
        int literals = length - Math.max(0, prefix.size() - freeVariables);
        if (literals > 0
            && contest.hasRoomFor(literals * Template.LEAST_WEIGHT + 2 * prefix.size())) {
          Template template = templates.computeIfAbsent(prefix, any -> new Template(prefix, atoms));
          List<long[]> choices =
              falseLiterals.computeIfAbsent(template, any -> template.falseIn(bad));
          for (long[] allowed : choices) {
            contest.allow(Math.max(LEAST_STEPS, share / choices.size()));
            template.search(allowed, literals, contest);
          }
        }
      }
    }
    return contest.winner();
  }
}
