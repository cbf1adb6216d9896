package org.moveright.traces.store;

import static java.util.Objects.requireNonNull;
import static org.moveright.harness.PrivateFields.present;
import static org.moveright.harness.PrivateFields.read;
import static org.moveright.tla.value.Value.Atom.NIL;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.moveright.store.AbstractStore;
import org.moveright.store.Checksum;
import org.moveright.store.Header;
import org.moveright.store.Medium;
import org.moveright.tla.value.Value;

/**
 * Either persistent (2,3)-tree, as {@code TracePersistentAbTree.tla} has it. The spec uses no block
 * twice between crashes, so a block has a new number each time that a node is written to it.
 */
final class AbStoreBinding extends StoreBinding {
  private static final int BLOCK_WORDS = 16;
  private static final int PREFIX = 2;
  private static final int SLOTS = 4;
  private static final int ENTRY = 0;
  private static final int NO_BLOCK = -1;
  private static final List<String> LEAF_FIELDS =
      List.of("low", "locked", "marked", "version", "record");
  private static final List<String> INNER_FIELDS =
      List.of("low", "locked", "marked", "children", "unflushed");

  /** The spec's number for the node that was last written at each place. */
  private final Map<Long, Integer> numbers = new HashMap<>(Map.of(0L, ENTRY));

  /** Every node that has been in the tree since the last crash. */
  private final Map<Object, Integer> nodes = new LinkedHashMap<>();

  /** What was last shown of their fields. */
  private final Map<Integer, Value[]> shown = new HashMap<>();

  /** The root that recovery has found, until the Java has made an entry above it. */
  private @Nullable Object foundRoot;

  AbStoreBinding(TracedMedium medium) {
    super(medium);
    words.layOut(
        ENTRY,
        List.of(new Word("shape", 0, 0, image -> shape(List.of(), false)), link(1, Header.ROOT)));
  }

  @Override
  void opened(AbstractStore store) {
    Object entry = present(store, "entry");
    layOutBeneath(entry);
    nameOf(entry);
  }

  private void layOutBeneath(Object node) {
    numbers.computeIfAbsent((Long) present(node, "at"), this::layOut);
    children(node).forEach(this::layOutBeneath);
  }

  @Override
  void loseHeap() {
    nodes.clear();
    shown.clear();
    foundRoot = null;
  }

  @Override
  public Value nameOf(Object object) {
    if (object instanceof Optional<?> root) {
      foundRoot = root.orElseThrow();
      return nameOf(foundRoot);
    } else if (!isLeaf(object) && !object.getClass().getSimpleName().equals("FileInternal")) {
      return UNSET;
    }
    return Value.of(
        nodes.computeIfAbsent(
            object, node -> numbers.getOrDefault((Long) present(node, "at"), NO_BLOCK)));
  }

  private static boolean isLeaf(Object node) {
    return node.getClass().getSimpleName().equals("FileLeaf");
  }

  private static List<Object> children(Object node) {
    return isLeaf(node) ? List.of() : Arrays.asList((Object[]) present(node, "children"));
  }

  @Override
  void addHeapTo(Map<Location, Value> heap) {
    for (long at : medium.takeNewBlocks()) {
      numbers.put(at, layOut(at));
    }
    // Reading a node's links names those that are new.
    for (int done = 0; done < nodes.size(); ) {
      List<Object> known = List.copyOf(nodes.keySet());
      known.subList(done, known.size()).forEach(node -> addNodeTo(heap, node));
      done = known.size();
    }
    if (foundRoot != null && !nodes.containsValue(ENTRY)) {
      addIdleEntryTo(heap, nameOf(foundRoot));
    }
    if (medium.takeWholeFlush() && foundRoot != null) {
      words.forget(block -> block != ENTRY && !nodes.containsValue(block));
      numbers.values().removeIf(block -> !words.has(block));
    }
  }

