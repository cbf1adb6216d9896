package org.moveright.traces.store;

import static java.util.Objects.requireNonNull;
import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;
import static org.moveright.tla.value.Value.Atom.NIL;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveright.o2.O2Store;
import org.moveright.store.AbstractStore;
import org.moveright.store.Checksum;
import org.moveright.store.Header;
import org.moveright.store.Medium;
import org.moveright.tla.value.Value;

/** The O2 store's file, log and blocks, as {@code TraceO2Store.tla} has them. */
final class O2StoreBinding extends StoreBinding {
  static final int ORDER = 5;
  static final int LOG_RECORDS = 2;

  private static final int RECORD_WORDS = 3;
  private static final int BLOCK_WORDS = 16;
  private static final int PREFIX = 2;
  private static final int FIRST_PAGE = 2;
  private static final int LAST_PAGE = 15;

  /** In the spec, a checksum is a copy of what it covered when it was first seen. */
  private final Map<Long, Value> covered = new HashMap<>();

  /** It leads to the log and the page file. */
  private @Nullable Object cache;

  private boolean isRecovering;

  O2StoreBinding(TracedMedium medium) {
    super(medium);
    words.layOut(0, List.of(new Word("root", Header.ROOT, 1, O2StoreBinding::root)));
  }

  private static Value root(Medium image) {
    return Value.of(number(Checksum.payloadOf(Header.ROOT, image.read(Header.ROOT))));
  }

  /** The spec's pages come after a block for each record. */
  private static int number(long block) {
    return (int) block - FIRST_PAGE + LOG_RECORDS + 1;
  }

  @Override
  void opened(AbstractStore store) {
    if (cache != null) {
      return;
    }
    cache = present(store, "cache");
    for (int index = 0; index < LOG_RECORDS; index++) {
      words.layOut(index + 1, record(Header.WORDS + (long) index * RECORD_WORDS));
    }
    blocks("taken").stream().forEach(block -> words.layOut(number(block), page(block)));
    forgetFreePages();
  }

  private void forgetFreePages() {
    for (int block = FIRST_PAGE; block <= LAST_PAGE; block++) {
      if (!blocks("taken").get(block)) {
        words.layOut(number(block), page(block).stream().map(Word::unset).toList());
      }
    }
  }

  private Object part(String name) {
    return present(requireNonNull(cache), name);
  }

  private BitSet blocks(String field) {
    return (BitSet) present(part("pages"), field);
  }

  @Override
  Optional<Runnable> background(AbstractStore store) {
    return Optional.of(
        () -> {
          ((O2Store) store).flushPages();
          ((O2Store) store).checkpoint();
        });
  }

  @Override
  void loseHeap() {
    cache = null;
  }

  /** The spec has a name for no object. Recovery's first step works on the new checkpoints. */
  @Override
  public Value nameOf(Object object) {
    if (cache == null && object.getClass().getSimpleName().equals("Checkpoints")) {
      cache = present(object, "cache");
      isRecovering = true;
    }
    return UNSET;
  }

  @Override
  void addHeapTo(Map<Location, Value> heap) {
    if (medium.takeWholeFlush() && isRecovering) {
      forgetFreePages();
      isRecovering = false;
    }
    if (cache == null) {
      return;
    }
    for (String field : List.of("generation", "count")) {
      heap.put(new Location(name("log"), field), valueOf(read(part("log"), field)));
    }
    for (String field : List.of("checkpointed", "taken")) {
      heap.put(
          new Location(name("blocks"), field),
          new Value.SetOf(blocks(field).stream().mapToObj(b -> Value.of(number(b))).toList()));
    }
  }

  private static Value name(String variable) {
    return Value.tuple(Value.string(variable));
  }

  /** An old key or value may complete a torn record, but an old check cannot. */
  private List<Word> record(long at) {
    return List.of(
        new Word("key", at, 1, image -> image.read(at) == 0 ? UNSET : key(image.read(at))),
        new Word("value", at + 1, 1, image -> logged(image, at)),
        new Word("check", at + 2, 1, image -> recordCheck(image, at)).unset());
  }

  private Value recordCheck(Medium image, long at) {
    Value generation = cache == null ? UNSET : valueOf(read(part("log"), "generation"));
    return covered.computeIfAbsent(
        image.read(at + 2),
        check -> Value.tuple(generation, key(image.read(at)), logged(image, at)));
  }

  private static Value logged(Medium image, long at) {
    return image.read(at + 1) == 0 ? NIL : value(image.read(at + 1));
  }

  private List<Word> page(int block) {
    long at = (long) block * BLOCK_WORDS;
    return List.of(
        new Word("check", at, 1, image -> check(image.read(at), block)),
        new Word("body", at + 1, BLOCK_WORDS - 1, image -> body(image, at)));
  }

  private Value check(long checksum, long block) {
    if (!covered.containsKey(checksum)) {
      covered.put(checksum, body(medium.latest, block * BLOCK_WORDS));
    }
    return requireNonNull(covered.get(checksum));
  }

  /** A directory of one page begins with a link to no next one, where a leaf has a key. */
  private Value body(Medium image, long at) {
    int count = (int) image.read(at + 1);
    boolean isDirectory = count > 0 && image.read(at + PREFIX) == 0;
    List<Value> entries = new ArrayList<>();
    List<Value> leaves = new ArrayList<>();
    for (int i = isDirectory ? 1 : 0; i < count; i++) {
      long first = image.read(at + PREFIX + i);
      long second = image.read(at + PREFIX + count + i);
      if (isDirectory) {
        leaves.add(
            Value.record(Map.of("block", Value.of(number(first)), "check", check(second, first))));
      } else {
        entries.add(Value.tuple(key(first), value(second)));
      }
    }
    return Value.record(
        Map.of(
            "entries", new Value.SetOf(entries),
            "number", valueOf(isDirectory ? image.read(at + PREFIX + count) : 0),
            "leaves", new Value.Tuple(leaves)));
  }
}
