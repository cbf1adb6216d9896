package org.moveright.check.generate;

import java.util.ArrayList;
import java.util.List;
import org.moveright.check.MethodCall;

/**
 * A call that takes a path which earlier ones did not: it splits, merges, resizes or wraps around.
 *
 * @param before the calls that lead up to it
 * @param next the calls that followed it, which work on the same part of the object
 * @param major whether it was the first to write at some place in the code
 */
public record Trigger(
    List<MethodCall> before, MethodCall call, List<MethodCall> next, boolean major) {
  /** Returns the calls that lead up to it, and then its own. */
  public List<MethodCall> through() {
    return join(before, List.of(call));
  }

  public static List<MethodCall> join(List<MethodCall> first, List<MethodCall> second) {
    List<MethodCall> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
