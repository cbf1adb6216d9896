package org.moveright.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveright.packed.ArrayImage.Occupant;

class InspectionTest {
  private static final Entry LOW = new Entry(Long.MIN_VALUE, null);
  private static final Entry HIGH = new Entry(Long.MAX_VALUE, null);

  private static Entry key(long key) {
    return new Entry(key, "value");
  }

  private static PackedArray filled(PackedArray array, Entry... entries) {
    for (int rank = 0; rank < entries.length; rank++) {
      array.place(rank, entries[rank]);
    }
    return array;
  }

  /** The entries lie in slots 0, 2, 4 and so on. */
  private static PackedArray locked(Entry... entries) {
    return filled(new LockedArray(Densities.TIGHT, new Work(), 6), entries);
  }

  private static PackedArray marked(Entry... entries) {
    return filled(new MarkedArray(Densities.TIGHT, new Work(), 6), entries);
  }

  private static List<String> faults(PackedArray array) {
    return new Inspection(array).faults();
  }

  @Test
  void theExtremeKeysMayStandBesideTheSentinels() {
    assertThat(faults(locked(LOW, key(Long.MIN_VALUE), key(Long.MAX_VALUE), HIGH))).isEmpty();
    assertThat(faults(marked(LOW, HIGH))).isEmpty();
  }

  @Test
  void keysOutOfOrderOrInTwoSlotsAreSeen() {
    assertThat(faults(locked(LOW, key(2), key(1), HIGH)))
        .containsExactly("slot 4 is out of order, with key 1");
    assertThat(faults(marked(LOW, key(1), key(1), HIGH)))
        .containsExactly("slot 4 is out of order, with key 1");
  }

  @Test
  void aSentinelThatIsMissingOrDoubledIsSeen() {
    assertThat(faults(locked(key(1), HIGH))).containsExactly("slot 0 is out of order, with key 1");
    assertThat(faults(locked(LOW, key(1))))
        .containsExactly("the high sentinel is not the last entry");
    assertThat(faults(locked())).containsExactly("the high sentinel is not the last entry");
    assertThat(faults(locked(LOW, LOW, HIGH)))
        .containsExactly("slot 2 is out of order, with a sentinel");
    assertThat(faults(locked(LOW, HIGH, HIGH)))
        .containsExactly("slot 4 is out of order, with a sentinel");
  }

  @Test
  void aFrozenRegionIsSeen() {
    for (PackedArray array : List.of(locked(LOW, HIGH), marked(LOW, HIGH))) {
      array.freeze(array.regions() - 1);
      assertThat(faults(array)).containsExactly("a lock, a mark or a frozen slot was left behind");
    }
  }

  @Test
  void anUnfinishedResizeIsSeen() {
    PackedArray array = locked(LOW, HIGH);
    array.startResize(Work.Kind.GROW);
    assertThat(faults(array)).containsExactly("a resize was left unfinished");
  }

  @Test
  void anImageShowsAStaleIndexAndLeavesItStale() {
    PackedArray array = locked(LOW, key(1), key(2), HIGH);
    assertThat(new Inspection(array).image().entries()).contains(new Occupant(4, 2, 4, 0));
    array.index.set(3, 4, 9);
    for (int look = 0; look < 2; look++) {
      assertThat(new Inspection(array).image().entries()).contains(new Occupant(4, 2, 0, 0));
    }
  }
}
