package org.moveright.packed;

import java.util.List;

/**
 * A copy of a packed array, for checks. Making one does not mend the index, as a search would.
 *
 * @param length its slots
 * @param slotsALeaf how many of them a leaf of the index stands for
 * @param entries from left to right, with the sentinels, whose keys are the least and greatest long
 */
public record ArrayImage(int length, int slotsALeaf, List<Occupant> entries) {
  /**
   * One entry.
   *
   * @param slot where it is
   * @param key its key
   * @param hint the slot at which a search for the key would start
   * @param hintBelow the same for the key less one, or for the key itself if it is the least long
   */
  public record Occupant(int slot, long key, int hint, int hintBelow) {}
}
