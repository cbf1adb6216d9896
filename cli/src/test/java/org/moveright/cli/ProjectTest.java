package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.moveright.claims.ledger.SeededBug;

class ProjectTest {
  private final Project project = Project.load();

  @Test
  void everyCheckServesAClaimAndEveryEngineIsSeenToFail() {
    assertThat(project.catalogue().gaps()).isEmpty();
  }

  @Test
  void everySeededBugAppliesEvenIfOnlyADeepRunTriesIt() throws IOException {
    assertThat(project.catalogue().ledger().bugs()).isNotEmpty();
    for (SeededBug bug : project.catalogue().ledger().bugs()) {
      assertThat(bug.patch().applyTo(project.home()).patched()).as(bug.id()).isNotEmpty();
    }
  }
}
