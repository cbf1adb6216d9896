package org.moveright.spec.trace;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What TLC is to judge.
 *
 * @param actions the step spec's actions
 * @param groups the runs, all different, by scenario
 */
record Recording(List<String> actions, List<Group> groups) implements Serializable {
  record Group(Scenario scenario, List<Run> runs) implements Serializable {}

  Stream<Run> runs() {
    return groups.stream().flatMap(group -> group.runs().stream());
  }
}
