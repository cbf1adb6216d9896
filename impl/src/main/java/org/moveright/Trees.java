package org.moveright;

import java.util.List;
import org.moveright.registry.Registry;
import org.moveright.registry.TreeKind;

/** Creates trees by name. */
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
}
