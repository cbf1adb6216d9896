package org.moveright.core;

import java.util.List;
import java.util.Map;
import org.moveright.ConcurrentLongMap;

/**
 * A tree that a check can look into. Call these methods only while no operation runs.
 *
 * @param <V> the type of the values
 */
public interface InspectableMap<V> extends ConcurrentLongMap<V> {
  /** Describes each breach of the tree's structural invariants. A sound tree has none. */
  List<String> structureFaults();

  /**
   * Counts the restructurings so far, by kind, such as {@code leaf-split}. Every kind that the tree
   * has is listed from the start, in a fixed order, and the engines aim a race at each.
   */
  Map<String, Long> restructurings();

  /** Counts the nodes that the tree holds on to. */
  long nodeCount();
}
