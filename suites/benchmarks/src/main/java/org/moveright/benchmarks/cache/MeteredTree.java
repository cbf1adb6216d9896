package org.moveright.benchmarks.cache;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moveright.ConcurrentLongMap;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;
import org.moveright.Trees;
import org.moveright.o2.O2Tree;

/** A shipped tree, with its tuned defaults, whose classes report their accesses. */
final class MeteredTree {
  /** The O2-tree's default. */
  static final int O2_ORDER = 128;

  private static final Object VALUE = new Object();

  private static final Set<String> SHARED =
      Stream.of(ConcurrentLongMap.class, EntryVisitor.class, LongEntry.class)
          .map(Class::getName)
          .collect(Collectors.toSet());

  private static final ClassLoader LOADER =
      new TracingLoader(
          name ->
              name.startsWith("org.moveright.")
                  && !name.startsWith("org.moveright.benchmarks.")
                  && !SHARED.contains(name));

  final ConcurrentLongMap<Object> map;

  MeteredTree(String name) {
    this(make(Trees.class.getName(), "create", new Class<?>[] {String.class}, name));
  }

  private MeteredTree(ConcurrentLongMap<Object> map) {
    this.map = map;
  }

  /** Returns a balanced O2-tree. It is stepped, since the simulator can follow only one thread. */
  static MeteredTree o2Tree(int order, LongStream keys) {
    Class<?>[] sizes = {int.class, int.class};
    MeteredTree tree = new MeteredTree(make(O2Tree.class.getName(), "stepped", sizes, order, 1));
    keys.forEach(tree::insert);
    Object unused = call(method(tree.map, "rebalanceStep"), tree.map);
    return tree;
  }

  @SuppressWarnings("unchecked") // An empty tree takes any values.
  private static ConcurrentLongMap<Object> make(
      String type, String factory, Class<?>[] parameters, Object... arguments) {
    try {
      Method create = LOADER.loadClass(type).getMethod(factory, parameters);
      return (ConcurrentLongMap<Object>) create.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot trace " + List.of(arguments) + " of " + type, e);
    }
  }

  /** Returns distinct keys in a random order, the same each time. */
  static long[] randomKeys(int count) {
    return new SplittableRandom(1).longs(count).toArray();
  }

  /** Inserts a key. Like the three calls below, it throws on a wrong answer, whose cost is moot. */
  void insert(long key) {
    require(map.put(key, VALUE) == null, "put", key);
  }

  void remove(long key) {
    require(map.remove(key) == VALUE, "remove", key);
  }

  void search(long key, boolean present) {
    require((map.get(key) == VALUE) == present, "get", key);
  }

  void scan(long first, long last, int entries) {
    int[] found = {0};
    map.scan(first, last, (key, value) -> ++found[0] <= entries);
    require(found[0] == entries, "scan", first);
  }

  private static void require(boolean right, String call, long key) {
    if (!right) {
      throw new IllegalStateException(call + "(" + key + ") gave the wrong answer");
    }
  }

  /** Returns a packed tree's count of the entries that it has moved or copied. */
  LongSupplier moves() {
    Method moves = method(map, "moves");
    return () -> (Long) call(moves, map);
  }

  /** Returns the length of a packed tree's array. */
  int slots() {
    return (Integer) field(field(map, "current"), "length");
  }

  /** Returns the work that follows a rebalance of so many slots of a packed tree's array. */
  Runnable indexUpdate(int firstSlot, int slots) {
    Object index = field(field(map, "current"), "index");
    Method refresh = method(index, "refresh");
    return () -> call(refresh, index, firstSlot - 1, firstSlot + slots - 1);
  }

  private static Method method(Object target, String name) {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          method.setAccessible(true);
          return method;
        }
      }
    }
    throw new IllegalStateException(target.getClass() + " has no method " + name);
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot call " + method, e);
    }
  }

  private static Object field(Object target, String name) {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          try {
            return field.get(target);
          } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read " + field, e);
          }
        }
      }
    }
    throw new IllegalStateException(target.getClass() + " has no field " + name);
  }
}
