package org.moveright.o2;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The w-locks that one thread holds: the last few nodes of its path, and then any children of those
 * that it takes as well. Closing gives them all up.
 */
final class Window implements AutoCloseable {
  private static final int ROOM = 8;

  private final int span;
  private @Nullable Node[] held = new Node[ROOM];
  private int count;
  private int onPath;

  /** Locks the header, and will hold this many nodes of the path. */
  Window(Inner header, int span) {
    this.span = span;
    take(header);
    onPath = 1;
  }

  /** Locks the next node on the key's path, and then lets go of the highest if it is too high. */
  Node down(long key) {
    Node child = take(above(0).childFor(key));
    if (count > span) {
      forgetHighest().unlock(); // Uncouple
    }
    onPath = count;
    return child;
  }

  /** Returns the inner node that is so many levels above the end of the path. */
  Inner above(int levels) {
    return (Inner) at(onPath - 1 - levels);
  }

  /** Locks a child of a node that is held. */
  <N extends Node> N take(N node) {
    makeRoom();
    node.writeLock(); // WriteLock
    held[count++] = node;
    return node;
  }

  /** Locks a leaf that no other thread can reach yet, which is therefore no step. */
  Leaf takeNew(Leaf leaf) {
    makeRoom();
    leaf.writeLock();
    held[count++] = leaf;
    return leaf;
  }

  private void makeRoom() {
    if (count == held.length) {
      held = Arrays.copyOf(held, 2 * count);
    }
  }

  private Node forgetHighest() {
    Node highest = at(0);
    count--;
    for (int i = 0; i < count; i++) {
      held[i] = held[i + 1];
    }
    return highest;
  }

  private Node at(int index) {
    return requireNonNull(held[index]);
  }

  @Override
  public void close() {
    while (count > 0) {
      at(--count).unlock(); // Unlock
    }
  }
}
