package org.moveright.check.keyed;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.check.Kind;
import org.moveright.check.MethodCall;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.contract.Judge;
import org.moveright.check.contract.Op;
import org.moveright.check.contract.Orders;
import org.moveright.check.contract.Traits;
import org.moveright.check.explain.Failure;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.run.Script;
import org.moveright.check.subject.Methods;
import org.moveright.check.subject.Subject;
import org.moveright.history.KeyedModel.Reach;

/** The contract of a map or a set. */
public final class KeyedContract extends Contract {
  /** Beyond this many keys, emptying the object would take longer than a schedule. */
  private static final int MOST_TO_EMPTY = 40;

  private static final int MOST_TO_TRAVERSE = 300;
  private static final int REMOVED_ONE_IN = 8;

  final KeyedCalls calls;
  final @Nullable LongMaps longMap;

  /** The subject's, or the natural order. */
  final Comparator<Object> order;

  private final Kind kind;

  /** An identity map is given the same object for a number each time. */
  private final Map<Object, Object> interned = new HashMap<>();

  public KeyedContract(Subject subject, Options options, Traits traits, Kind kind) {
    super(subject, options, traits);
    this.kind = kind;
    Class<?> type = subject.type();
    Class<?> basic = kind == Kind.MAP ? Map.class : Set.class;
    adaptUnlessItIs(basic, basic);
    longMap =
        kind == Kind.MAP && LongMaps.isOne(type) && !basic.isAssignableFrom(type)
            ? new LongMaps(type)
            : null;
    order = Orders.of(subject, isOrdered());
    calls = new KeyedCalls(kind == Kind.MAP, longMap != null);
    List<KeyedOp> all = new ArrayList<>();
    Collections.addAll(all, kind == Kind.MAP ? MapOp.values() : SetOp.values());
    Collections.addAll(all, kind == Kind.MAP ? SortedMapOp.values() : new KeyedOp[0]);
    Collections.addAll(all, longMap != null ? LongMaps.Query.values() : new KeyedOp[0]);
    offer(all);
  }

  @Override
  public String noun() {
    return kind.toString();
  }

  @Override
  public void probe() {
    require(List.of(calls.reading, calls.writing));
    new KeyedProbe(this).run();
    require(List.of(calls.reading, calls.writing));
  }

  @Override
  public boolean isEssential(Op op) {
    return op.equals(calls.reading) || op.equals(calls.writing) || op.equals(calls.removing);
  }

  @Override
  public boolean isBulk(Op op) {
    return !((KeyedOp) op).reach().isOnOneKey();
  }

  @Override
  public Optional<Method> methodOf(Op op) {
    return op instanceof LongMaps.Query query
        ? Methods.implementing(methods, requireNonNull(longMap).methodOf(query))
        : super.methodOf(op);
  }

  @Override
  public Object targetFor(Object instance) {
    Object target = super.targetFor(instance);
    return longMap == null ? target : new LongMaps.Target(instance, (Map<?, ?>) target, longMap);
  }

  @Override
  protected boolean isOrdered() {
    return longMap != null
        || SortedMap.class.isAssignableFrom(subject.type())
        || SortedSet.class.isAssignableFrom(subject.type());
  }

  @Override
  public boolean iterates(Op op) {
    // What Map and ConcurrentMap offer for one key stands on get and put.
    boolean derived =
        ((KeyedOp) op).reach().isOnOneKey()
            && methodOf(op).filter(method -> method.getDeclaringClass().isInterface()).isPresent();
    return !derived && super.iterates(op);
  }

  @Override
  protected Object[] arguments(Op op, MethodCall call) {
    Object[] arguments = super.arguments(op, call);
    for (int i = 0; traits.identity && i < arguments.length; i++) {
      arguments[i] = interned.computeIfAbsent(arguments[i], first -> first);
    }
    boolean isARange = op.form().first().startsWith("sub");
    if (isARange && order.compare(arguments[0], arguments[1]) > 0) {
      Collections.swap(Arrays.asList(arguments), 0, 1);
    }
    return arguments;
  }

  List<KeyedOp> keyedOps(Predicate<Reach> test) {
    return ops().stream().map(KeyedOp.class::cast).filter(op -> test.test(op.reach())).toList();
  }

