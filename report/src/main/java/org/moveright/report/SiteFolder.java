package org.moveright.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.claims.BadInputException;
import org.moveright.claims.TextFiles;

/**
 * The folder of a site. It keeps a list of the files that it wrote, so that the next site replaces
 * those and never touches another.
 */
final class SiteFolder {
  private static final String LIST = ".moveright-report";
  private static final List<String> PARTS = List.of("index.html", "assets", "checks", "course");

  private final Path folder;
  private final Set<Path> listed;

  /** Refuses a folder that cannot be written, or in which a site would replace something else. */
  static SiteFolder at(Path folder) {
    return new SiteFolder(folder);
  }

  static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(LIST));
  }

  private SiteFolder(Path folder) {
    this.folder = folder;
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(existing + " is not a folder.");
    }
    if (!Files.isWritable(existing)) {
      throw refusal("permission denied.");
    }
    listed = new HashSet<>(readList());
    for (String part : PARTS) {
      Path path = folder.resolve(part).normalize();
      if (Files.isSymbolicLink(path)
          || (Files.exists(path) && listed.stream().noneMatch(file -> file.startsWith(path)))) {
        throw refusal(path + " is not from a report, and would be replaced. Name another folder.");
      }
    }
  }

  private BadInputException refusal(String cause) {
    return new BadInputException("Cannot write the report to " + folder + ": " + cause);
  }

  private List<Path> readList() {
    Path list = folder.resolve(LIST);
    Stream<String> names = Files.exists(list) ? TextFiles.read(list).lines() : Stream.empty();
    return names
        .filter(name -> name.matches("[\\w@./-]+") && !name.contains(".."))
        .filter(name -> PARTS.contains(name.split("/", -1)[0]))
        .map(name -> folder.resolve(name).normalize())
        .toList();
  }

  /** Removes the earlier site, whose pages would pass for results of this run. */
  void clear() throws IOException {
    for (Path file : listed) {
      Files.deleteIfExists(file);
    }
    // The list stays, so that the next site knows these folders even if this one is cut short.
    Files.createDirectories(folder);
  }

  void write(String name, String text) throws IOException {
    if (listed.add(folder.resolve(name).normalize())) {
      Files.writeString(folder.resolve(LIST), name + "\n", CREATE, APPEND);
    }
    Path file = folder.resolve(name);
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    // Unlike writeString, this puts up with half a surrogate pair in a user's text.
    Files.write(file, text.getBytes(UTF_8));
  }
}
