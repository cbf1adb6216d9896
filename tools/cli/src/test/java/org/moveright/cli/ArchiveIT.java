package org.moveright.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.moveright.harness.ledger.Catalogue;
import org.moveright.harness.ledger.Job;
import org.moveright.harness.ledger.SeededBug;

/** Unpacks the archive in a path with a space, and runs it through a link, from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String VERSION = System.getProperty("moveright.version");
  private static final Path BUILD = Path.of(System.getProperty("moveright.build"));

  @TempDir static Path temp;

  private static Path home;
  private static Path link;
  private static List<String> asUnpacked;

  @TempDir Path work;

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(temp.resolve("my tools"));
    String archive = BUILD.resolve("moveright-" + VERSION + ".tar.gz").toString();
    Exit.expect(0, new ProcessBuilder("tar", "-xzf", archive).directory(folder.toFile()));
    home = folder.resolve("moveright-" + VERSION);
    link =
        Files.createSymbolicLink(
            temp.resolve("mr"), temp.relativize(home.resolve("bin/moveright")));
    asUnpacked = listing();
  }

  /** It follows links, so one that leads nowhere fails it. */
  private static List<String> listing() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(home)) {
      for (Path path : paths.sorted().toList()) {
        lines.add(path + " " + Files.size(path) + " " + Files.getLastModifiedTime(path));
      }
    }
    return lines;
  }

  @AfterEach
  void itHasWrittenNothingIntoItsOwnFolder() throws IOException {
    assertThat(listing()).isEqualTo(asUnpacked);
  }

  private String run(String... arguments) throws Exception {
    ProcessBuilder program = new ProcessBuilder(link.toString()).directory(work.toFile());
    program.command().addAll(List.of(arguments));
    program.environment().put("JAVA_HOME", System.getProperty("java.home"));
    program
        .environment()
        .put("TMPDIR", Files.createDirectories(temp.resolve("my logs")).toString());
    return Exit.expect(0, program);
  }

  private JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(work.resolve(name).toFile());
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void itKnowsItsVersion() throws Exception {
    assertThat(run("--version")).startsWith("moveright " + VERSION + ",");
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void itHasEveryCheckAndEveryFileThatASeededBugPatches() throws Exception {
    Catalogue checkout = Project.load().catalogue();

    run("list", "--deep", "--json", "list.json");

    assertThat(json("list.json").findValuesAsText("id"))
        .containsExactlyInAnyOrderElementsOf(checkout.jobs().stream().map(Job::id).toList());
    for (SeededBug bug : checkout.ledger().bugs()) {
      assertThat(bug.patch().applyTo(home).patched()).as(bug.id()).isNotEmpty();
    }
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void aBugSeededInTheJavaAndTheSpecIsCaughtInBoth() throws Exception {
    assertThat(run("explain", "unvalidated-hop"))
        .contains("This breaks NoNullLink", "NullPointerException");
    assertThat(work).isEmptyDirectory();
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void anExerciseIsCopiedAndMarked() throws Exception {
    run("exercise", "first-spec");
    Files.write(
        work.resolve("first-spec/PutIfAbsent.tla"),
        Files.readAllBytes(
            home.resolve("proofs/course/exercises/2-first-spec/solution/PutIfAbsent.tla")));

    assertThat(run("mark", "first-spec", "--time-limit", "600")).contains("pass   first-spec");
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void aReportHasThePapersAndTheCourse() throws Exception {
    run("verify", "exponential", "--only", "proof", "--shard", "1/999", "--report", "site");

    assertThat(work.resolve("site/index.html")).content().contains("GreenBST");
    assertThat(work.resolve("site/course")).isNotEmptyDirectory();
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void aShardRunsItsShareAndLeavesTheClaimOpen() throws Exception {
    run("verify", "exponential", "--only", "proof", "--shard", "1/999", "--json", "shard.json");

    JsonNode shard = json("shard.json");
    assertThat(shard.get("shard").asText()).isEqualTo("1/999");
    assertThat(shard.findValuesAsText("outcome")).containsExactly("holds");
    assertThat(shard.findValuesAsText("log")).allMatch(log -> log.contains("/my logs/"));
    assertThat(shard.findValuesAsText("verdict")).doesNotContain("holds");
    assertThat(shard.findValuesAsText("reason")).anyMatch(why -> why.endsWith("another shard"));
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void itHasTheJarsOfTheBuildAndNamesTheLicenceOfEach() throws IOException {
    List<String> jars =
        Stream.of(Files.readString(BUILD.resolve("classpath")).split(File.pathSeparator, -1))
            .map(jar -> Path.of(jar).getFileName().toString())
            .filter(jar -> !jar.startsWith("moveright-"))
            .toList();

    assertThat(home.resolve("lib").toFile().list((lib, jar) -> !jar.startsWith("moveright-")))
        .containsExactlyInAnyOrderElementsOf(jars);
    assertThat(Files.readAllLines(home.resolve("THIRD-PARTY.txt")))
        .filteredOn(line -> line.endsWith(".jar"))
        .containsExactlyInAnyOrderElementsOf(jars);
    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    assertThat(home.resolve("docs/guide/run-in-ci.md")).isNotEmptyFile();
  }

  @Test
  @Execution(ExecutionMode.CONCURRENT)
  void itHasTheLicenceTextOfEachJarAndTheNoticesInsideIt() throws IOException {
    String list = Files.readString(home.resolve("THIRD-PARTY.txt"));
    List<String> entries = Stream.of(list.split("\n\n")).filter(e -> e.contains(".jar\n")).toList();

    assertThat(entries).isNotEmpty();
    for (String entry : entries) {
      List<String> texts = fields(entry, "Text");
      assertThat(texts).as(entry).isNotEmpty();
      for (String text : texts) {
        assertThat(home.resolve(text)).content(ISO_8859_1).containsPattern("(?i)permi(t|ssion)");
      }
      String unpacked = "licenses/" + fields(entry, "Maven").get(0).split(":", -1)[1] + "-jar";
      String name = entry.strip().lines().findFirst().orElseThrow();
      try (ZipFile jar = new ZipFile(home.resolve("lib").resolve(name).toFile())) {
        jar.stream()
            .map(ZipEntry::getName)
            .filter(inside -> inside.matches("(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)"))
            .forEach(inside -> assertThat(home.resolve(unpacked).resolve(inside)).isNotEmptyFile());
      }
    }
  }

  private static List<String> fields(String entry, String name) {
    return Pattern.compile("(?m)^  " + name + ": +(.*)")
        .matcher(entry)
        .results()
        .map(field -> field.group(1))
        .toList();
  }
}
