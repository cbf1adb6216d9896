package org.moveright.conform.spec;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.NoAnswerException;
import org.moveright.tla.value.Value;

/**
 * How runs are to be set against a spec.
 *
 * @param module the spec's root module
 * @param threads its threads
 * @param tagged the actions that the runs name
 * @param unnamed the other actions that the spec may take between those, or null for all
 * @param bySeen whether the spec says what each step shows, or else its variables are compared
 */
public record Tie(
    String module,
    List<Value> threads,
    Set<String> tagged,
    @Nullable List<String> unnamed,
    boolean bySeen)
    implements Serializable {

  SpecModel open() throws NoAnswerException {
    SpecModel spec = new SpecModel(module);
    spec.tie(tagged, threads);
    return spec;
  }

  List<String> unnamedIn(SpecModel spec) {
    return unnamed == null
        ? spec.actions().stream().filter(action -> !tagged.contains(action)).toList()
        : unnamed;
  }
}
