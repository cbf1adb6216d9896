package org.moveright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.harness.BadInputException;

/** Reads the value of {@code --classpath}. */
final class ClassPathText {
  private ClassPathText() {}

  /** Java passes over an entry that does not exist, and the class is then merely not found. */
  static List<Path> entriesOf(String classPath) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      boolean allJars = entry.equals("*") || entry.endsWith(File.separator + "*");
      Path path;
      try {
        path = Path.of(allJars ? entry.substring(0, entry.length() - 1) : entry.strip());
      } catch (InvalidPathException e) {
        throw new BadInputException("The class path cannot be read: " + e.getMessage(), e);
      }
      if (!Files.exists(path)) {
        throw new BadInputException("The class path names " + entry + ", which does not exist.");
      }
      if (Files.isRegularFile(path) && entry.matches(".*\\.(java|class)")) {
        throw new BadInputException(
            "The class path takes jars and folders of compiled classes, but "
                + entry
                + " is neither.");
      }
      entries.addAll(allJars ? jarsIn(path) : List.of(path.toAbsolutePath()));
    }
    return entries;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files.filter(file -> file.toString().matches(".*\\.(jar|JAR)")).sorted().toList();
    }
  }
}
