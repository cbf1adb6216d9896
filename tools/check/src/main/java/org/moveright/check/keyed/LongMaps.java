package org.moveright.check.keyed;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Form;
import org.moveright.check.contract.Seen;
import org.moveright.check.subject.Adapter;
import org.moveright.check.subject.Methods;
import org.moveright.history.KeyedModel.Reach;

/**
 * What a {@link ConcurrentLongMap} has beyond the methods of a {@code Map}. The subject has its own
 * copy of that interface, so all goes by names.
 */
public final class LongMaps {
  /**
   * What the operations are called on.
   *
   * @param map the subject as a {@code Map}
   */
  record Target(Object instance, Map<?, ?> map, LongMaps queries) {}

  /** The queries, which are all weakly consistent. */
  enum Query implements KeyedOp {
    SCAN("scan(K, L)"),
    CEILING("ceiling(K)"),
    FLOOR("floor(K)");

    @SuppressWarnings("ImmutableEnumChecker") // It never changes.
    private final Form form;

    Query(String form) {
      this.form = Form.of(form);
    }

    @Override
    public Form form() {
      return form;
    }

    @Override
    public Reach reach() {
      return Reach.SHOWS_KEYS;
    }

    @Override
    public Class<?> owner() {
      return ConcurrentLongMap.class;
    }

    @Override
    public @Nullable Object perform(Object target, BoundCall call) throws Throwable {
      Target map = (Target) target;
      return map.queries.ask(this, map.instance, call);
    }

    @Override
    public @Nullable Object performOnModel(NavigableMap<Object, Object> model, BoundCall call) {
      Object key = call.argument(0);
      if (this != SCAN) {
        return Seen.fixed(this == CEILING ? model.ceilingEntry(key) : model.floorEntry(key));
      }
      return (Long) key > (Long) call.argument(1)
          ? new Seen()
          : Seen.byIteratorOf(model.subMap(key, true, call.argument(1), true).entrySet());
    }
  }

  private final Method scan;
  private final Method ceiling;
  private final Method floor;
  private final Method key;
  private final Method value;
  private final Constructor<?> visitor;

  LongMaps(Class<?> subject) {
    Class<?> type = interfaceOf(subject).orElseThrow();
    scan = method(type, "scan", 3);
    ceiling = method(type, "ceiling", 1);
    floor = method(type, "floor", 1);
    key = method(floor.getReturnType(), "key", 0);
    value = method(floor.getReturnType(), "value", 0);
    visitor = Adapter.proxyOf(scan.getParameterTypes()[2]);
  }

  private static Method method(Class<?> type, String name, int arity) {
    return Methods.named(type, name, arity).findFirst().orElseThrow();
  }

  public static boolean isOne(Class<?> type) {
    return interfaceOf(type).isPresent();
  }

  private static Optional<Class<?>> interfaceOf(Class<?> type) {
    if (type.getName().equals(ConcurrentLongMap.class.getName())) {
      return Optional.of(type);
    }
    return Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
        .flatMap(supertype -> interfaceOf(supertype).stream())
        .findFirst();
  }

  Method methodOf(Query query) {
    return switch (query) {
      case SCAN -> scan;
      case CEILING -> ceiling;
      case FLOOR -> floor;
    };
  }

  private @Nullable Object ask(Query query, Object map, BoundCall call) throws Throwable {
    if (query != Query.SCAN) {
      Object entry = Methods.call(methodOf(query), map, call.argument(0));
      return entry == null ? null : Seen.pair(key.invoke(entry), value.invoke(entry));
    }
    Seen seen = new Seen();
    InvocationHandler visit =
        (self, method, entry) -> {
          seen.accept(Seen.pair(entry[0], entry[1]));
          return true;
        };
    Methods.call(scan, map, call.argument(0), call.argument(1), visitor.newInstance(visit));
    return seen;
  }
}
