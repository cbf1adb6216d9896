package org.moveright.o2;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.core.Background;
import org.moveright.core.InspectableMap;
import org.moveright.core.LeafReader;
import org.moveright.store.AbstractStore;
import org.moveright.store.Gate;
import org.moveright.store.Header;
import org.moveright.store.Medium;
import org.moveright.store.NoRoomException;
import org.moveright.store.StoreFile;

/**
 * §4's key-value store: an {@link O2Tree} whose leaves are pages behind a cache. An update is
 * logged before it is made. A dirty page may be written at any time, but counts only once a
 * checkpoint lists it. Recovery builds the index over the last checkpoint's pages, and replays the
 * log.
 *
 * <p>An update first sets aside the blocks that the next checkpoint will need, so a full disk
 * refuses a put while the log can still be emptied. If a checkpoint finds no room all the same, the
 * log stands in for it: the store can be read, closed and opened again.
 */
public final class O2Store extends AbstractStore {
  private static final int MAX_ORDER = 4095;
  private static final int MAX_LOG = 1 << 24;

  /** The most pages that one update changes. */
  private static final int PAGES_OF_AN_UPDATE = 2;

  private final Gate gate;
  private final PageCache cache;
  private final Checkpoints checkpoints;
  private final O2Tree<Long> tree;
  private final @Nullable Background flusher;

  /** The blocks for the updates that may be under way at once. */
  private final int headroom;

  /**
   * How to open a store.
   *
   * @param order for a new file, the entries of a page: from 2 to 4,095
   * @param logRecords for a new file, the updates that its log holds: from 1 to 2^24
   * @param cachePages how many pages are kept in memory, unless more than that are in use at once
   * @param inBackground whether a background thread flushes and rebalances. Otherwise {@link
   *     #flushPages}, {@link #checkpoint} and the writers do.
   */
  public record Options(int order, int logRecords, int cachePages, boolean inBackground) {
    /** Checks the sizes. */
    public Options {
      if (!areSizes(order, logRecords) || cachePages < 1) {
        throw new IllegalArgumentException(
            ("A store needs an order from 2 to %d, a log of 1 to %d records and a page of cache,"
                    + " but has %d, %d and %d")
                .formatted(MAX_ORDER, MAX_LOG, order, logRecords, cachePages));
      }
    }

    /** Pages of 4 KB, a log of 6 MB, and a cache of 32 MB. */
    public static Options standard() {
      return new Options(255, 1 << 18, 1 << 13, true);
    }

    /** So small that a few updates split a page, evict one and fill the log. */
    public static Options tiny() {
      return new Options(3, 6, 2, false);
    }

    /** Returns these options with a cache of this many pages. */
    public Options withCachePages(int pages) {
      return new Options(order, logRecords, pages, inBackground);
    }

    /** Creates a store on an empty medium, or else recovers the one that is there. */
    public O2Store open(Medium medium) throws IOException {
      return recover(medium, opened -> O2Store.open(opened, this));
    }
  }

  private O2Store(PageCache cache, Checkpoints checkpoints, Node root, Gate gate, Options options) {
    super(cache.pages.file, gate);
    this.gate = gate;
    this.cache = cache;
    this.checkpoints = checkpoints;
    tree = O2Tree.over(root, cache.pages.order, options.inBackground);
    headroom = PAGES_OF_AN_UPDATE * (options.inBackground ? STRIPES : 1);
    flusher = options.inBackground ? new Background(this::flushInBackground) : null;
  }

  private static boolean areSizes(long order, long logRecords) {
    return 2 <= order && order <= MAX_ORDER && 1 <= logRecords && logRecords <= MAX_LOG;
  }

  private static O2Store open(Medium medium, Options options) throws IOException {
    StoreFile file =
        new StoreFile(medium, new Header("o2-store", options.order, options.logRecords));
    if (!areSizes(file.header.first(), file.header.second())) {
      throw file.damaged("its header has no valid sizes", 0);
    }
    Log log = new Log(file, (int) file.header.second());
    PageFile pages = new PageFile(file, (int) file.header.first(), log.end());
    PageCache cache = new PageCache(pages, log, options.cachePages);
    Checkpoints checkpoints = new Checkpoints(cache);
    Node root = IndexBuilder.build(cache, checkpoints.read()); // ReadCheckpoint
    // The file is sound, and may now be written. A process that was killed may have left a root
    // that can be read but was never flushed, and then the blocks that look free are not.
    file.flush(0, file.length()); // FlushAll
    Gate gate = new Gate(options.inBackground ? STRIPES : 1);
    O2Store store = new O2Store(cache, checkpoints, root, gate, options);
    log.replay(store::redo);
    if (log.generation() == 0) {
      // A new file has no log until its first checkpoint, so it cannot do without that.
      store.checkpoint();
    } else {
      store.finish();
    }
    return store;
  }

  private void redo(long key, @Nullable Long value) {
    Long unused = value == null ? tree.remove(key) : tree.put(key, value);
  }

  @Override
  protected InspectableMap<Long> tree() {
    return tree;
  }

  @Override
  protected @Nullable Long update(long key, @Nullable Object expected, @Nullable Long value) {
    reserve(value != null);
    while (true) {
      try {
        Long found = tree.exchange(key, expected, value);
        if (flusher != null && cache.log.isFilling()) {
          flusher.request();
        }
        return found;
      } catch (Log.Full full) {
        checkpoints.make(tree.header, cache.log::isFull);
      }
    }
  }

  /** A put leaves as much again for removes, which are how a full store gets room back. */
  private void reserve(boolean puts) {
    int shares = puts ? 2 : 1;
    try {
      cache.reserve(shares, headroom);
    } catch (NoRoomException full) {
      // It frees the old copies of the pages that have changed.
      checkpoints.make(tree.header, () -> cache.log.count() > 0);
      if (puts) {
        cache.reserve(shares, headroom);
      }
    }
  }

  @Override
  protected void read(long key, LeafReader reader) {
    tree.readLeaf(key, reader);
  }

  @Override
  protected void finish() {
    try {
      checkpoints.make(tree.header, () -> true);
    } catch (NoRoomException expected) {
      // The log has every update since the last checkpoint.
    }
  }

  /**
   * Writes the dirty pages, while updates go on, so that the next checkpoint stops them briefly.
   */
  public void flushPages() {
    inGate(cache::writeBackAll);
  }

  /** Makes a checkpoint, which empties the log. Updates wait meanwhile, and searches do not. */
  public void checkpoint() {
    inGate(() -> checkpoints.make(tree.header, () -> true));
  }

  private void inGate(Runnable work) {
    int pass = enter();
    try {
      work.run();
    } finally {
      gate.leave(pass);
    }
  }

  private void flushInBackground() {
    int pass = gate.enter();
    if (pass < 0) {
      return;
    }
    try {
      if (cache.log.isFilling()) {
        cache.writeBackAll();
        checkpoints.make(tree.header, cache.log::isFilling);
      }
    } catch (UncheckedIOException expected) {
      // The update that fills the log will meet the same, and has a caller to tell.
    } finally {
      gate.leave(pass);
    }
  }

  /** Counts the pages that are in memory. */
  public int cachedPages() {
    return cache.residents().size();
  }

  /** Counts the updates that recovery would have to replay. */
  public int loggedUpdates() {
    return cache.log.count();
  }

  @Override
  public Map<String, Long> restructurings() {
    Map<String, Long> counts = new LinkedHashMap<>(super.restructurings());
    counts.put("eviction", cache.evictions());
    counts.put("checkpoint", cache.log.generation());
    return counts;
  }
}
