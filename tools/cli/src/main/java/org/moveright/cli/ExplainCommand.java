package org.moveright.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.moveright.harness.ExitStatus;
import org.moveright.harness.Names;
import org.moveright.harness.ledger.Claim;
import org.moveright.harness.ledger.Job;
import org.moveright.harness.ledger.Ledger;
import org.moveright.harness.ledger.Result;
import org.moveright.harness.ledger.SeededBug;
import org.moveright.report.Contents;
import org.moveright.report.ResultEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Show a seeded bug: its patch, the claim that it breaks, and a counterexample.")
final class ExplainCommand extends Subcommand {
  private static final int WIDTH = 96;

  @Parameters(paramLabel = "BUG", description = "A seeded bug, as 'list' names it.")
  String name = "";

  @Mixin ReportOption site = new ReportOption();

  @Override
  ExitStatus execute() throws IOException, InterruptedException {
    Project project = Project.load();
    Ledger ledger = project.catalogue().ledger();
    SeededBug bug = find(ledger.bugs());
    site.requireWritable();
    PrintWriter out = out();

    out.printf("%s: %s%n%n", bug.id(), bug.header().summary());
    out.printf("%s%n%n", WordUtils.wrap(bug.header().explanation().strip(), WIDTH));
    for (Claim claim : ledger.claims()) {
      if (claim.id().equals(bug.header().breaks())) {
        out.printf("It breaks %s (%s):%n", claim.id(), claim.source());
        out.println(WordUtils.wrap(claim.statement().strip(), WIDTH - 2).indent(2));
      }
    }
    out.printf("The patch:%n%n%s%n", bug.patch().text());

    List<String> contrasted =
        bug.header().caughtBy().stream()
            .filter(SeededBug.Catch::contrast)
            .map(SeededBug.Catch::check)
            .toList();
    List<Job> jobs =
        project.catalogue().jobs().stream()
            .filter(job -> bug.equals(job.bug()) || contrasted.contains(job.id()))
            .toList();
    List<Result> results =
        run(
            project,
            jobs,
            result ->
                (result.job().bug() == null ? "Without the patch:\n" : "")
                    + ResultText.inFull(result));
    site.write(
        new Contents(
            "moveright explain " + bug.id(),
            bug.header().explanation(),
            results.stream().map(ResultEntry::of).toList(),
            List.of("A result whose name has an @ ran with the bug, and any other without it."),
            null),
        out);
    return Result.exitStatus(results);
  }

  /** The subject may be left out where only one has a bug of that name. */
  private SeededBug find(List<SeededBug> bugs) {
    List<SeededBug> named =
        bugs.stream().filter(b -> b.id().equals(name) || b.id().endsWith("/" + name)).toList();
    if (named.size() != 1) {
      Names.require("seeded bug", name, bugs.stream().map(SeededBug::id).toList());
    }
    return named.get(0);
  }
}
