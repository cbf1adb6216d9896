package org.moveright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final int KILLED = 128 + 9;

  private final Path home = Path.of(System.getProperty("moveright.home")).toAbsolutePath();

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The program calls kill")
  void theStoresProgramIsKilledAndFindsItsDataAgain(@TempDir Path folder) throws Exception {
    String page = Files.readString(home.resolve("docs/stores.md"));
    int start = page.indexOf("```java") + "```java".length();
    Files.writeString(
        folder.resolve("Survivor.java"), page.substring(start, page.indexOf("```", start)));

    assertThat(runIn(folder)).isEqualTo("found 0 keys");
    assertThat(runIn(folder)).isEqualTo("found 10 keys");
  }

  private String runIn(Path folder) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", home.resolve("impl/target/classes").toString(), "Survivor.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.waitFor()).as(output).isEqualTo(KILLED);
    return output;
  }
}
