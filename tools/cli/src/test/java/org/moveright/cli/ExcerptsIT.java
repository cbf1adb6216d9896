package org.moveright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moveright.harness.Sources;
import org.moveright.harness.ledger.Result;
import org.moveright.harness.ledger.SeededBug;

/**
 * Holds each lesson, and each page of the manual, to the files, outputs and pictures that it shows.
 * {@code docs/internals/recipes.md} says how a page names their sources. {@code -Dmoveright.redraw}
 * writes the pictures anew.
 */
@ExtendWith(CheckSuite.CurrentRun.class)
class ExcerptsIT {
  private static final Path HOME = Project.root();
  private static final Path COURSE = HOME.resolve("proofs/course");
  private static final String OUTPUT = "output";
  private static final Pattern PART =
      Pattern.compile(
          "(?ms)^ *```(\\w*) ?(\\S*)\n(.*?)^ *```|^!\\[.*?]\\((\\S+) \"([^#]+)#([\\w-]+)(.*?)\"\\)$");

  @TempDir Path folder;

  private String output = "";

  static Stream<String> lessons() {
    return Stream.of(COURSE.toFile().list()).filter(name -> name.matches("\\d+-.*\\.md")).sorted();
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void aLessonShowsWhatIsReallyThere(String lesson, JobRun run) throws Exception {
    String text = Files.readString(COURSE.resolve(lesson));
    List<MatchResult> parts = PART.matcher(text).results().toList();
    for (MatchResult part : parts) {
      if (part.group(1) == null) {
        comparePicture(part, run);
      } else if (part.group(1).equals("sh")) {
        for (String command : part.group(3).lines().toList()) {
          obey(command);
        }
      } else if (!part.group(2).isEmpty()) {
        compareExcerpt(part, run);
      } else {
        assertThat(part.group(1)).as("Only a sketch in Java may have no source").isEqualTo("java");
      }
    }

    assertThat(parts)
        .filteredOn(part -> part.group(1) == null)
        .hasSameSizeAs(text.lines().filter(line -> line.startsWith("![")).toList())
        .isNotEmpty();
    String name = lesson.replaceAll("^\\d+-|\\.md$", "");
    assertThat(text).contains("moveright mark " + name);
    assertThat(folder.resolve(name)).isNotEmptyDirectory();
    assertThat(Files.readString(COURSE.resolve("README.md"))).contains("(" + lesson + ")");
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(HOME.resolve("docs"))) {
      return Stream.concat(Stream.of(HOME.resolve("README.md")), files)
          .filter(file -> file.toString().endsWith(".md"))
          .map(HOME::relativize)
          .sorted()
          .toList();
    }
  }

  /** Many of the manual's commands take minutes, so one runs only if its output is quoted. */
  @ParameterizedTest
  @MethodSource("pages")
  void aPageOfTheManualShowsWhatIsReallyThere(Path page, JobRun run) throws Exception {
    List<String> commands = List.of();
    for (MatchResult part : PART.matcher(Files.readString(HOME.resolve(page))).results().toList()) {
      if (part.group(1).equals("sh")) {
        commands =
            part.group(3)
                .replace("\\\n", "")
                .lines()
                .map(line -> line.replaceAll("^\\./| +#.*", ""))
                .toList();
        commands.stream().filter(line -> line.startsWith("moveright ")).forEach(ExcerptsIT::parsed);
      } else if (part.group(2).isEmpty()) {
        assertThat(part.group(1))
            .as("Output needs a source:%n%s", part.group())
            .isIn("java", "tla", "xml", "diagram");
      } else {
        if (part.group(2).equals(OUTPUT)) {
          Exit.expect(0, new ProcessBuilder("cp", "-R", HOME + "/examples", folder.toString()));
          for (String command : commands) {
            obey(command);
          }
          commands = List.of();
        }
        compareExcerpt(part, run);
      }
    }
  }

  private static List<String> parsed(String command) {
    List<String> words =
        Pattern.compile("'[^']*'|\\S+")
            .matcher(command)
            .results()
            .map(word -> word.group().replace("'", ""))
            .toList();
    assertThat(words.get(0)).isEqualTo("moveright");
    Main.commandLine().parseArgs(words.subList(1, words.size()).toArray(String[]::new));
    return words;
  }

