package org.moveright.prover.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.Members;
import org.moveright.prover.concrete.State;
import org.moveright.prover.concrete.Stepper;
import org.moveright.prover.concrete.Table;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Term;

/**
 * Moves the state before a breach towards reachable states, for as long as it still is one. Z3's
 * state is unreachable for many reasons, and a lemma should name the one that matters.
 */
final class NearMisses {
  private final Problem problem;
  private final Breach breach;
  private final Random random;
  private final Instance instance;
  private @Nullable Action action;
  private @Nullable Branch branch;
  private @Nullable State after;

  NearMisses(Problem problem, Breach breach, Random random) {
    this.problem = problem;
    this.breach = breach;
    this.random = random;
    State before = breach.before().orElseThrow();
    instance = before.instance();
    Goal.Failure failure = breach.goal().failure();
    for (Action one : failure == null ? problem.actions : List.of(failure.action())) {
      for (Branch way : failure == null ? one.branches() : List.of(failure.branch())) {
        if (branch == null && breaks(way, before)) {
          action = one;
          branch = way;
        } else if (branch == null && instance.stepper(way).hasOpenStep(before, random)) {
          action = one;
        }
      }
    }
  }

  /**
   * Returns the action of the breach. Where its step could not be repeated, that is all of Next.
   */
  String action() {
    return action == null ? problem.next.word() : action.name();
  }

  /** Returns the action with its arguments, for a breach that this has returned. */
  String call(Breach near) {
    Branch way = branch;
    return action != null && way != null && breaks(way, near.before().orElseThrow())
        ? instance.stepper(way).call(action)
        : action();
  }

  private boolean breaks(Branch way, State before) {
    Stepper stepper = instance.stepper(way);
    if (breach.goal().failure() != null) {
      return stepper.isEnabled(before, random);
    }
    return stepper.anyStep(
        before,
        random,
        state -> {
          after = state;
          return breach.goal().failsIn(state);
        });
  }

  /**
   * Returns a breach of the same goal by the same action, whose state is as near a target as it
   * gets.
   */
  Breach towards(State target, List<Clause> lemmas) {
    Branch way = branch;
    if (way == null) {
      return breach;
    }
    List<Term> property = problem.invariant();
    Predicate<Datum> stillBreaks =
        values -> {
          State state = new State(instance, (Table) values);
          return breaks(way, state)
              && property.stream().allMatch(fact -> state.value(fact).isTrue())
              && lemmas.stream().allMatch(lemma -> lemma.holdsIn(state));
        };
    Datum values = breach.before().orElseThrow().values();
    for (int pass = 0; pass < 2; pass++) {
      values = moved(values, target.values(), stillBreaks);
    }
    State before = new State(instance, (Table) values);
    return breaks(way, before)
        ? new Breach(breach.goal(), Optional.of(before), Optional.ofNullable(after))
        : breach;
  }

  /** Takes the wanted value whole if that is allowed, and otherwise what it can of its parts. */
  private Datum moved(Datum value, Datum wanted, Predicate<Datum> isAllowed) {
    if (value.equals(wanted) || isAllowed.test(wanted)) {
      return wanted;
    } else if (value instanceof Table from
        && wanted instanceof Table to
        && from.domain.equals(to.domain)) {
      Table table = from;
      for (Datum key : shuffled(from.domain.list())) {
        Table sofar = table;
        table =
            sofar.with(
                key,
                moved(from.at(key), to.at(key), part -> isAllowed.test(sofar.with(key, part))));
      }
      return table;
    } else if (value instanceof Members from && wanted instanceof Members to) {
      Members set = from;
      for (Datum member :
          shuffled(Stream.concat(from.list().stream(), to.list().stream()).toList())) {
        if (from.has(member) != to.has(member) && isAllowed.test(set.toggling(member))) {
          set = set.toggling(member);
        }
      }
      return set;
    }
    return value;
  }

  private List<Datum> shuffled(List<Datum> values) {
    List<Datum> copy = new ArrayList<>(values);
    Collections.shuffle(copy, random);
    return copy;
  }
}
