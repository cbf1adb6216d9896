package org.moveright.spec.trace;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.moveright.spec.Value;

/**
 * One recorded run of a scenario.
 *
 * @param heap the tree's fields at the start
 * @param events its steps
 * @param trouble why it ended before every call had returned, or the empty string
 */
record Run(List<Value> heap, List<Event> events, String trouble) implements Serializable {
  /** Returns some of the steps, numbered from 1, for people. */
  List<String> lines(int from, int to) {
    List<String> lines = new ArrayList<>();
    for (int i = from; i < to; i++) {
      lines.add("%3d  %s  %s".formatted(i + 1, events.get(i).thread(), events.get(i)));
    }
    return lines;
  }
}
