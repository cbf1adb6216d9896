package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in an empty checkout, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path temp;

  private Path home;
  private Path bin;
  private Path launcher;

  @BeforeEach
  void makeCheckout() throws Exception {
    home = temp.resolve("a checkout");
    bin = Files.createDirectories(temp.resolve("bin"));
    Files.createDirectories(home.resolve("cli/src/main"));
    for (String file : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java")) {
      Files.writeString(home.resolve(file), "");
    }
    Path script = Path.of(System.getProperty("moveright.home"), "moveright");
    launcher = Files.copy(script, home.resolve("moveright"), StandardCopyOption.COPY_ATTRIBUTES);
    for (String name : "bash dirname find cksum sort cat sed mkdir rm grep awk".split(" ", -1)) {
      tool(name, "exec \"$(PATH='" + System.getenv("PATH") + "' command -v " + name + ")\" \"$@\"");
    }
  }

  private void tool(String name, String body) throws IOException {
    Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body);
    assertThat(bin.resolve(name).toFile().setExecutable(true)).isTrue();
  }

  private String launch(int status) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "x y");
    builder.environment().remove("JAVA_HOME");
    builder.environment().put("PATH", bin.toString());
    return Exit.expect(status, builder.directory(temp.toFile()));
  }

  @Test
  void itNamesWhatIsMissing() throws Exception {
    assertThat(launch(2)).contains("Java is missing");
    tool("java", "echo 'openjdk version \"11.0.2\"'");
    assertThat(launch(2)).contains("Java 17 or newer");
    tool("java", "echo 'openjdk version \"17.0.2\"'");
    assertThat(launch(2)).contains("Maven is missing");
    tool("mvn", "echo '[ERROR] A.java:[1,1] no good'; exit 1");
    assertThat(launch(2)).contains("A.java:[1,1] no good", "the build failed");
  }

  @Test
  void inAnArchiveItNamesWhatIsMissing() throws Exception {
    launcher =
        Files.move(launcher, Files.createDirectory(home.resolve("bin")).resolve("moveright"));
    tool("java", "echo 'openjdk version \"1.8.0\"'");
    assertThat(launch(2)).contains("neither a checkout nor an unpacked archive");
    Path lib = Files.createDirectory(home.resolve("lib"));
    Files.createFile(lib.resolve("moveright-cli-1.jar"));
    assertThat(launch(2)).contains("Java 17 or newer");
    tool("java", "echo 'openjdk version \"17.0.2\"'");
    assertThat(launch(2)).contains("has no compiler");
    Files.createFile(lib.resolve("moveright-cli-2.jar"));
    assertThat(launch(2)).contains("more than one version");
    launcher = Files.move(home, temp.resolve("a:b")).resolve("bin/moveright");
    assertThat(launch(2)).contains("has a colon");
  }

  @Test
  void itBuildsOnceForEachChangeAndStaysInTheCallersFolder() throws Exception {
    tool("java", "echo 'openjdk version \"17\"'; echo \"in $(pwd -P) with ${10}\"");
    tool("mvn", "mkdir -p cli/target/launcher && printf / >cli/target/launcher/classpath");

    assertThat(launch(0)).contains("building", "in " + temp.toRealPath() + " with x y");
    assertThat(launch(0)).doesNotContain("building");
    Files.writeString(home.resolve("cli/src/main/A.java"), "changed");
    assertThat(launch(0)).contains("building");
  }
}
