package org.moveright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.moveright.core.InspectableMap;
import org.moveright.registry.Registry;
import org.moveright.store.MappedFile;

/**
 * Files that earlier code wrote must open for ever. Never write them again: a new version of the
 * format gets a new folder, which {@link #main} fills.
 */
public class FormatsTest {
  private static final int LATEST_VERSION = 1;

  @TempDir Path folder;

  static List<Arguments> files() {
    List<Arguments> files = new ArrayList<>();
    for (int version = 1; version <= LATEST_VERSION; version++) {
      for (String store : Trees.storeNames()) {
        files.add(Arguments.of(version, store, "closed"));
        files.add(Arguments.of(version, store, "unclosed"));
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("files")
  void aKeptFileOpensWholeAndTakesUpdates(int version, String name, String state) throws Exception {
    Path file = folder.resolve("store.db");
    try (InputStream kept =
        getClass().getResourceAsStream("/formats/%d/%s-%s.db".formatted(version, name, state))) {
      Files.copy(kept, file);
    }
    assertThat(versionOf(file)).isEqualTo(version);
    Map<Long, Long> expected = new TreeMap<>();
    fill(expected);
    touchUp(expected);
    for (long key = 1000; key < 1002; key++) {
      try (DurableLongMap store = Trees.open(name, file)) {
        assertThat(store.asMap()).containsExactlyEntriesOf(expected);
        assertThat(((InspectableMap<?>) store).structureFaults()).isEmpty();
        store.put(key, key);
        expected.put(key, key);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.moveright.Trees#storeNames")
  void theVersionThatIsWrittenHasKeptFiles(String name) throws Exception {
    Path file = folder.resolve("store.db");
    Trees.open(name, file).close();
    assertThat(versionOf(file)).isEqualTo(LATEST_VERSION);
  }

  private static long versionOf(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).getLong(8);
  }

  /** Small keys are slots' numbers too, and the removes leave free blocks. */
  private static void fill(Map<Long, Long> map) {
    for (long key = -10; key < 30; key++) {
      map.put(key, key * key);
    }
    for (long key = 10; key < 20; key++) {
      map.remove(key);
    }
    map.put(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** In the O2 store's unclosed file, these are only in the log. */
  private static void touchUp(Map<Long, Long> map) {
    map.put(Long.MAX_VALUE, Long.MIN_VALUE);
    map.put(5L, 0L);
    map.remove(6L);
  }

  /** Writes each store's two files, with tiny nodes, into the folder that it is given. */
  public static void main(String[] arguments) throws IOException {
    for (String name : Trees.storeNames()) {
      Path file = Files.createFile(Path.of(arguments[0], name + "-closed.db"));
      try (DurableLongMap store = openTiny(name, file)) {
        fill(store.asMap());
      }
      try (DurableLongMap store = openTiny(name, file)) {
        touchUp(store.asMap());
        Files.copy(file, file.resolveSibling(name + "-unclosed.db"));
      }
    }
  }

  private static DurableLongMap openTiny(String name, Path file) throws IOException {
    return Registry.store(name).tiny().open(MappedFile.open(file, Durability.PROCESS_CRASH));
  }
}
