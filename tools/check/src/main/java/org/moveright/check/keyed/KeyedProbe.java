package org.moveright.check.keyed;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Options;
import org.moveright.check.contract.CollectionProbe;
import org.moveright.check.contract.Op;
import org.moveright.check.contract.Traits;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.run.ScriptRun;
import org.moveright.history.KeyedModel.Reach;

/** Finds the {@link Traits} of a map or a set. */
final class KeyedProbe {
  /** Each box of this number is another object, unlike those of a small one. */
  private static final long UNCACHED = 1_000_000;

  private static final Pattern FULL = Pattern.compile("(?i)\\b(full|capacity)\\b");
  private static final int LEAST_ROOM = 8;

  /** How far beyond twice its capacity a cache is filled. */
  private static final int OVERFLOW = 50;

  private final KeyedContract contract;
  private final KeyedCalls calls;
  private final Traits traits;
  private final CollectionProbe probe;

  KeyedProbe(KeyedContract contract) {
    this.contract = contract;
    calls = contract.calls;
    traits = contract.traits;
    List<MethodCall> two = List.of(calls.insert(KeyOrders.GAP), calls.insert(2 * KeyOrders.GAP));
    probe = new CollectionProbe(contract, two, op -> ((KeyedOp) op).on(KeyOrders.GAP, 1));
  }

  void run() {
    List<Op> needed = List.of(calls.writing, calls.reading);
    probe.requireTypes(needed, calls.ofMaps ? "keys and values" : "elements");
    probe.requireEmpty(calls.counting);
    dropWhatLoopsOnAStub();
    probe.dropUnsupported(needed);
    if (!needed.stream().allMatch(contract::has)) {
      return;
    }
    dropPlaceholders();
    findIdentity();
    spareWhatPromisesNothing();
    findRefusals();
    findRoom();
  }

  /** ConcurrentMap builds these on a loop that a stub which never matches keeps going for ever. */
  private void dropWhatLoopsOnAStub() {
    boolean stubbed =
        Stream.of(MapOp.REMOVE_IF_EQUAL, MapOp.REPLACE_IF_EQUAL)
            .anyMatch(op -> contract.has(op) && Objects.equals(probe.whenFilled(op), false));
    contract.mark(
        traits.dropped,
        op ->
            stubbed
                && isDeclaredIn(ConcurrentMap.class, op)
                && op.form().first().matches("compute|computeIfPresent|merge|replaceAll"),
        "A conditional update never finds its key. If it is a stub, make it throw"
            + " UnsupportedOperationException. Skipped, as they would loop on it");
  }

  private boolean isDeclaredIn(Class<?> type, Op op) {
    return contract.methodOf(op).filter(method -> method.getDeclaringClass() == type).isPresent();
  }

  private void dropPlaceholders() {
    boolean noIterator = isBlind(calls.iterating);
    boolean noSize = isBlind(calls.counting);
    contract.mark(
        traits.dropped,
        op ->
            (noIterator && contract.iterates(op) && !contract.isEssential(op))
                || (noSize && op.form().name.matches("size|isEmpty")),
        "Skipped as placeholders, or as built on one, since they see no key at all");
  }

  private boolean isBlind(KeyedOp op) {
    Object result = contract.has(op) ? probe.whenFilled(op) : null;
    return Objects.equals(result, 0L)
        || Objects.equals(result, List.of())
        || result instanceof NullPointerException;
  }

  private void findIdentity() {
    if (findsItsKey()) {
      return;
    }
    traits.identity = true;
    if (findsItsKey()) {
      traits.notes.add("It compares keys with ==, so each key is always the same object.");
      // A sum is a new object, which an identity map need not take for the expected value.
      contract.mark(
          traits.dropped,
          op ->
              op.form().first().matches("compute|computeIfPresent|merge|replaceAll")
                  && valuesAreByIdentity(),
          "Skipped, as it compares values with == too");
    } else {
      traits.identity = false;
    }
  }

  private boolean findsItsKey() {
    Object result = contract.lastResult(List.of(calls.insert(UNCACHED), calls.get(UNCACHED)));
    return result != null && !result.equals(false);
  }

  private boolean valuesAreByIdentity() {
    List<MethodCall> sum =
        List.of(
            calls.put(1, UNCACHED),
            MapOp.REPLACE_ALL.on(1, UNCACHED),
            MapOp.CONTAINS_VALUE.with(1, 1, 2 * UNCACHED, 1));
    return !sum.stream().allMatch(contract::allows)
        || !Objects.equals(contract.lastResult(sum), true);
  }

  private void spareWhatPromisesNothing() {
    probe.spareFailFastIterators(
        calls.iterating,
        target -> target instanceof Map<?, ?> map ? map.entrySet() : (Set<?>) target);
    contract.mark(
        traits.alone,
        op -> ((KeyedOp) op).reach() == Reach.READS_KEY && contract.iterates(op),
        "Not raced, as they are inherited and iterate");
    contract.mark(
        traits.alone,
        op -> (op.updates() || op == MapOp.GET_OR_DEFAULT) && isDeclaredIn(Map.class, op),
        "Not raced, as they are Map's own and so not atomic");
  }

  private void findRefusals() {
    List<Refusal> refusals =
        Stream.of(Refusal.values())
            .filter(refusal -> contract.longMap == null)
            .filter(
                refusal ->
                    contract.lastResult(calls.put(refusal.sample, KeyOrders.GAP).list())
                        instanceof IllegalArgumentException)
            .toList();
    refusals.forEach(refusal -> traits.refusedKeys.add(refusal.sample));
    if (!refusals.isEmpty()) {
      traits.notes.add(
          refusals.stream()
              .map(refusal -> refusal.label)
              .collect(joining(", ", "Skipped, as they throw IllegalArgumentException: ", ".")));
    }
  }

  /** A table of a fixed size may say that it is full. A cache forgets instead. */
  private void findRoom() {
    traits.capacity = contract.options.capacity;
    int most = (int) Math.min(RestructuringSurvey.MOST_KEYS, 2L * traits.capacity + OVERFLOW);
    List<MethodCall> filling = calls.inserts(KeyOrders.ASCENDING, most);
    ScriptRun run = contract.runAlone(filling);
    int held = run.events(0).size() - 1;
    if (run.result(0, held) instanceof IllegalStateException e
        && FULL.matcher(String.valueOf(e.getMessage())).find()
        && held >= Math.min(LEAST_ROOM, traits.capacity)) {
      traits.room = held;
      traits.notes.add(
          "No scenario inserts more than %d keys, as it says that it is full.".formatted(held));
    } else if (traits.capacity != Options.UNLIMITED) {
      traits.room = most;
      traits.notes.add(
          "In a scenario with more than %d keys, any may be evicted at any time."
              .formatted(traits.capacity));
    }
  }
}
