package org.moveright.prover.ground;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The search reaches further only if what it has found costs this much more than that. */
  private static final int PATIENCE = 2;

  private static final int MOST_OF_ONE_QUANTIFIER = 30;
  private static final int TRIALS_OF_ONE_QUANTIFIER = 10_000;

  private final NodeTable table;
  private final PartialModel model;
  private final Ledger ledger;
  private final Map<Node, Collection<Candidate>> candidates = new HashMap<>();
  private final List<Instance> found = new ArrayList<>();
  private Reach reach = Reach.MATCHES;
  private int cost;
  private int trials;
  private int lastTrial;
  private int ofThisQuantifier;

  Violations(NodeTable table, PartialModel model, Ledger ledger) {
    this.table = table;
    this.model = model;
    this.ledger = ledger;
  }

  /** Returns the cheapest new instances of some quantifiers, if any costs no more than a limit. */
  List<Instance> cheapest(List<Node> quantifiers, int limit, Instant deadline) {
    cost = limit;
    for (Reach next : Reach.values()) {
      if (next.surcharge > cost || (!found.isEmpty() && cost <= next.surcharge + PATIENCE)) {
        break;
      }
      reach = next;
      candidates.clear();
      model.evaluateQuantifiersBy(this::forAll);
      for (Node quantifier : quantifiers) {
        ofThisQuantifier = 0;
        lastTrial = Instant.now().isBefore(deadline) ? trials + TRIALS_OF_ONE_QUANTIFIER : 0;
        search(quantifier, null);
      }
    }
    return found;
  }

  int cost() {
    return cost;
  }

  /** Returns how many instances were evaluated. */
  int trials() {
    return trials;
  }

  private void search(Node quantifier, @Nullable Instance outer) {
    int inherited = outer == null ? ledger.age(quantifier) - 1 : outer.age();
    for (Candidate candidate : candidates(quantifier)) {
      int age = Math.max(candidate.age(), inherited);
      int least = Math.max(CHEAP, age + reach.surcharge);
      if (least > cost
          || (least == cost && ofThisQuantifier >= MOST_OF_ONE_QUANTIFIER)
          || !mayTry()) {
        continue;
      }
      Node body = table.instance(quantifier, candidate.term());
      if (outer == null && !ledger.isNew(quantifier, body)) {
        continue;
      }
      boolean matched = candidate.matched() && (outer == null || outer.matched());
      Instance instance = new Instance(quantifier, candidate.term(), outer, age, matched);
      List<Node> inner = new ArrayList<>();
      Node value = valueWithout(inner, body, true);
      if (!table.yes.equals(value)) {
        offer(instance, value == null ? (matched ? UNDECIDED : UNMATCHED) : 0);
      }
      inner.stream().distinct().forEach(nested -> search(nested, instance));
    }
  }

  /**
   * Says whether a formula has the wanted value, if the universal quantifiers that it needs are
   * true. It collects those, whose instances are then tried in their turn.
   */
  private @Nullable Node valueWithout(List<Node> needed, Node node, boolean wanted) {
    if (node.kind == Kind.NOT) {
      return valueWithout(needed, node.argument(0), !wanted);
    } else if (node.kind == Kind.TRIGGERED && model.isTriggered(node)) {
      return valueWithout(needed, node.argument(0), wanted);
    } else if (node.kind == Kind.FORALL && wanted && !model.isKept(node)) {
      if (!table.yes.equals(model.value(node.argument(0)))) {
        needed.add(node);
      }
      return table.yes;
    } else if (!node.quantifies || (node.kind != Kind.AND && node.kind != Kind.OR)) {
      Node value = model.value(node);
      return value == null ? null : table.truth(value.equals(table.truth(wanted)));
    }
    return (node.kind == Kind.AND) == wanted
        ? all(needed, node.arguments, wanted)
        : any(needed, node, wanted);
  }

  private @Nullable Node all(List<Node> needed, List<Node> parts, boolean wanted) {
    Node result = table.yes;
    for (Node part : parts) {
      Node value = valueWithout(needed, part, wanted);
      if (!table.no.equals(result) && !table.yes.equals(value)) {
        result = value;
      }
    }
    return result;
  }

  /** Where several parts have quantifiers, it is for Z3 to say which one is to hold. */
  private @Nullable Node any(List<Node> needed, Node junction, boolean wanted) {
    Node result = table.no;
    List<Node> quantified = new ArrayList<>();
    for (Node part : junction.arguments) {
      Node value = part.quantifies ? table.no : valueWithout(needed, part, wanted);
      if (table.yes.equals(value)) {
        return value;
      } else if (part.quantifies) {
        quantified.add(part);
      }
      result = value == null ? null : result;
    }
    Node value;
    if (quantified.size() == 1) {
      value = valueWithout(needed, quantified.get(0), wanted);
    } else {
      value = model.value(junction);
      value = value == null ? null : table.truth(value.equals(table.truth(wanted)));
    }
    return table.no.equals(value) ? result : value;
  }

  private void offer(Instance instance, int surcharge) {
    int price = Math.max(CHEAP, instance.age() + reach.surcharge + surcharge);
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
    if (trials >= lastTrial) {
      return false;
    }
    trials++;
    return true;
  }

  private Collection<Candidate> candidates(Node quantifier) {
    Collection<Candidate> known = candidates.get(quantifier);
    if (known == null) {
      known = new Candidates(table, model, ledger).find(quantifier, reach);
      candidates.put(quantifier, known);
    }
    return known;
  }
}
