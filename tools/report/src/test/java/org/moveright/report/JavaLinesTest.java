package org.moveright.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveright.harness.Sources;

class JavaLinesTest {
  private static final String JAVA =
      """
      class A {
        int n;
        void run() throws Exception {
          n++; // Add
          n--; // lower_2
          wait(); // Sleep, Stir
          if (n > 0) // Sleep
            n = 0;
          // Alone
          String text = "; // Quoted";
        }
      }
      """;

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "Add, 4",
    "lower_2, 5",
    "Stir, 6",
    "Sleep or Stir, 6",
    "Sleep, 6 7",
    "Alone, ''",
    "Quoted, ''"
  })
  void aStepIsShownAtEachLineThatHasItsName(String step, String lines) throws IOException {
    Files.writeString(home.resolve("A.java"), JAVA);

    Walk.Pane pane = new JavaLines(Sources.shipped(home)).named(List.of("A.java")).pane(step, "");

    assertThat(
            pane.listings().stream()
                .flatMap(listing -> listing.lines().stream())
                .filter(line -> line.kind().equals("here"))
                .map(Listing.Line::margin)
                .collect(joining(" ")))
        .isEqualTo(lines);
  }
}
