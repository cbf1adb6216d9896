package org.moveright.check.keyed;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.moveright.check.Options;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Judge;
import org.moveright.check.contract.Sizes;
import org.moveright.check.run.Script;
import org.moveright.history.Breach;
import org.moveright.history.Event;
import org.moveright.history.History;
import org.moveright.history.Invocation;
import org.moveright.history.KeyedModel;
import org.moveright.history.MapJudge;

/**
 * Tells the {@link MapJudge} what the calls of a script mean. A key that no racing thread updates
 * has one right answer, so only the other keys and the queries are left to that.
 */
final class KeyedJudge implements Judge, KeyedModel<Object> {
  private final KeyedContract contract;
  private final boolean forgets;
  private final boolean races;
  private final Set<Object> contested;
  private final NavigableMap<Object, Object> model;
  private @Nullable NavigableMap<Object, Object> filled;

  /** Whether a racing call may update keys that it does not name. */
  private boolean allAreContested;

  KeyedJudge(KeyedContract contract, Script script) {
    this.contract = contract;
    int capacity = contract.traits.capacity;
    forgets =
        capacity != Options.UNLIMITED
            && contract.distinctKeys(script.calls().map(call -> call.source)) > capacity;
    races = script.threads > 1;
    model = new TreeMap<>(contract.order);
    contested = new TreeSet<>(contract.order);
    filled = forgets ? new TreeMap<>(contract.order) : null;
    for (BoundCall call : races ? script.racing().toList() : List.<BoundCall>of()) {
      Reach reach = opOf(call).reach();
      if (reach == Reach.UPDATES_KEY) {
        contested.add(call.argument(0));
      }
      allAreContested |= reach.updates() && !reach.isOnOneKey();
    }
  }

  private static KeyedOp opOf(Invocation call) {
    return (KeyedOp) ((BoundCall) call).op;
  }

  @Override
  public @Nullable Object expected(BoundCall call) {
    if (races && filled == null && call.thread != Event.BEFORE) {
      filled = new TreeMap<>(model);
    }
    return isOpen(call) ? OPEN : perform(call, model);
  }

  private boolean isOpen(BoundCall call) {
    if (forgets || call.thread == Event.BEFORE) {
      return forgets;
    }
    return allAreContested
        || (opOf(call).reach().isOnOneKey()
            ? contested.contains(call.argument(0))
            : !contested.isEmpty());
  }

  @Override
  public Optional<Breach> breachAmong(History<BoundCall> open) {
    return open.hang()
        .or(() -> Sizes.negativeIn(open))
        .or(() -> MapJudge.breachIn(open, this, requireNonNull(filled), this::isOpen));
  }

  /** Only a {@code ConcurrentLongMap} promises anything of its size in a race. */
  @Override
  public Reach reach(Invocation call) {
    Reach reach = opOf(call).reach();
    boolean counts = !forgets && (((BoundCall) call).thread < 0 || contract.longMap != null);
    return reach == Reach.COUNTS && !counts ? Reach.UNJUDGED : reach;
  }

  @Override
  public @Nullable Object perform(Invocation call, NavigableMap<Object, Object> map) {
    return contract.settled(opOf(call).performOnModel(map, (BoundCall) call));
  }

  @Override
  public @Nullable Object asKey(@Nullable Object object) {
    return contract.traits.keys.type().isInstance(object) ? object : null;
  }

  @Override
  public boolean queriesAgree() {
    return contract.longMap != null;
  }

  @Override
  public boolean isOrdered() {
    return contract.isOrdered();
  }

  @Override
  public boolean forgets() {
    return forgets;
  }

  @Override
  public String startsWith(Object value) {
    return contract.calls.ofMaps ? KeyedModel.super.startsWith(value) : "present";
  }
}
