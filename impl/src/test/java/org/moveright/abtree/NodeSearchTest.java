package org.moveright.abtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The keys here are those that defeat the shortcuts, and that random ones seldom are. */
class NodeSearchTest {
  private static final long MIN = Long.MIN_VALUE;
  private static final long MAX = Long.MAX_VALUE;

  @Test
  void aFullLeafTellsApartKeysThatAllHaveOneFingerprint() {
    long word = Fingerprints.with(0, 0, 7);
    long[] keys =
        LongStream.iterate(0, key -> key + 1)
            .filter(key -> Fingerprints.with(0, 0, key) == word)
            .limit(Leaf.MAX_SLOTS + 1)
            .toArray();
    Leaf leaf = new HeapLeaf(MIN, MAX, Leaf.MAX_SLOTS);
    for (int slot = 0; slot < Leaf.MAX_SLOTS; slot++) {
      leaf.store(Leaf.ABSENT, keys[slot], "v");
    }

    for (int slot = 0; slot < Leaf.MAX_SLOTS; slot++) {
      assertThat(leaf.slotOf(keys[slot])).isEqualTo(slot);
    }
    assertThat(leaf.slotOf(keys[Leaf.MAX_SLOTS])).isEqualTo(Leaf.ABSENT);
  }

  @Test
  void aFingerprintMatchesAtEveryPlaceWhateverItsNeighboursAre() {
    for (long key = 0; key < 600; key++) {
      for (long other = 0; other < 600; other++) {
        int place = (int) (key + other) % 8;
        long word = 0;
        for (int i = 0; i < 8; i++) {
          word = Fingerprints.with(word, i, i == place ? key : other);
        }
        assertThat(Fingerprints.matches(word, key) >> place & 1).isOne();
      }
    }
  }

  @Test
  void anInnerNodeRoutesRightHoweverBadItsGuessIs() {
    for (long[] borders :
        new long[][] {
          {},
          {0},
          {1, 2, 3, 4, MAX},
          {MIN + 1, MAX - 3, MAX - 2, MAX - 1},
          {MAX - 3, MAX - 2, MAX - 1}, // These are all one double.
          {MIN + 1, MIN + 2, MIN + 3}
        }) {
      List<Leaf> children = new ArrayList<>();
      for (int i = 0; i <= borders.length; i++) {
        long low = i == 0 ? MIN : borders[i - 1];
        children.add(new HeapLeaf(low, i == borders.length ? MAX : borders[i] - 1, 3));
      }
      Internal node = new Internal(children, false);

      for (Leaf child : children) {
        assertThat(node.childFor(child.lowKey)).isSameAs(child);
        assertThat(node.childFor(child.highKey)).isSameAs(child);
      }
    }
  }
}
