package org.moveright.jqwik;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.core.InspectableMap;
import org.moveright.jqwik.Call.Method;

/** Makes the same calls on a tree and on a {@code TreeMap}, and throws where they differ. */
final class Replay {
  private final String title;
  private final InspectableMap<String> tree;
  private final NavigableMap<Long, String> model = new TreeMap<>();
  private final List<Call> made = new ArrayList<>();

  Replay(String title, InspectableMap<String> tree) {
    this.title = title;
    this.tree = tree;
  }

  /** Looks at the structure after every call or, since that takes linear time, only at the end. */
  void run(List<Call> calls, boolean inspectEachStep) {
    for (Call call : calls) {
      compare(call);
      if (call.updates()) {
        // A lost write is easier to follow as a wrong answer than as a fault in the structure.
        compareUnlisted(Call.of(Method.GET, call.key()));
      }
      if (inspectEachStep) {
        inspect();
      }
    }
    compareUnlisted(Call.of(Method.SCAN, Long.MIN_VALUE));
    inspect();
  }

  private void inspect() {
    if (!tree.structureFaults().isEmpty()) {
      Violation.requireSound(tree, history());
    }
  }

  /** Makes a call of our own, which belongs in the history only if it fails. */
  private void compareUnlisted(Call call) {
    compare(call);
    made.remove(made.size() - 1);
  }

  private void compare(Call call) {
    made.add(call);
    Object expected = call.onModel(model);
    Object actual;
    try {
      actual = call.on(tree);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw Violation.thrown(call.toString(), e, history());
    }
    if (!Objects.equals(expected, actual)) {
      throw new Violation(
          "wrong-result",
          call + " gave " + brief(actual) + ", but TreeMap gives " + brief(expected),
          history());
    }
  }

  private static String brief(@Nullable Object result) {
    if (result instanceof List<?> entries && entries.size() > 8) {
      return entries.size()
          + " entries, "
          + entries.get(0)
          + " to "
          + entries.get(entries.size() - 1);
    }
    return result instanceof String ? "\"" + result + "\"" : String.valueOf(result);
  }

  /** Lists the calls so far, one to a line. */
  List<String> history() {
    return History.of(title, made);
  }
}
