package org.moveright.check.contract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Options;
import org.moveright.harness.BadInputException;

/** Keeps a race to as many producers and consumers as the class allows. Names say who is which. */
final class Roles {
  private record Role(String name, int threads, Pattern methods) {
    boolean has(Op op) {
      return op.form().methods.stream().anyMatch(method -> methods.matcher(method).lookingAt());
    }
  }

  private final List<Role> limited;

  Roles(Options options) {
    String adds = "offer|add|put|push|enq|insert|send|write|publish|produce";
    String takes =
        "poll|take|peek|pop|deq|remove|element|get(First|Last)|receive|read|consume|drain|clear"
            + "|contains|(descendingI|i)terator|stream|forEach|toArray";
    limited =
        Stream.of(
                new Role("producer", options.producers, pattern(adds)),
                new Role("consumer", options.consumers, pattern(takes)))
            .filter(role -> role.threads != Options.UNLIMITED)
            .toList();
  }

  private static Pattern pattern(String names) {
    return Pattern.compile("(?i:relaxed|try)?(?i:" + names + ")");
  }

  /** The first threads that have calls of a role keep them. Threads left with none are dropped. */
  List<List<MethodCall>> fit(List<List<MethodCall>> threads, Contract contract) {
    List<List<MethodCall>> kept = new ArrayList<>(threads);
    for (Role role : limited) {
      Predicate<MethodCall> inRole = call -> role.has(requireNonNull(contract.opOf(call)));
      for (int i = 0, left = role.threads; i < kept.size(); i++) {
        if (kept.get(i).stream().anyMatch(inRole) && left-- <= 0) {
          kept.set(i, Contract.only(kept.get(i), inRole.negate()));
        }
      }
    }
    kept.removeIf(List::isEmpty);
    return kept;
  }

  List<String> notes(Contract contract) {
    List<String> notes = new ArrayList<>();
    for (Role role : limited) {
      List<Op> ops = contract.ops().stream().filter(role::has).toList();
      if (ops.isEmpty()) {
        throw new BadInputException(
            "The number of %ss is limited, but no operation of %s has the name of a %1$s's."
                .formatted(role.name, contract.subject.type().getName()));
      }
      notes.add(
          "At most %d of a race's threads may be a %s, and call: %s."
              .formatted(role.threads, role.name, Contract.labels(ops)));
    }
    return notes;
  }
}
