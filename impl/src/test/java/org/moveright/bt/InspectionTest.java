package org.moveright.bt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Every engine trusts the structure check, so each kind of damage must show in it. */
class InspectionTest {
  private final RealLock lock = new RealLock();
  private final Leaf left = leaf(1, 2);
  private final Inner root = Inner.over(left, 10, leaf(10, 11));

  private static Leaf leaf(long... keys) {
    Leaf leaf = new Leaf(6);
    for (long key : keys) {
      leaf.store(Leaf.ABSENT, key, "value");
    }
    return leaf;
  }

  private List<String> faults(Node top) {
    return Inspection.faults(Inner.over(top), lock, 6);
  }

  private void shows(String fault, Node top) {
    assertThat(faults(top)).anyMatch(found -> found.contains(fault));
  }

  @Test
  void aSoundTreeHasNoFault() {
    assertThat(faults(root)).isEmpty();
    assertThat(faults(leaf())).isEmpty();
  }

  @Test
  void aLockOrAClaimThatIsLeftShows() {
    left.tryBeginChange(0);
    shows("is claimed", root);
    lock.take();
    shows("the real lock is held", leaf());
  }

  @Test
  void aDamagedLeafShows() {
    shows("a key twice", leaf(1, 1));
    shows("out of range", Inner.over(left, 2, leaf(10, 11)));
    shows("has 1 keys", Inner.over(left, 10, leaf(10)));
    left.values[0] = null;
    shows("and a size of 2", left);
  }

  @Test
  void aDamagedInnerNodeShows() {
    shows("has 1 children", Inner.over(left));
    shows("has 2 children", Inner.over(root, 20, leaf(20, 21)));
    shows("another depth", Inner.over(root, 20, leaf(20, 21)));
    shows("out of order", new Inner(new long[] {10, 5}, left, leaf(10, 11), leaf(20, 21)));
  }
}
