package org.moveright.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives a child JVM huge pages, since a short run spends much of its time on page faults. */
final class HugePages {
  /** The options for a JVM on this machine. */
  static final List<String> OPTIONS =
      options(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"));

  private HugePages() {}

  /** Asks only where Linux waits to be asked. Elsewhere a JVM may warn, or refuse to start. */
  static List<String> options(Path setting) {
    try {
      return Files.readString(setting).contains("[madvise]")
          ? List.of("-XX:+UseTransparentHugePages")
          : List.of();
    } catch (IOException e) {
      return List.of();
    }
  }
}
