package org.moveright.traces.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Binding;
import org.moveright.store.AbstractStore;
import org.moveright.tla.value.Value;
import org.moveright.traces.tie.MapScenarios;

/** A file, and each store in turn that is opened on it. */
abstract class StoreBinding implements Binding {
  /** Added to the spec's keys. In a leaf, a key word that is its slot's number is empty. */
  static final long KEY_BASE = 10;

  /** Where the values begin, above every count that a step may read. */
  private static final long VALUE_BASE = 1000;

  final TracedMedium medium;
  final ShownWords words;

  StoreBinding(TracedMedium medium) {
    this.medium = medium;
    words = new ShownWords(medium);
  }

  /** Returns the long that stands for one of the spec's values. */
  static Long stored(String value) {
    return VALUE_BASE + MapScenarios.VALUES.indexOf(value);
  }

  /** Any other word is a string too, since TLC cannot compare a string with a number. */
  static Value value(long word) {
    long index = word - VALUE_BASE;
    boolean isValue = 0 <= index && index < MapScenarios.VALUES.size();
    return Value.string(isValue ? MapScenarios.VALUES.get((int) index) : "the word " + word);
  }

  /** The spec's least key stands for the least long. */
  static Value key(long key) {
    return Value.of(key == Long.MIN_VALUE ? 1 : (int) (key - KEY_BASE));
  }

  /** Takes a store that has been opened, at the start or after a crash. */
  abstract void opened(AbstractStore store);

  /** Returns what the store's own thread may do while calls run, if it has any such work. */
  Optional<Runnable> background(AbstractStore store) {
    return Optional.empty();
  }

  /** Lets go of all but the file. */
  abstract void loseHeap();

  /** Adds what may have changed on the heap, and lays out the blocks that have been written. */
  abstract void addHeapTo(Map<Location, Value> heap);

  /**
   * Leaves out most fields that are as they were at the last call. The recorder keeps only what
   * differs, and to compare them all would take most of a run's time.
   */
  @Override
  public final Map<Location, Value> heap() {
    Map<Location, Value> heap = new LinkedHashMap<>();
    addHeapTo(heap);
    words.addChanges(heap);
    return heap;
  }

  @Override
  public final Value valueOf(@Nullable Object object) {
    return object instanceof Long word && word >= VALUE_BASE
        ? value(word)
        : Binding.super.valueOf(object);
  }
}
