package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The build of {@code tools/check} runs the examples' tests, and {@link ExcerptsIT} the guides'
 * commands.
 */
class ExamplesIT {
  @ParameterizedTest
  @ValueSource(strings = {"queue-and-lock", "striped-map"})
  void anExampleDependsOnThisVersion(String example) {
    assertThat(Project.root().resolve("examples/" + example + "/pom.xml"))
        .content()
        .containsIgnoringWhitespaces(
            "moveright-check</artifactId><version>%s<"
                .formatted(System.getProperty("moveright.version")));
  }
}
