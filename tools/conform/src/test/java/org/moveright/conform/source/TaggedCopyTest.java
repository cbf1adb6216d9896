package org.moveright.conform.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveright.harness.JavaCompilation;

class TaggedCopyTest {
  private static final String LOGGING_MARKS =
      """
      package moveright;
      public class Marks {
        public static final StringBuilder LOG = new StringBuilder();
        public static boolean begin(int tag) { LOG.append("[").append(tag); return true; }
        public static void end(int tag) {
          int open = LOG.lastIndexOf("[");
          if (open > LOG.lastIndexOf("]") && LOG.charAt(open + 1) == '0' + tag) LOG.append("]");
        }
      }
      """;

  @TempDir Path classes;

  private static TaggedCopy copyOf(String body) throws IOException {
    TaggedCopy copy = new TaggedCopy((word, place) -> word.startsWith("S"), null);
    copy.add(
        Path.of("A.java"),
        """
        public class A { int field; // Stray
          static int n; static boolean c(String s) { moveright.Marks.LOG.append(s); return n++ < 2; }
          public static Object run() { %s
          return null; } }
        """
            .formatted(body.replace("~", "\n")));
    return copy;
  }

  /** A tilde is a line's end, and a step's calls are within brackets. {@code c} is true twice. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          c("a"); c("b"); // S                                        # a[0b]
          boolean x = // S~ c("a"); c("b");                           # [0a]b
          if (c("a") // S~ && c("b")) { c("c"); }                     # [0ab]c
          if (c("a")) // S~ { c("b"); }                               # [0a]b
          if (c("a"))~ c("b"); // S                                   # a[0b]
          if (!c("a")) return null; // S~ c("b");                     # [0a]b
          if (!c("a")) { c("x"); } else if (c("b")) { // S~ c("c"); } # a[0b]c
          if (c("a")) { c("b"); } // S                                # [0ab]
          if (!((Object) "a" instanceof String s)) { // S~ return 0; } c(s); # [0]a
          boolean x; while (x = c("a")) { } // S~ c("" + x);          # [0a][0a][0a]false
          out: while (c("a")) { // S~ continue out; }                 # [0a][0a][0a]
          do { c("a"); // S~ } while (c("b")); // S2                  # [0a][1b][0a][1b]
          for (int i = 0; i < 1; i++) { // S~ c("a"); }               # [0]a[0]
          while (true) { // S~ if (!c("a")) break; }                  # [0]a[0]a[0]a
          if (n == 0) { return c("a"); // S~ }                        # [0a]
          synchronized (A.class) { // S~ c("a"); c("b"); // S2~ } // S3 # [0a[1b][2]
          Object o = switch (n) { case 0 -> c("a"); // S~ default -> 1; }; # [0a]
          try { Integer.parseInt("x"); // S~ } catch (Exception e) { c("a"); } # [0]a
          c("// S"); /* // S */ c("b"); // not S                      # // Sb
          """)
  void aCommentNamesTheSameCodeWhereverTheLinesBreak(String body, String steps) throws Exception {
    Map<Path, String> texts = copyOf(body).texts();
    texts.put(Path.of("Marks.java"), LOGGING_MARKS);
    JavaCompilation.compile(texts, classes);

    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      loader.loadClass("A").getMethod("run").invoke(null);
      assertThat(loader.loadClass("moveright.Marks").getField("LOG").get(null)).hasToString(steps);
    }
  }

  @Test
  void linesKeepTheirNumbers() throws IOException {
    TaggedCopy copy = copyOf("~wait(); // Sleep, Stir");

    assertThat(copy.tags()).containsExactly(new Tag(List.of("Sleep", "Stir"), "A.java:4"));
    assertThat(copy.texts().get(Path.of("A.java")).lines()).hasSize(5);
  }

  @Test
  void aStatementHasOneName() {
    assertThatThrownBy(() -> copyOf("c( // S~ \"a\"); // S2"))
        .hasMessageContaining("A.java:4: this statement has a step's name already");
  }
}
