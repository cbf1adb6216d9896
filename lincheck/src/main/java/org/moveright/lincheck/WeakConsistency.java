package org.moveright.lincheck;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.moveright.LongEntry;

/**
 * The contract of a query: keys come in order and once each, a key that is present throughout is
 * seen, and an entry that is absent throughout is not. A size counts what such a scan could see.
 */
final class WeakConsistency {
  /** A change to one key, at some instant of the event. An empty value is a removal. */
  private record Write(Event event, Optional<String> value) {}

  private WeakConsistency() {}

  static Optional<Breach> breachIn(History history) {
    for (Event query : history.events()) {
      Optional<String> reason = Optional.empty();
      if (query.result() instanceof Sightings seen) {
        reason =
            wrongEntry(query, seen.entries, history)
                .or(() -> missedKey(query, seen.entries, history));
      } else if (query.call().operation() == Operation.SIZE
          && query.result() instanceof Long size) {
        reason = wrongCount(query, size, history);
      }
      if (reason.isPresent()) {
        return Optional.of(Judge.blame("weakly-consistent", query, history, reason.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> wrongCount(Event query, long size, History history) {
    int always = 0;
    int ever = 0;
    for (long key : keysOf(history)) {
      List<Optional<String>> states = statesDuring(query, key, history);
      always += states.stream().allMatch(Optional::isPresent) ? 1 : 0;
      ever += states.stream().anyMatch(Optional::isPresent) ? 1 : 0;
    }
    return always <= size && size <= ever
        ? Optional.empty()
        : Optional.of(
            "The keys that were present throughout the call number %d, and at any time in it %d."
                .formatted(always, ever));
  }

  private static NavigableSet<Long> keysOf(History history) {
    NavigableSet<Long> keys = new TreeSet<>(history.before().keySet());
    history.events().forEach(event -> keys.add(event.call().key()));
    return keys;
  }

  private static Optional<String> wrongEntry(
      Event query, List<LongEntry<String>> seen, History history) {
    Call call = query.call();
    for (int i = 0; i < seen.size(); i++) {
      long key = seen.get(i).key();
      String value = seen.get(i).value();
      if (key < call.key() || key > call.last()) {
        return Optional.of("Key " + key + " is outside the range that was asked for.");
      }
      if (i > 0) {
        long previous = seen.get(i - 1).key();
        if (call.operation() == Operation.DESCEND ? key >= previous : key <= previous) {
          return Optional.of(
              "Keys must come in order and once each, but " + key + " follows " + previous + ".");
        }
      }
      if (value == null || !statesDuring(query, key, history).contains(Optional.of(value))) {
        return Optional.of(
            "At no time in the call did key " + key + " have the value " + value + ".");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> missedKey(
      Event query, List<LongEntry<String>> seen, History history) {
    Call call = query.call();
    long first = call.key();
    long last = call.last();
    // A neighbour query answers only for the keys that it passed over.
    if (!seen.isEmpty() && call.operation() == Operation.CEILING) {
      last = seen.get(0).key();
    } else if (!seen.isEmpty() && call.operation() == Operation.FLOOR) {
      first = seen.get(0).key();
    }
    NavigableSet<Long> unseen = keysOf(history);
    seen.forEach(entry -> unseen.remove(entry.key()));
    return unseen.subSet(first, true, last, true).stream()
        .filter(key -> !statesDuring(query, key, history).contains(Optional.<String>empty()))
        .findFirst()
        .map(key -> "Key " + key + " was present throughout the call, so it must be seen.");
  }

  /** Returns each value, or absence, that the key may have had at some instant of the query. */
  private static List<Optional<String>> statesDuring(Event query, long key, History history) {
    List<Write> writes = new ArrayList<>();
    Event beginning = new Event(0, Call.insert(key), -1, -1, null);
    writes.add(new Write(beginning, Optional.ofNullable(history.before().get(key))));
    for (Event event : history.events()) {
      if (event.call().key() == key && !query.precedes(event)) {
        writeOf(event).ifPresent(writes::add);
      }
    }
    List<Event> earlier = writes.stream().map(Write::event).filter(e -> e.precedes(query)).toList();
    return writes.stream()
        .filter(write -> earlier.stream().noneMatch(write.event()::precedes))
        .map(Write::value)
        .toList();
  }

  private static Optional<Write> writeOf(Event event) {
    Operation operation = event.call().operation();
    boolean wrote =
        switch (operation) {
          case PUT -> true;
          case PUT_IF_ABSENT -> event.result() == null;
          case REMOVE, POLL, REPLACE_ANY -> event.result() != null;
          case REPLACE, REMOVE_IF_EQUAL -> event.result() instanceof Boolean done && done;
          default -> false;
        };
    boolean removes =
        List.of(Operation.REMOVE, Operation.REMOVE_IF_EQUAL, Operation.POLL).contains(operation);
    Optional<String> value = removes ? Optional.empty() : Optional.of(event.call().value());
    return wrote ? Optional.of(new Write(event, value)) : Optional.empty();
  }
}