  private void compareExcerpt(MatchResult block, JobRun run) throws Exception {
    assertThat(squeezed(source(block.group(2), run))).containsPattern(patternOf(block.group(3)));
  }

  /** The build runs each seeded bug and marks each exercise anyway, so those are only looked up. */
  private void obey(String command) throws Exception {
    if (command.startsWith("javac ")) {
      // The shell expands the names of the files.
      String jdk = System.getProperty("java.home");
      Exit.expect(
          0,
          new ProcessBuilder("sh", "-c", "\"$0\"/bin/" + command, jdk).directory(folder.toFile()));
      return;
    }
    List<String> words = parsed(command);
    if (words.get(1).equals("explain")) {
      assertThat(Project.load().catalogue().ledger().bugs())
          .filteredOn(bug -> bug.id().endsWith("/" + words.get(2)))
          .hasSize(1);
    } else if (!words.get(1).equals("mark")) {
      ProcessBuilder program =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-Dmoveright.home=" + HOME,
              "-Djava.io.tmpdir=" + folder,
              "-cp",
              System.getProperty("java.class.path"),
              Main.class.getName());
      program.command().addAll(words.subList(1, words.size()));
      Process process = program.directory(folder.toFile()).redirectErrorStream(true).start();
      output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isLessThan(2);
    }
  }

  private String source(String name, JobRun run) throws Exception {
    if (name.equals(OUTPUT)) {
      return output;
    }
    if (name.matches(".*\\.(java|tla|yaml|patch|txt)")) {
      String[] parts = name.split(":", -1);
      Sources sources =
          parts.length == 1
              ? Sources.shipped(HOME)
              : SeededBug.named(HOME, parts[0]).patch().applyTo(HOME);
      return sources.read(Path.of(parts[parts.length - 1]));
    }
    BuildSite.including(run, List.of(name));
    Result result =
        run.results().stream().filter(r -> r.job().id().equals(name)).findFirst().orElseThrow();
    return ResultText.inFull(result);
  }

  /** Each line of an excerpt is a part of the source's next line, and {@code ...} skips lines. */
  private static Pattern patternOf(String excerpt) {
    StringBuilder pattern = new StringBuilder();
    for (String line : squeezed(excerpt).lines().toList()) {
      pattern.append(line.equals("...") ? "(?s:.*?)" : ".*" + Pattern.quote(line) + ".*\n");
    }
    return Pattern.compile(pattern.toString());
  }

  private static String squeezed(String text) {
    return text.replaceAll("(?m)^ +", "").replaceAll(" +", " ");
  }

  private void comparePicture(MatchResult picture, JobRun run) throws Exception {
    String id = picture.group(5);
    if (!id.equals(OUTPUT)) {
      BuildSite.including(run, List.of(id));
    }
    Path site = id.equals(OUTPUT) ? folder.resolve("site") : BuildSite.FOLDER;
    String drawn =
        standalone(
            id.equals(OUTPUT) ? site.resolve("index.html") : BuildSite.page(id),
            picture.group(6),
            site);
    Path file = COURSE.resolve(picture.group(4));
    if (Boolean.getBoolean("moveright.redraw")) {
      Files.writeString(file, drawn);
    }
    // A solver may choose another counterexample each time.
    if (picture.group(7).isEmpty()) {
      assertThat(Files.readString(file).equals(drawn))
          .as("%s is what the report draws. If that has changed, run with -Dmoveright.redraw", file)
          .isTrue();
    }
  }

  private static String standalone(Path page, String anchor, Path site) throws IOException {
    String html = Files.readString(page);
    int part = html.indexOf("id=\"" + anchor + "\"");
    int start = html.indexOf("<svg", part);
    assertThat(part).as("%s#%s", page, anchor).isPositive();
    assertThat(start)
        .as("a drawing at %s#%s", page, anchor)
        .isBetween(part, html.indexOf("</section>", part));
    String styles = Files.readString(site.resolve("assets/drawing.css"));
    return html.substring(start, html.indexOf("</svg>", start))
        + "<style>\n"
        + styles
        + "</style>\n</svg>\n";
  }
}
