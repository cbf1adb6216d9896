package org.moveright.traces.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.moveright.conform.run.Binding.Location;
import org.moveright.tla.value.Value;

/** The words of a file that its spec has, as {@code TraceMedium.tla} shows them. */
final class ShownWords {
  private final TracedMedium medium;
  private final Map<Integer, List<Word>> blocks = new TreeMap<>();
  private List<Word> unflushed = List.of();
  private long changesShown = -1;

  ShownWords(TracedMedium medium) {
    this.medium = medium;
  }

  /** Says which words one of the spec's blocks has from now on. */
  void layOut(int block, List<Word> words) {
    blocks.put(block, words);
  }

  boolean has(int block) {
    return blocks.containsKey(block);
  }

  /** Shows some blocks no more. */
  void forget(IntPredicate isFree) {
    blocks.keySet().removeIf(isFree::test);
  }

  /** Adds the words that have changed since this was last called. */
  void addChanges(Map<Location, Value> changes) {
    if (changesShown == medium.changes()) {
      return;
    }
    changesShown = medium.changes();
    blocks.forEach((block, words) -> words.forEach(w -> w.addChanges(medium, block, changes)));
    unflushed =
        blocks.values().stream().flatMap(List::stream).filter(w -> w.isUnflushed(medium)).toList();
  }

  /** Returns the words that a power cut would change, as of the last step. */
  List<Word> unflushed() {
    return unflushed;
  }

  void loseUnflushed() {
    blocks.values().forEach(words -> words.forEach(Word::loseUnflushed));
    medium.loseUnflushed();
  }
}
