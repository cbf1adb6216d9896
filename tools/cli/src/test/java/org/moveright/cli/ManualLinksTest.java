package org.moveright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the README, the manual or the course links to or names must be there. */
class ManualLinksTest {
  private static final Path HOME = Project.root();
  private static final List<Path> FILES = filesUnder(HOME.toFile()).toList();
  private static final List<Path> PAGES = ending("md");

  private static final String LINK = "]\\((?!https?:)([^) ]+)";
  private static final String CODE_BLOCK = "(?ms)^ *```.*?^ *```";
  private static final String TOP_FOLDER =
      "(?:claims|docs|examples|impl|jcstress|lincheck|proofs|spec|suites|tools)";

  /** A word in capitals stands for any name, and the reader is to make what begins with "my". */
  private static final Pattern NOT_OURS = Pattern.compile("\\b[A-Z]{3,}\\b|\\b[Mm]y|/target\\b");

  /** Names from the JDK, from TLA+'s own modules and from a reader's spec, which our code lacks. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "InternalError|ConcurrentLinkedDeque|LinkedTransferQueue|SharedLock"
              + "|BagOfAll|Randomization|Def|Procs|TP\\w+|TypeInv|TypeCorrect");

  /** It is about other people's classes. */
  private static final Path FINDINGS = HOME.resolve("docs/results/check.md");

  private static Stream<Path> filesUnder(File file) {
    if (!file.isDirectory()) {
      return Stream.of(file.toPath());
    }
    return Stream.of(file.listFiles((folder, name) -> !name.matches("target|\\.git|\\.idea")))
        .flatMap(ManualLinksTest::filesUnder);
  }

  private static List<Path> ending(String extensions) {
    return FILES.stream()
        .filter(file -> file.toString().matches(".*\\.(" + extensions + ")"))
        .toList();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static void assertEach(
      String pattern, List<Path> files, BiPredicate<Path, String> isThere) {
    List<String> found = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Path file : files) {
      all(pattern, read(file))
          .forEach(
              name ->
                  (isThere.test(file, name) ? found : missing)
                      .add(HOME.relativize(file) + ": " + name));
    }
    assertThat(missing).as("Named, but not there").isEmpty();
    assertThat(found).isNotEmpty();
  }

  @Test
  void eachLinkLeadsToAFileAndItsHeading() {
    assertEach(
        LINK,
        PAGES,
        (page, link) -> {
          String[] parts = link.split("#", -1);
          Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
          return Files.exists(target)
              && (parts.length == 1 || anchorsOf(target).anyMatch(parts[1]::equals));
        });
  }

  /** Makes them as GitHub does. */
  private static Stream<String> anchorsOf(Path page) {
    return all("(?m)^#+ (.*)", read(page).replaceAll(CODE_BLOCK, ""))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(heading -> heading.replace(' ', '-'));
  }

  @Test
  void theIndexLinksToEveryPageOfTheManual() {
    Path index = HOME.resolve("docs/README.md");

    assertThat(all(LINK, read(index)).map(link -> index.resolveSibling(link).normalize()))
        .containsAll(
            PAGES.stream()
                .filter(page -> page.startsWith(index.getParent()) && !page.equals(index))
                .toList());
  }

  @Test
  void eachPathFromTheRootExists() {
    assertEach(
        "(?m)(?:[` ]|^|-pl )(" + TOP_FOLDER + "/[\\w./-]*\\w|(?<=-pl )[\\w/]+)",
        PAGES,
        (page, path) -> NOT_OURS.matcher(path).find() || Files.exists(HOME.resolve(path)));
  }

  @Test
  void eachPageThatTheCodeOrTheLedgerNamesExists() {
    assertEach(
        "\\b(docs/[\\w/-]+\\.md)",
        ending("java|tla|yaml|patch|xml|ftlh"),
        (file, page) -> Files.exists(HOME.resolve(page)));
  }

  @Test
  void eachJavaFileExists() {
    Set<String> names = FILES.stream().map(file -> file.toFile().getName()).collect(toSet());

    assertEach(
        "`([\\w-]+\\.java)`",
        PAGES,
        (page, name) -> NOT_OURS.matcher(name).find() || names.contains(name));
  }

  /** A page does not say whether a name is Java's or a spec's, so either will do. */
  @Test
  void eachClassOrDefinitionOccursInTheCode() {
    Set<String> words =
        ending("java|tla|cfg").stream()
            .map(file -> read(file).replaceAll("(?m)^\\s*(/?\\*|//|\\\\\\*|\\(\\*).*", ""))
            .flatMap(code -> all("\\b([A-Z]\\w+)", code))
            .collect(toSet());

    assertEach(
        "(?<=[\\s(\\[])`@?([A-Z][A-Z0-9]*[a-z]\\w*)(?:`|\\.(?!tla|cfg)\\w|\\()",
        PAGES.stream().filter(page -> !page.equals(FINDINGS)).toList(),
        (page, name) -> FOREIGN.matcher(name).matches() || words.contains(name));
  }
}
