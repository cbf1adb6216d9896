package org.moveright.history;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an object does when it takes one call at a time: its sequential specification.
 *
 * @param <S> its states, which are never changed, and are compared by {@code equals}
 */
public interface Model<S> {
  /** What a call returns, which may be an {@link Ending}, and the state that it leaves. */
  record Step<S>(@Nullable Object result, S state) {}

  /** Makes a call in a state. */
  Step<S> apply(S state, Invocation call);

  /** Returns what else the call may do in that state, if the specification leaves a choice. */
  default List<Step<S>> alternatives(S state, Invocation call) {
    return List.of();
  }

  /** Says how the object starts, as a sentence. */
  default String describe(S state) {
    return "The object starts as " + state + ".";
  }
}
