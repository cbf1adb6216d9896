package org.moveright.cli;

import java.util.ArrayList;
import java.util.List;
import org.moveright.harness.Names;
import org.moveright.harness.ledger.Catalogue;
import org.moveright.harness.ledger.Job;
import picocli.CommandLine.Option;

/** The options that choose checks by their depth and their engine. */
final class Breadth {
  @Option(names = "--deep", description = "Add the larger models and the longer runs.")
  boolean deep;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ENGINE",
      description = "Keep only the checks of these engines.")
  List<String> engines = new ArrayList<>();

  /** Returns the chosen jobs, of every tree and protocol. */
  List<Job> jobs(Catalogue catalogue) {
    return jobsOfAnyDepth(catalogue).stream().filter(this::reaches).toList();
  }

  /** Says whether the run goes as deep as this job. */
  boolean reaches(Job job) {
    return deep || !job.deep();
  }

  /** Returns the jobs of the chosen engines. */
  List<Job> jobsOfAnyDepth(Catalogue catalogue) {
    List<String> known = catalogue.jobs().stream().map(Job::engine).toList();
    engines.forEach(engine -> Names.require("engine", engine, known));
    return catalogue.jobs().stream()
        .filter(job -> engines.isEmpty() || engines.contains(job.engine()))
        .toList();
  }

  /** Returns the options as they are typed, each after a space. */
  String arguments() {
    return (deep ? " --deep" : "")
        + (engines.isEmpty() ? "" : " --only " + String.join(",", engines));
  }
}
