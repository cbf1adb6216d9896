package org.moveright.conform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.moveright.conform.source.Program;
import org.moveright.harness.ClassPaths;
import org.moveright.tla.user.Listener;

/** The members of a class named C, and the definitions of a spec named S, for a test to vary. */
record Subject(String java, String spec, String config, List<String> threads, boolean replays) {
  Subject(String java, String spec, String config, String... threads) {
    this(java, spec, config, List.of(threads), false);
  }

  private static String changed(String text, String from, String to) {
    assertThat(text).contains(from);
    return text.replace(from, to);
  }

  Subject withJava(String from, String to) {
    return new Subject(changed(java, from, to), spec, config, threads, replays);
  }

  Subject withSpec(String from, String to) {
    return new Subject(java, changed(spec, from, to), config, threads, replays);
  }

  Subject withThreads(String... calls) {
    return new Subject(java, spec, config, List.of(calls), replays);
  }

  Subject replayed() {
    return new Subject(java, spec, config, threads, true);
  }

  /** The members begin on line 1 of the class's file. */
  Report runIn(Path folder) throws IOException, InterruptedException {
    Path own = Files.createTempDirectory(folder, "with space");
    String imports =
        "import java.util.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*;";
    Files.writeString(
        own.resolve("C.java"),
        "\uFEFF" + (imports + " class C { " + java + "}").replace("\n", "\r\n"));
    Files.writeString(own.resolve("S.cfg"), config);
    Path module =
        Files.writeString(
            own.resolve("S.tla"),
            "---- MODULE S ----\nEXTENDS Integers, Sequences, TLC\n" + spec + "====\n");
    Request request =
        new Request(
            module,
            null,
            new Program(own, "C", null, threads, null),
            new ClassPaths(List.of(), List.of()),
            200,
            List.of(),
            replays,
            Duration.ofMinutes(2));
    try {
      return Session.run(
          request, List.of(), Files.createTempFile(folder, "", ".log"), Listener.DEAF);
    } finally {
      assertThat(own.toFile().list()).containsExactlyInAnyOrder("C.java", "S.cfg", "S.tla");
    }
  }
}
