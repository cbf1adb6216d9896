package org.moveright.traces.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.ConcurrentLongMap;
import org.moveright.LongEntry;
import org.moveright.conform.run.Binding;
import org.moveright.history.Invocation;
import org.moveright.tla.value.Value;

/** The queries of {@code WeakConsistency.tla}, as {@link Invocation}s whose arguments are keys. */
final class SpecQueries {
  private static final List<String> NAMES = List.of("scan", "ceiling", "floor");

  /** The entries that a query gave, in its order. */
  record Given(List<LongEntry<String>> entries) {
    Value toSpec(Binding binding) {
      return new Value.Tuple(
          entries.stream()
              .<Value>map(e -> Value.tuple(binding.valueOf(e.key()), binding.valueOf(e.value())))
              .toList());
    }
  }

  private SpecQueries() {}

  static boolean includes(Invocation call) {
    return NAMES.contains(call.method());
  }

  static Given make(Invocation call, ConcurrentLongMap<String> tree) {
    long key = SpecCalls.key(call);
    List<LongEntry<String>> entries = new ArrayList<>();
    switch (call.method()) {
      case "scan" ->
          tree.scan(
              key, (Long) call.arguments().get(1), (k, v) -> entries.add(new LongEntry<>(k, v)));
      case "ceiling" -> Stream.ofNullable(tree.ceiling(key)).forEach(entries::add);
      case "floor" -> Stream.ofNullable(tree.floor(key)).forEach(entries::add);
      default -> throw new IllegalArgumentException(call.toString());
    }
    return new Given(entries);
  }
}
