package org.moveright.prover.ground;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.ground.Candidates.Candidate;
import org.moveright.prover.ground.Node.Kind;

/** Finds the instances that one partial model does not satisfy, and keeps the cheapest. */
final class Violations {
  /**
   * A quantifier and a term for its variable.
   *
   * @param outer the instance that the quantifier is a part of, unless Z3 knows it already
   * @param age the age of the youngest term, here or in the outer ones
   * @param matched whether all of those terms were found by matching
   */
  record Instance(Node quantifier, Node term, @Nullable Instance outer, int age, boolean matched) {}

  /** An instance costs its age, and this much more if it is about what has no value yet. */
  private static final int UNDECIDED = 1;

  private static final int UNMATCHED = 3;

  /** Up to this cost, instances are not worth a round each. */
  private static final int CHEAP = 1;

  private static final int MOST_OF_ONE_QUANTIFIER = 30;

  private final NodeTable table;
  private final PartialModel model;
  private final Function<Node, Uses> uses;
  private final ToIntFunction<Node> ages;
  private final boolean wide;
  private final Instant deadline;
  private final Map<Node, Collection<Candidate>> candidates = new HashMap<>();
  private final List<Instance> found = new ArrayList<>();
  private long trialsLeft;
  private int cost = Integer.MAX_VALUE;
  private int ofThisQuantifier;

  Violations(
      NodeTable table,
      PartialModel model,
      Function<Node, Uses> uses,
      ToIntFunction<Node> ages,
      boolean wide,
      long trials,
      Instant deadline) {
    this.table = table;
    this.model = model;
    this.uses = uses;
    this.ages = ages;
    this.wide = wide;
    this.deadline = deadline;
    trialsLeft = trials;
  }

  List<Instance> cheapest(List<Node> quantifiers, BiPredicate<Node, Node> isNew) {
    model.evaluateQuantifiersBy(this::forAll);
    for (Node quantifier : quantifiers) {
      ofThisQuantifier = 0;
      search(quantifier, null, isNew);
    }
    return found;
  }

  int cost() {
    return cost;
  }

  /** Returns how many more instances may be evaluated. Below zero, the search was cut short. */
  long trialsLeft() {
    return trialsLeft;
  }

  private void search(Node quantifier, @Nullable Instance outer, BiPredicate<Node, Node> isNew) {
    for (Candidate candidate : candidates(quantifier)) {
      int age =
          Math.max(candidate.age(), outer == null ? ages.applyAsInt(quantifier) - 1 : outer.age());
      if (age > cost || !mayTry()) {
        continue;
      }
      Node body = table.instance(quantifier, candidate.term());
      if (!table.yes.equals(model.value(body)) && (outer != null || isNew.test(quantifier, body))) {
        boolean matched = candidate.matched() && (outer == null || outer.matched());
        Instance instance = new Instance(quantifier, candidate.term(), outer, age, matched);
        Set<Node> inner = new LinkedHashSet<>();
        if (failsByItself(body, true, inner, new HashSet<>())) {
          offer(instance, model.value(body) == null ? (matched ? UNDECIDED : UNMATCHED) : 0);
        }
        inner.forEach(nested -> search(nested, instance, isNew));
      }
    }
  }

  /**
   * Of a formula that lacks the wanted value, collects the quantifiers that are to blame. Returns
   * whether it would lack that value even if they were true.
   */
  private boolean failsByItself(Node node, boolean wanted, Set<Node> blamed, Set<Node> seen) {
    if (table.truth(wanted).equals(model.value(node))) {
      return false;
    } else if (node.kind == Kind.NOT) {
      return failsByItself(node.argument(0), !wanted, blamed, seen);
    } else if (node.kind == Kind.FORALL && wanted && !model.isKept(node)) {
      blamed.add(node);
      return false;
    } else if ((node.kind != Kind.AND && node.kind != Kind.OR) || !seen.add(node)) {
      return true;
    }
    boolean needsAll = (node.kind == Kind.AND) == wanted;
    boolean fails = !needsAll;
    for (Node part : node.arguments) {
      boolean partFails = failsByItself(part, wanted, blamed, seen);
      fails = needsAll ? fails || partFails : fails && partFails;
    }
    return fails;
  }

  private void offer(Instance instance, int surcharge) {
    int price = Math.max(CHEAP, instance.age() + surcharge);
    if (price < cost) {
      found.clear();
      ofThisQuantifier = 0;
      cost = price;
    }
    if (price == cost && ofThisQuantifier++ < MOST_OF_ONE_QUANTIFIER) {
      found.add(instance);
    }
  }

  private @Nullable Node forAll(Node quantifier) {
    Node result = table.yes;
    for (Candidate candidate : candidates(quantifier)) {
      Node value = mayTry() ? model.value(table.instance(quantifier, candidate.term())) : null;
      if (value == null) {
        result = null;
      } else if (value.equals(table.no)) {
        return value;
      }
    }
    return result;
  }

  private boolean mayTry() {
    if (trialsLeft % 1024 == 0 && Instant.now().isAfter(deadline)) {
      trialsLeft = 0;
    }
    return --trialsLeft >= 0;
  }

  private Collection<Candidate> candidates(Node quantifier) {
    Collection<Candidate> known = candidates.get(quantifier);
    if (known == null) {
      known = new Candidates(table, model, ages).find(quantifier, uses.apply(quantifier), wide);
      candidates.put(quantifier, known);
    }
    return known;
  }
}
