package org.moveright.lincheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import org.moveright.core.InspectableMap;
import org.moveright.registry.TreeKind;

/**
 * The map under test.
 *
 * @param maps makes empty maps that all behave alike, since each schedule must repeat exactly
 * @param immutableClasses classes whose methods touch nothing that changes. Naming them only saves
 *     schedules
 */
record Subject(Supplier<InspectableMap<String>> maps, List<String> immutableClasses) {
  /** A tree may list its immutable classes in the resource {@code TREE/immutable-classes.txt}. */
  static Subject tiny(TreeKind kind) throws IOException {
    try (InputStream in =
        Subject.class.getResourceAsStream(kind.name() + "/immutable-classes.txt")) {
      String text = in == null ? "" : new String(in.readAllBytes(), UTF_8);
      return new Subject(
          () -> kind.tiny().create(),
          text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList());
    }
  }
}
