package org.moveright.conform.spec;

import java.util.List;
import org.moveright.conform.spec.State.Move;

/** Says which states and steps of the spec agree with one run. Its events are numbered from 0. */
interface Comparison {
  /** Returns the initial states that agree with the run's start. */
  List<State> starts();

  /** Says how the start differs from the spec's, where there is no such state. */
  List<String> wrongStart();

  /** Says whether a step of the event's action and thread is that event. */
  boolean fits(int event, Move move);

  /** Says whether a state agrees with the Java as an event leaves it, or as it starts for -1. */
  boolean agrees(int event, State state);

  /** Says whether a step that has no statement may come after an event. */
  boolean allowsUnnamed(int event, Move move);

  /** Says whether the run may end in a state, once all its calls have returned. */
  boolean mayEnd(State state);

  /** Says what a step of a thread does, in the terms in which events are told. */
  String describe(Move move, String thread);

  /** Says how a state differs from the Java as an event leaves it. */
  List<String> differences(int event, State state);

  /** Says why a step does not {@linkplain #fits fit} an event. */
  default List<String> differences(int event, Move move) {
    return differences(event, move.to());
  }
}
