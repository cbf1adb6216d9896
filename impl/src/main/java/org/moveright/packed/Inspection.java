package org.moveright.packed;

import java.util.ArrayList;
import java.util.List;

/** Looks into an array at rest. */
record Inspection(PackedArray array) {
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    if (array.isInUse()) {
      faults.add("a lock, a mark or a frozen slot was left behind");
    }
    if (array.resize.get() != null) {
      faults.add("a resize was left unfinished");
    }
    Entry before = null;
    for (int slot = 0; slot < array.length; slot++) {
      Entry entry = array.glance(slot);
      if (entry == null) {
        continue;
      }
      if (before == null ? !entry.isLowSentinel() : !areInOrder(before, entry)) {
        faults.add("slot " + slot + " is out of order, with " + describe(entry));
      }
      before = entry;
    }
    if (before == null || !before.isHighSentinel()) {
      faults.add("the high sentinel is not the last entry");
    }
    return faults;
  }

  ArrayImage image() {
    List<ArrayImage.Occupant> entries = new ArrayList<>();
    for (int slot = 0; slot < array.length; slot++) {
      Entry entry = array.glance(slot);
      if (entry != null) {
        long below = entry.key == Long.MIN_VALUE ? entry.key : entry.key - 1;
        entries.add(
            new ArrayImage.Occupant(
                slot, entry.key, array.index.hint(entry.key), array.index.hint(below)));
      }
    }
    return new ArrayImage(array.length, array.index.slotsALeaf(), List.copyOf(entries));
  }

  private static boolean areInOrder(Entry left, Entry right) {
    return !left.isHighSentinel()
        && !right.isLowSentinel()
        && (left.isLowSentinel() || right.isBeyond(left.key));
  }

  private static String describe(Entry entry) {
    return entry.value == null ? "a sentinel" : "key " + entry.key;
  }
}
