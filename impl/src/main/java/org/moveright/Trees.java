package org.moveright;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.moveright.registry.Registry;
import org.moveright.registry.StoreKind;
import org.moveright.registry.TreeKind;
import org.moveright.store.MappedFile;

/** Creates trees, and opens stores, by name. */
public final class Trees {
  private Trees() {}

  /** Returns the names of the in-memory trees. */
  public static List<String> names() {
    return Registry.all().stream().map(TreeKind::name).toList();
  }

  /**
   * Returns an empty tree with tuned defaults.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #names}
   */
  public static <V> ConcurrentLongMap<V> create(String name) {
    return Registry.named(name).standard().create();
  }

  /** Returns the names of the durable stores. */
  public static List<String> storeNames() {
    return Registry.stores().stream().map(StoreKind::name).toList();
  }

  /** Opens a store whose updates survive {@code kill -9}. The other {@code open} says the rest. */
  public static DurableLongMap open(String name, Path path) throws IOException {
    return open(name, path, Durability.PROCESS_CRASH);
  }

  /**
   * Opens a store, with tuned defaults. If the file is missing or empty the store is new, and
   * otherwise it is recovered. It stays open, and its file locked, until it is closed.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #storeNames}
   * @throws StoreException if the file is refused, and so left as it was
   * @throws IOException if it cannot be read or written
   */
  public static DurableLongMap open(String name, Path path, Durability durability)
      throws IOException {
    return Registry.store(name).standard().open(MappedFile.open(path, durability));
  }
}
