package org.moveright.report;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.moveright.harness.ledger.Catalogue;
import org.moveright.harness.ledger.Job;
import org.moveright.harness.ledger.Status;

/**
 * A tree's chain of evidence, as far as a run bears it out.
 *
 * @param tree its name
 * @param protocol its protocol's
 * @param links from the Java to the step spec, from there to the proved spec, and the proof
 * @param onTheJava the engines that run the Java itself
 */
public record Chain(String tree, String protocol, List<Link> links, List<Link> onTheJava) {
  private static final List<String> LINKS = List.of("trace", "tlc", "proof");
  private static final List<String> ON_THE_JAVA = List.of("jqwik", "lincheck", "jcstress");

  /**
   * One engine's part.
   *
   * @param engine its name
   * @param word {@code missing} if it has no check, {@code not run}, {@code partly run}, or else
   *     the worst result
   * @param checks its results on the shipped files
   * @param caught how many seeded bugs it caught
   * @param unrun how many jobs of an ordinary run this one left out
   */
  public record Link(
      String engine, String word, List<ResultEntry> checks, long caught, long unrun) {}

  static List<Chain> of(Catalogue catalogue, List<ResultEntry> entries) {
    Map<String, ResultEntry> results =
        entries.stream().collect(toMap(ResultEntry::id, entry -> entry));
    List<Chain> chains = new ArrayList<>();
    Map<String, String> protocols = catalogue.ledger().subjects().protocols();
    protocols.forEach(
        (tree, protocol) -> {
          List<Job> jobs =
              catalogue.jobs().stream().filter(job -> bearsOn(job, tree, protocols)).toList();
          List<String> others =
              Stream.concat(ON_THE_JAVA.stream(), jobs.stream().map(Job::engine))
                  .filter(engine -> !LINKS.contains(engine))
                  .distinct()
                  .toList();
          chains.add(
              new Chain(
                  tree,
                  protocol,
                  LINKS.stream().map(engine -> link(engine, jobs, results)).toList(),
                  others.stream().map(engine -> link(engine, jobs, results)).toList()));
        });
    return chains;
  }

  private static boolean bearsOn(Job job, String tree, Map<String, String> protocols) {
    String protocol = protocols.get(tree);
    String subject = job.check().subject();
    return subject.equals(tree)
        || (subject.equals(protocol)
            && protocols.entrySet().stream()
                .filter(other -> other.getValue().equals(protocol) && !other.getKey().equals(tree))
                .noneMatch(other -> job.belongsTo(other.getKey())));
  }

  private static Link link(String engine, List<Job> all, Map<String, ResultEntry> results) {
    List<Job> jobs = all.stream().filter(job -> job.engine().equals(engine)).toList();
    List<ResultEntry> ran =
        jobs.stream().map(job -> results.get(job.id())).filter(Objects::nonNull).toList();
    List<ResultEntry> checks =
        ran.stream().filter(entry -> entry.job() != null && entry.job().bug() == null).toList();
    long unrun = jobs.stream().filter(job -> !job.deep() && !results.containsKey(job.id())).count();
    String word;
    if (jobs.isEmpty()) {
      word = "missing";
    } else if (ran.isEmpty()) {
      word = "not run";
    } else {
      boolean whole =
          unrun == 0 && checks.stream().anyMatch(entry -> entry.status() == Status.HOLDS);
      word =
          ran.stream()
              .map(ResultEntry::status)
              .filter(status -> !status.asExpected())
              .min(Comparator.naturalOrder())
              .map(Status::label)
              .orElse(!whole ? "partly run" : engine.equals("cache") ? "measured" : "holds");
    }
    long caught = ran.stream().filter(entry -> entry.status() == Status.CAUGHT).count();
    return new Link(engine, word, checks, caught, unrun);
  }

  /** Says whether any of its links was run. */
  public boolean inRun() {
    return Stream.concat(links.stream(), onTheJava.stream())
        .anyMatch(link -> !link.checks().isEmpty() || link.caught() > 0);
  }
}
