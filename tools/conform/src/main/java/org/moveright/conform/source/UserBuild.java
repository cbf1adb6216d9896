package org.moveright.conform.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveright.harness.BadInputException;
import org.moveright.harness.JavaCompilation;
import org.moveright.harness.JavaCompilation.Outcome;
import org.moveright.harness.JavaCompilation.Problem;
import org.moveright.harness.Names;
import org.moveright.harness.TextFiles;

/**
 * A user's class, compiled with its steps marked. Only the sources that it needs are read for tags,
 * and the user's folders are not written to.
 *
 * @param classes the folder of classes
 * @param driver the class that makes the object and its threads
 * @param tags the tags, by the numbers that the marks give
 * @param files the user's files that were compiled
 */
public record UserBuild(Path classes, String driver, List<Tag> tags, List<Path> files) {
  private static final int MOST_FILES = 20_000;
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");
  private static final Pattern MISSING = Pattern.compile("symbol:\\s+(\\w+) (\\w+)");

  /** One of the user's files. */
  private record Source(Path file, String packageName, String text) {
    String className() {
      String simple = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
      return packageName.isEmpty() ? simple : packageName + "." + simple;
    }
  }

  /**
   * Compiles a program within a scratch folder.
   *
   * @throws BadInputException if it does not compile, or a step is misspelt
   */
  public static UserBuild of(
      Program program, List<Path> classPath, TaggedCopy.Vocabulary vocabulary, Path scratch)
      throws IOException {
    Path copies = Files.createDirectory(scratch.resolve("sources"));
    Map<Path, Source> sources = copy(program.sources(), copies);
    Driver driver = new Driver(program, packageOf(program, sources.values()));
    Outcome plain =
        JavaCompilation.ofUsers(
            Map.of(driver.file(), driver.text()),
            List.of(copies),
            classPath,
            Files.createDirectory(scratch.resolve("plain")));
    List<Source> needed =
        plain.files().stream().map(sources::get).filter(Objects::nonNull).toList();
    requireNoErrors(plain, driver, sources, needed);

    TaggedCopy copy = new TaggedCopy(vocabulary, null);
    for (Source source : needed) {
      copy.add(source.file, source.text);
    }
    copy.texts().put(driver.file(), driver.text());
    Path classes = Files.createDirectory(scratch.resolve("classes"));
    for (Problem error :
        JavaCompilation.ofUsers(copy.texts(), List.of(), classPath, classes).errors()) {
      throw new BadInputException(
          "%s:%d: this statement cannot be a step as it is written. With its marks: %s"
              .formatted(error.file(), error.line(), error.message()));
    }
    return new UserBuild(
        classes, driver.className(), copy.tags(), needed.stream().map(Source::file).toList());
  }

  /**
   * The compiler finds a class only in the folder of its package, and misreads a byte-order mark.
   */
  private static Map<Path, Source> copy(Path root, Path copies) throws IOException {
    if (!Files.isDirectory(root)) {
      throw new BadInputException(
          "--source takes a folder of Java sources, and " + root + " is none.");
    }
    List<Path> files = TextFiles.under(root, ".java");
    if (files.isEmpty() || files.size() > MOST_FILES) {
      throw new BadInputException(
          "%s has %,d Java files, and --source takes from 1 to %,d."
              .formatted(root, files.size(), MOST_FILES));
    }
    Map<Path, Source> sources = new LinkedHashMap<>();
    for (Path file : files) {
      String text = TextFiles.read(file);
      Matcher declared = PACKAGE.matcher(text);
      Source source = new Source(file, declared.find() ? declared.group(1) : "", text);
      Path copy = copies.resolve(source.className().replace('.', '/') + ".java");
      // Of two files for one class, the one nearer to the root is meant.
      Source rival = sources.get(copy);
      if (!file.endsWith("module-info.java")
          && (rival == null || rival.file.getNameCount() > file.getNameCount())) {
        Files.createDirectories(copy.resolveSibling(""));
        Files.writeString(copy, text);
        sources.put(copy, source);
      }
    }
    return sources;
  }

  /** Returns the package of the first of the sources' classes that the program names. */
  private static String packageOf(Program program, Collection<Source> sources) {
    String maker = program.maker();
    Optional<Source> named =
        Pattern.compile("[\\w.]+")
            .matcher(maker)
            .results()
            .flatMap(
                name ->
                    sources.stream()
                        .filter(each -> (name.group() + ".").startsWith(each.className() + ".")))
            .findFirst();
    if (named.isEmpty() && program.className() != null) {
      throw new BadInputException(
          "%s has no class %s. Give its full name. %s"
              .formatted(
                  program.sources(),
                  program.className(),
                  Names.offer(
                      program.className(), sources.stream().map(Source::className).toList())));
    }
    return named.map(Source::packageName).orElse("");
  }

  /** A mistake in a source comes first, since it may be the cause of one in the calls. */
  private static void requireNoErrors(
      Outcome outcome, Driver driver, Map<Path, Source> sources, List<Source> needed) {
    Optional<Problem> first =
        outcome.errors().stream()
            .min(Comparator.comparing(error -> !sources.containsKey(error.file())));
    if (first.isEmpty()) {
      return;
    }
    Problem error = first.get();
    Source source = sources.get(error.file());
    String message =
        Driver.inTheUsersTerms(error.message())
            .replaceAll("\\s*\\R\\s*", "; ")
            .replaceAll(" +", " ");
    throw new BadInputException(
        "%s: %s. %s"
            .formatted(
                source == null ? driver.originOf(error.line()) : source.file + ":" + error.line(),
                message,
                nearest(error.message(), sources.values(), needed))
            .strip());
  }

  private static String nearest(String message, Collection<Source> all, List<Source> needed) {
    Matcher missing = MISSING.matcher(message);
    if (!missing.find()) {
      return "";
    }
    String name = missing.group(2);
    if (missing.group(1).equals("class")) {
      return Names.offer(
          name, all.stream().map(each -> each.className().replaceFirst(".*\\.", "")).toList());
    }
    Pattern declared =
        Pattern.compile(
            missing.group(1).equals("method")
                ? "[\\w>\\]] (\\w+)\\([^()]*\\)[\\w\\s,]*\\{"
                : "[\\w>\\]] (\\w+)\\s*[=;,)]");
    return Names.offer(
        name,
        needed.stream()
            .flatMap(each -> declared.matcher(each.text).results())
            .map(found -> found.group(1))
            .filter(other -> !other.equals(name))
            .toList());
  }
}
