package org.moveright.lincheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import org.moveright.core.InspectableMap;

/**
 * The map under test.
 *
 * @param maps makes empty maps that all behave alike, since each schedule must repeat exactly
 * @param unwatched classes, and methods as {@code CLASS#METHOD}, that touch nothing through which
 *     threads could race. Naming them only saves schedules
 */
public record Subject(Supplier<InspectableMap<String>> maps, List<String> unwatched) {
  /** A tree may list what is unwatched in the resource {@code ITS-PACKAGE/unwatched.txt}. */
  public static Subject of(Supplier<InspectableMap<String>> maps) throws IOException {
    String folder = maps.get().getClass().getPackageName().replaceFirst(".*\\.", "");
    try (InputStream in = Subject.class.getResourceAsStream(folder + "/unwatched.txt")) {
      String text = in == null ? "" : new String(in.readAllBytes(), UTF_8);
      return new Subject(
          maps, text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList());
    }
  }
}
