package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The builds of {@code tools/check} and {@code tools/conform} run the examples' tests, and {@link
 * ExcerptsIT} the guides' commands.
 */
class ExamplesIT {
  @ParameterizedTest
  @ValueSource(
      strings = {"queue-and-lock", "striped-map", "ticket-lock", "bounded-buffer", "treiber-stack"})
  void anExampleDependsOnThisVersion(String example) {
    assertThat(Project.root().resolve("examples/" + example + "/pom.xml"))
        .content()
        .containsIgnoringWhitespaces(
            "</artifactId><version>%s</version><scope>test"
                .formatted(System.getProperty("moveright.version")));
  }
}