  private void addIdleEntryTo(Map<Location, Value> heap, Value root) {
    Value no = valueOf(false);
    show(heap, ENTRY, INNER_FIELDS, Value.of(1), no, no, Value.tuple(root), NIL);
  }

  private void addNodeTo(Map<Location, Value> heap, Object node) {
    int block = requireNonNull(nodes.get(node));
    Value low = key((Long) present(node, "lowKey"));
    Value locked = valueOf(read(node, "locked"));
    Value marked = valueOf(read(node, "marked"));
    if (isLeaf(node)) {
      long version = (Long) present(node, "recordVersion");
      Value record =
          version < 0 ? NIL : Value.tuple(key((Long) present(node, "recordKey")), valueOf(version));
      show(heap, block, LEAF_FIELDS, low, locked, marked, valueOf(read(node, "version")), record);
    } else {
      Value children = new Value.Tuple(children(node).stream().map(this::nameOf).toList());
      show(
          heap,
          block,
          INNER_FIELDS,
          low,
          locked,
          marked,
          children,
          valueOf(read(node, "unflushed")));
    }
  }

  private void show(Map<Location, Value> heap, int block, List<String> fields, Value... values) {
    Value[] old = shown.put(block, values);
    for (int i = 0; i < values.length; i++) {
      if (old == null || !values[i].equals(old[i])) {
        Value name = Value.tuple(Value.string("heap"), Value.of(block));
        heap.put(new Location(name, fields.get(i)), values[i]);
      }
    }
  }

  /** Gives the node that is at this place the least number that is free, and returns that. */
  private int layOut(long at) {
    int block =
        IntStream.iterate(1, n -> n + 1).filter(n -> !words.has(n)).findFirst().orElseThrow();
    if (numbers.containsKey(at)) {
      hideReplaced();
    }
    int size = (int) Math.abs(medium.read(at));
    int routers = Math.max(0, size - 1);
    List<Word> laid = new ArrayList<>();
    laid.add(new Word("shape", at, PREFIX + routers, image -> shape(image, at, routers)));
    for (int i = 0; i < size; i++) {
      laid.add(link(i + 1, at + PREFIX + routers + i));
    }
    for (int slot = 0; size == 0 && slot < SLOTS; slot++) {
      laid.addAll(slot(slot, at + PREFIX + slot));
    }
    words.layOut(block, laid);
    return block;
  }

  /**
   * The spec keeps replaced nodes as they were, but the Java is writing over one, to which others
   * may link. If it is writing over a node that is in use, the link to that will be seen to change.
   */
  private void hideReplaced() {
    nodes.forEach(
        (node, block) -> {
          if ((Boolean) present(node, "marked")) {
            words.layOut(block, List.of());
          }
        });
  }

  private Value shape(Medium image, long at, int routers) {
    return shape(
        LongStream.range(0, routers).mapToObj(i -> key(image.read(at + PREFIX + i))).toList(),
        image.read(at) < 0);
  }

  private Value shape(List<Value> keys, boolean tagged) {
    return Value.record(Map.of("keys", new Value.Tuple(keys), "tagged", valueOf(tagged)));
  }

  private Word link(int number, long at) {
    return new Word(
        "link" + number,
        at,
        1,
        image ->
            Value.of(
                numbers.getOrDefault(
                    Checksum.payloadOf(at, image.read(at)) * BLOCK_WORDS, NO_BLOCK)));
  }

  /** The spec has no spare slot, which is therefore shown only if it is used. */
  private List<Word> slot(int slot, long at) {
    Value empty = slot == SLOTS - 1 ? UNSET : NIL;
    return List.of(
        new Word(
            "key" + (slot + 1),
            at,
            1,
            image -> image.read(at) == slot ? empty : key(image.read(at))),
        new Word(
            "value" + (slot + 1),
            at + SLOTS,
            1,
            image -> image.read(at + SLOTS) == 0 ? UNSET : value(image.read(at + SLOTS))));
  }
}
