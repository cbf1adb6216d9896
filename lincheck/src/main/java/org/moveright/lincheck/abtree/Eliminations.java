package org.moveright.lincheck.abtree;

import java.util.ArrayList;
import java.util.List;
import org.moveright.lincheck.Event;
import org.moveright.lincheck.History;
import org.moveright.lincheck.Operation;
import org.moveright.lincheck.Witness;

/** The eliminations that the races must be seen to reach. */
final class Eliminations {
  /** What the tree's listener notes of a call. */
  static final String NOTE = "eliminated";

  private static final String INSERT = "an insert";
  private static final String OVERWRITE = "an overwrite";
  private static final String DELETE = "a delete";

  private Eliminations() {}

  static List<Witness> required() {
    List<Witness> witnesses = new ArrayList<>();
    add(witnesses, Operation.PUT_IF_ABSENT, INSERT, OVERWRITE, DELETE);
    add(witnesses, Operation.REMOVE, INSERT, DELETE);
    add(witnesses, Operation.REPLACE, OVERWRITE, DELETE);
    add(witnesses, Operation.REMOVE_IF_EQUAL, OVERWRITE, DELETE);
    witnesses.add(
        new Witness(
            "two calls eliminated against",
            "one record",
            history -> history.racing().stream().filter(e -> history.noted(e, NOTE)).count() == 2));
    return witnesses;
  }

  private static void add(List<Witness> witnesses, Operation operation, String... records) {
    for (String record : records) {
      String heading = operation.label + " eliminated against";
      witnesses.add(new Witness(heading, record, history -> shows(history, operation, record)));
    }
  }

  /** The listener does not say whose record it was, so only a race of two calls counts. */
  private static boolean shows(History history, Operation operation, String record) {
    List<Event> calls = history.racing();
    for (int i = 0; calls.size() == 2 && i < 2; i++) {
      if (calls.get(i).call().operation() == operation && history.noted(calls.get(i), NOTE)) {
        return recordOf(calls.get(1 - i)).equals(record);
      }
    }
    return false;
  }

  private static String recordOf(Event publisher) {
    return switch (publisher.call().operation()) {
      case PUT -> publisher.result() == null ? INSERT : OVERWRITE;
      case PUT_IF_ABSENT -> publisher.result() == null ? INSERT : "";
      case REMOVE -> publisher.result() == null ? "" : DELETE;
      default -> "";
    };
  }
}
