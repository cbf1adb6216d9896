package org.moveright.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.moveright.claims.Trial;

/** Runs TLC. It keeps static state, so each run has a JVM of its own. */
public final class Tlc {
  /** Below this many seconds, the optimizing compiler costs more than it saves. */
  private static final int SHORT_RUN = 20;

  private Tlc() {}

  public static TlcOutput run(
      Trial trial, SpecFiles files, String module, int seconds, String... options)
      throws IOException, InterruptedException {
    files.writeTo(trial.scratch());
    List<String> jvm = new ArrayList<>(List.of("-XX:+UseParallelGC", "-Xmx2g", "-Xss16m"));
    if (seconds < SHORT_RUN) {
      jvm.add("-XX:TieredStopAtLevel=1");
    }
    // One worker: with more, this version can miss a violation of liveness, and its counterexamples
    // are not the shortest. A fixed fingerprint function makes a run repeat exactly.
    List<String> arguments = new ArrayList<>(List.of("-tool", "-workers", "1", "-fp", "0"));
    arguments.addAll(List.of("-metadir", "states"));
    // A long run would spend most of its time looking for the same cycles again.
    arguments.addAll(List.of("-lncheck", seconds < SHORT_RUN ? "default" : "final"));
    arguments.addAll(List.of(options));
    arguments.add(module);
    int before = (int) Files.size(trial.log());
    int status = trial.java(jvm, "tlc2.TLC", arguments);
    byte[] log = Files.readAllBytes(trial.log());
    return TlcOutput.parse(status, new String(log, before, log.length - before, UTF_8));
  }
}
