package org.moveright.conform.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.moveright.tla.value.Value;
import tlc2.tool.TLCState;

/**
 * A state of the spec. There is one instance for each, which keeps what has been worked out of it.
 */
final class State {
  /**
   * A step that the spec allows.
   *
   * @param action its name
   * @param from the state before it
   * @param to the state after it
   */
  record Move(String action, State from, State to) {}

  final TLCState inTlc;

  /** Its variables and state functions, as far as they were asked for. */
  final Map<String, Value> values = new HashMap<>();

  /** Its steps, by their action and thread. */
  final Map<List<String>, List<Move>> moves = new HashMap<>();

  /** Why TLC could not evaluate one of its steps, or the empty string. */
  String error = "";

  State(TLCState inTlc) {
    this.inTlc = inTlc;
  }
}
