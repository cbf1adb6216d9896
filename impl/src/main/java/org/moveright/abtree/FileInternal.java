package org.moveright.abtree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Backoff;

/**
 * An inner node in a file, with a copy on the heap that leads to its children's locks. Its links
 * change by link-and-persist: nobody follows a new one until it has been flushed.
 */
final class FileInternal extends Internal {
  private final NodeFile nodes;

  /** Where its block begins. */
  final long at;

  /** Where its first link is. */
  private final long links;

  /**
   * The paper's mark, which only the lock's holder sets. It need not survive, so it is not stored.
   */
  private volatile @Nullable Node unflushed;

  FileInternal(List<? extends Node> children, boolean tagged, NodeFile nodes, long at, long links) {
    super(children, tagged);
    this.nodes = nodes;
    this.at = at;
    this.links = links;
  }

  @Override
  Node child(int index) {
    Node child = super.child(index);
    for (int round = 0; child == unflushed; ) { // AwaitUnmarked
      nodes.requireSound();
      round = Backoff.pause(round);
    }
    return child;
  }

  @Override
  void link(Node child) {
    long word = links + indexOf(child.lowKey);
    unflushed = child; // MarkLink
    super.link(child); // Link
    nodes.file.writeChecked(word, nodes.blockOf(child)); // WriteLink
    nodes.file.flush(word, 1); // FlushLink
    unflushed = null; // Unmark
  }
}
