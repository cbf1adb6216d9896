package org.moveright.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HugePagesTest {
  @Test
  void theyAreAskedForOnlyWhereLinuxWaitsToBeAsked(@TempDir Path folder) throws Exception {
    Path setting = folder.resolve("enabled");
    assertThat(HugePages.options(setting)).isEmpty();
    assertThat(HugePages.options(Files.writeString(setting, "always madvise [never]\n"))).isEmpty();
    assertThat(HugePages.options(Files.writeString(setting, "always [madvise] never\n")))
        .containsExactly("-XX:+UseTransparentHugePages");
  }
}
