package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveright.harness.JavaCompilation;

class CheckCommandTest {
  private static final String MAP =
      """
      package a;
      public class B {
        public static class C extends java.util.concurrent.ConcurrentHashMap<Long, Long> {
          @Override public Long get(Object key) { return key.equals(-1L) ? null : super.get(key); }
        }
      }
      """;

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path classes;

  @BeforeEach
  void compile() throws IOException {
    classes = folder.resolve("my classes");
    JavaCompilation.compile(Map.of(folder.resolve("B.java"), MAP), classes);
  }

  private int check(String classPath, String option, String value) {
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            "check",
            "--class",
            "a.B$C",
            "--classpath",
            classPath,
            "--test-dir",
            folder.toString(),
            option,
            value);
  }

  @Test
  void aViolationIsToldAndGetsATestThatOverwritesNothing() throws IOException {
    Path mine = Files.writeString(folder.resolve("CViolationTest.java"), "mine");
    Path json = folder.resolve("out.json");

    assertThat(check(classes.toString(), "--json", json.toString())).isEqualTo(1);

    assertThat(out.toString()).contains("VIOLATED sequential", "get(-1) returned null");
    assertThat(mine).hasContent("mine");
    JsonNode check = new ObjectMapper().readTree(json.toFile()).at("/checks/0");
    assertThat(check.get("outcome").asText()).isEqualTo("violated");
    assertThat(check.get("history").findValuesAsText("call")).contains("get(-1)");
    assertThat(Path.of(check.get("test").asText())).content().contains("class CViolation2Test");
  }

  @Test
  void aViolationIsDrawnAsATimeline() throws IOException {
    Path site = folder.resolve("site");

    assertThat(check(classes.toString(), "--report", site.toString())).isEqualTo(1);

    assertThat(Jsoup.parse(site.resolve("index.html")).select("#step-0 .culprit + text").text())
        .isEqualTo("get(-1)");
  }

  @Test
  void aClassForANewerJavaIsRefused() throws IOException {
    Path file = classes.resolve("a/B$C.class");
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = 44 + 80;
    Files.write(file, bytes);

    assertThat(check(classes.toString(), "--budget", "5")).isEqualTo(2);
    assertThat(err.toString()).contains("was built for Java 80").doesNotContain("\tat ");
  }

  private int checkNew(String expression, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "check",
                "--new",
                expression,
                "-cp",
                classes.toString(),
                "--test-dir",
                folder.toString()));
    words.addAll(List.of(more));
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(words.toArray(String[]::new));
  }

  @Test
  void anExpressionMakesTheSubjectAndGoesIntoItsTest() {
    assertThat(
            checkNew(
                "new java.util.concurrent.ArrayBlockingQueue<>(4)",
                "--capacity",
                "3",
                "--as",
                "queue"))
        .isEqualTo(1);

    assertThat(out.toString()).contains("given --capacity 3, but takes 4");
    assertThat(folder.resolve("ArrayBlockingQueueViolationTest.java"))
        .content()
        .startsWith("package concurrency;")
        .contains(
            "ClassCheck.of(() -> new java.util.concurrent.ArrayBlockingQueue<>(4))",
            ".as(Kind.QUEUE)",
            ".capacity(3)");
  }

  @Test
  void theSubjectSeesNoneOfOurJars() {
    assertThat(checkNew("Class.forName(\"kotlin.Unit\")")).isEqualTo(2);
    assertThat(checkNew("new picocli.CommandLine.Model()")).isEqualTo(2);

    assertThat(err.toString()).contains("ClassNotFoundException: kotlin.Unit", "does not compile");
  }

  @Test
  void optionsThatCannotBeMeantAreRefused() {
    String map = "new a.B.C()";
    assertThat(checkNew(map + "); } Object other() { return (null")).isEqualTo(2);
    assertThat(checkNew(map, "--skip", "gte")).isEqualTo(2);
    assertThat(checkNew(map, "--budget", "5", "--schedules", "5")).isEqualTo(2);
    assertThat(checkNew(map, "--jvm-arg=-Xnonsense")).isEqualTo(2);

    assertThat(err.toString())
        .contains(
            "takes one expression",
            "no public method gte",
            "and not both",
            "does not start with -Xnonsense")
        .doesNotContain("\tat ");
  }

  @Test
  void aMissingJarAndABadBudgetAreRefused() {
    assertThat(check("no such.jar", "--budget", "5")).isEqualTo(2);
    assertThat(check(classes.toString(), "--budget", "0")).isEqualTo(2);

    assertThat(err.toString()).contains("no such.jar, which does not exist", "budget must be");
  }
}
