package org.moveright.o2;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The race checks trust the inspection, so it must see each kind of damage. */
class InspectionTest {
  private final O2Tree<String> tree = O2Tree.stepped(2, 8);
  private Inner root;
  private Leaf first;

  /** ([10] ([20] [30 40])), with a red router on the right. */
  @BeforeEach
  void fill() {
    for (long key = 10; key <= 40; key += 10) {
      tree.put(key, "value");
    }
    root = (Inner) tree.header.right;
    first = (Leaf) root.left;
    assertThat(tree.structureFaults()).isEmpty();
  }

  private void assertFault(String words) {
    assertThat(tree.structureFaults()).anyMatch(fault -> fault.contains(words));
  }

  @Test
  void aViolationIsAFaultOnlyIfNoQueuedKeyLeadsToIt() {
    tree.put(50, "value");
    assertThat(tree.problems()).containsExactly(50L);
    assertThat(tree.structureFaults()).isEmpty();
    assertThat(Inspection.faults(tree.header, 1, new long[] {10}))
        .singleElement()
        .asString()
        .contains("no queued key");
  }

  @Test
  void seesPathsOfUnequalWeight() {
    root.right.weight = Node.BLACK;
    assertFault("another weight");
  }

  @Test
  void seesARouterThatSendsKeysToTheWrongLeaf() {
    root.key++;
    assertFault("routed other keys");
  }

  @Test
  void seesABrokenLink() {
    first.next.previous = null;
    assertFault("not linked both ways");
  }

  @Test
  void seesALockThatWasKept() {
    first.readLock();
    assertFault("is locked");
  }

  @Test
  void seesAnUnderfullLeaf() {
    first.store(0, 10, null);
    assertFault("less than half full");
  }

  @Test
  void aWalkRoundACycleOfLinksEnds() {
    first.next = first;
    assertThat(tree.linkedLeaves(true)).hasSizeGreaterThan(3);
  }
}