  /** Returns the keys that a call names. */
  Stream<Object> keysOf(MethodCall call) {
    String holes = requireNonNull(opOf(call)).form().holes;
    return IntStream.range(0, holes.length())
        .filter(i -> holes.charAt(i) == 'K' || holes.charAt(i) == 'L')
        .mapToObj(call.arguments()::get);
  }

  @Override
  public boolean allows(MethodCall call) {
    return super.allows(call)
        && (traits.refusedKeys.isEmpty()
            || keysOf(call).noneMatch(key -> key instanceof Long n && Refusal.covers(traits, n)));
  }

  /** Returns how many keys a call may insert. */
  int inserts(MethodCall call) {
    Op op = requireNonNull(opOf(call));
    if (op == MapOp.PUT_ALL || op == SetOp.ADD_ALL) {
      return 2;
    }
    boolean one =
        op.equals(calls.writing)
            || op == MapOp.PUT_IF_ABSENT
            || op == MapOp.COMPUTE_IF_ABSENT
            || op == MapOp.COMPUTE
            || op == MapOp.MERGE;
    return one ? 1 : 0;
  }

  /** Counts the different keys that calls may insert. */
  long distinctKeys(Stream<MethodCall> all) {
    return all.filter(call -> inserts(call) > 0).flatMap(this::keysOf).distinct().count();
  }

  @Override
  public Race fit(Race wanted) {
    Race race = super.fit(wanted);
    if (traits.room == Options.UNLIMITED) {
      return race;
    }
    int[] left = {traits.room};
    Predicate<MethodCall> fits = call -> inserts(call) == 0 || (left[0] -= inserts(call)) >= 0;
    List<MethodCall> before = only(race.before(), fits);
    return race.with(
        before,
        race.threads().stream().map(row -> only(row, fits)).filter(row -> !row.isEmpty()).toList());
  }

  /** It removes keys too, which shows a key that is held twice, or a lock that was not released. */
  @Override
  public List<MethodCall> readBack(Race race, boolean empties) {
    Set<Object> raced = keysIn(race.racing());
    Set<Object> keys = keysIn(race.calls());
    List<MethodCall> afterwards = new ArrayList<>();
    keys.forEach(key -> afterwards.add(calls.reading.call(key)));
    if (keys.size() <= MOST_TO_TRAVERSE) {
      afterwards.addAll(List.of(calls.counting.call(), calls.scanAll()));
    }
    boolean all = empties || keys.size() <= MOST_TO_EMPTY;
    int place = 0;
    for (Object key : keys) {
      if (all || raced.contains(key) || place++ % REMOVED_ONE_IN == 0) {
        afterwards.add(has(calls.removing) ? calls.removing.call(key) : calls.overwrite(key));
      }
    }
    raced.forEach(key -> afterwards.add(calls.reading.call(key)));
    return afterwards;
  }

  private Set<Object> keysIn(Stream<MethodCall> all) {
    Set<Object> keys =
        new TreeSet<>(
            (one, other) ->
                one instanceof Long x && other instanceof Long y
                    ? x.compareTo(y)
                    : one instanceof Long
                        ? -1
                        : other instanceof Long ? 1 : one.toString().compareTo(other.toString()));
    all.forEach(
        call -> {
          if (opOf(call) instanceof KeyedOp op && op.reach().isOnOneKey()) {
            keys.add(call.arguments().get(0));
          } else if (opOf(call) != null && inserts(call) > 0) {
            keysOf(call).forEach(keys::add);
          }
        });
    return keys;
  }

  @Override
  public boolean isLeftEmptyBy(Script script) {
    return has(calls.removing) && script.rows[script.afterwards()].length > 0;
  }

  @Override
  public Judge judgeOf(Script script) {
    return new KeyedJudge(this, script);
  }

  @Override
  public Scenarios scenarios() {
    return new KeyedScenarios(this);
  }

  @Override
  public Optional<String> advice(Failure failure) {
    long keys = distinctKeys(failure.race().calls());
    boolean evicts =
        failure.isOnOneThread()
            && keys > 1
            && failure.culprit().outcome().matches("returned (null|false)")
            && failure.race().calls().filter(call -> inserts(call) == 0).count() <= 1;
    return evicts
        ? Optional.of(
            "If it is a cache that may evict once it holds %d entries, give --capacity %1$d."
                .formatted(keys - 1))
        : Optional.empty();
  }
}
