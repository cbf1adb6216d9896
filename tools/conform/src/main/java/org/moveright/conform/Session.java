package org.moveright.conform;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveright.conform.run.Declarations;
import org.moveright.conform.run.Following;
import org.moveright.conform.run.Recording;
import org.moveright.conform.run.StepRecorder;
import org.moveright.conform.run.UserRuns;
import org.moveright.conform.run.UserRuns.Replayed;
import org.moveright.conform.source.UserBuild;
import org.moveright.conform.spec.Counterexample;
import org.moveright.conform.spec.Counterexample.Replay;
import org.moveright.conform.spec.Judgement;
import org.moveright.conform.spec.Outline;
import org.moveright.conform.spec.Tie;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ChildJvm;
import org.moveright.harness.ChildTask;
import org.moveright.harness.Finding;
import org.moveright.harness.Names;
import org.moveright.harness.NoAnswerException;
import org.moveright.interleave.steered.SteeredRunner;
import org.moveright.tla.tlc.Behaviour;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.tlc.TlcRunner;
import org.moveright.tla.tlc.TlcViolation;
import org.moveright.tla.user.Listener;
import org.moveright.tla.user.ParsedSpec;
import org.moveright.tla.user.SpecCheck;
import org.moveright.tla.user.SpecReport;
import org.moveright.tla.user.TlcRequest;
import org.moveright.tla.value.Value;

/** One run of {@code conform}, from the user's files to the verdict. */
public final class Session {
  /**
   * A loop that gives up after some tries follows a cycle too, so the cycle is followed this far.
   */
  private static final int STEPS_IN_A_CYCLE = 1_000;

  private static final int FEWEST_ROUNDS = 3;

  private final Request request;
  private final TlcRunner runner;
  private final Listener listener;
  private final Path scratch;
  private final ParsedSpec spec;
  private final String module;
  private final List<String> notes;

  private Session(Request request, TlcRunner runner, Listener listener)
      throws IOException, InterruptedException {
    this.request = request;
    this.runner = runner;
    this.listener = listener;
    scratch = runner.newFolder();
    spec = ParsedSpec.readForTlc(request.module(), request.configuration(), runner);
    module = spec.root().getName().toString();
    notes = new ArrayList<>(spec.notes());
  }

  /**
   * Does what is asked.
   *
   * @param libraries folders and jars with more modules
   * @param log the file for all that the child JVMs print
   * @throws BadInputException for a mistake in the spec, the Java or the request
   */
  public static Report run(Request request, List<Path> libraries, Path log, Listener listener)
      throws IOException, InterruptedException {
    try (TlcRunner runner = new TlcRunner(TlaTools.shippedWith(libraries), 0, log)) {
      Session session = new Session(request, runner, listener);
      try {
        return session.run();
      } catch (NoAnswerException | InterruptedIOException e) {
        return session.without(String.valueOf(e.getMessage()));
      }
    }
  }

  private Report without(String reason) {
    return new Report(
        module,
        new Finding.Inconclusive(spec.restore(reason)),
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        notes);
  }

  private Report run() throws IOException, InterruptedException {
    Outline outline = outline();
    Declarations declarations = Declarations.in(spec.texts());
    for (String action : declarations.steps().keySet()) {
      Names.require("action, for a comment's accesses,", action, outline.nameable());
    }
    request
        .skipped()
        .forEach(action -> Names.require("action to skip", action, outline.nameable()));
    UserBuild build =
        UserBuild.of(
            request.program(),
            request.classPaths().subjects(),
            new Vocabulary(outline.nameable()),
            scratch);
    Set<String> tagged =
        build.tags().stream()
            .flatMap(tag -> tag.actions().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    if (tagged.isEmpty()) {
      throw new BadInputException(
          "No statement that the class uses ends in the name of an action, as in: count++; // Add%nThe spec has: %s"
              .formatted(String.join(", ", outline.nameable())));
    }
    requireThreads(outline);
    Tie tie = new Tie(module, outline.threads(), tagged, null, false);
    List<String> comparable =
        Stream.concat(outline.variables().stream(), outline.functions().stream()).toList();
    UserRuns runs =
        new UserRuns(
            build.driver(),
            new StepRecorder.Setup(build.tags(), declarations, true),
            outline.threads(),
            comparable);
    List<String> setting =
        IntStream.range(0, outline.threads().size())
            .mapToObj(
                i ->
                    outline.threads().get(i).bare()
                        + " runs "
                        + request.program().threads().get(i).strip().replaceAll("\\s+", " "))
            .toList();
    Wording wording = new Wording(spec, outline, build.files(), notes);

    if (request.replays()) {
      SpecReport checked = check(request.limit());
      if (checked.finding() instanceof Finding.Violated) {
        return wording.ofReplay(checked, replay(checked.verdict(), tie, runs, build, setting));
      } else if (checked.finding() instanceof Finding.Inconclusive unfinished) {
        return without("TLC has found nothing to replay: " + unfinished.summary());
      }
      notes.add("TLC finds no counterexample to replay: " + checked.verdict().summary());
    } else {
      notes.add("The spec's own properties were not checked. For that, add --replay.");
    }
    int count = request.runs();
    Instant deadline = Instant.now().plus(request.limit());
    UserRuns.Recorded recorded = inJava(build, () -> runs.record(setting, count, deadline));
    boolean isLate = Instant.now().isAfter(deadline) && recorded.group().runs().size() < count;
    Judgement judgement =
        inTlc(() -> Judgement.of(tie, new Recording(List.of(recorded.group())), recorded.reads()));
    declarations.trusted(tagged).forEach(line -> notes.add(line + "."));
    return wording.ofRuns(recorded.group(), judgement, tagged, request.skipped(), isLate);
  }

  /** Where TLC refuses the spec, its own command has the better words for why. */
  private Outline outline() throws IOException, InterruptedException {
    String name = module;
    try {
      return inTlc(() -> Outline.of(name));
    } catch (NoAnswerException e) {
      check(Duration.ofSeconds(20));
      throw new BadInputException(
          request.module() + ": " + spec.restore(String.valueOf(e.getMessage())) + ".", e);
    }
  }

  private void requireThreads(Outline outline) {
    int given = request.program().threads().size();
    if (outline.threads().isEmpty()) {
      throw new BadInputException(
          "The spec does not say what its threads are. Give it a constant Threads, or PlusCal processes.");
    } else if (outline.threads().size() != given) {
      throw new BadInputException(
          "By %s, the spec has %d threads: %s. So give --thread as often, and not %d times."
              .formatted(
                  outline.origin(),
                  outline.threads().size(),
                  outline.threads().stream()
                      .limit(SteeredRunner.MAX_GUIDED_THREADS + 1)
                      .map(Value::toString)
                      .collect(joining(", ")),
                  given));
    }
  }

  private SpecReport check(Duration limit) throws IOException, InterruptedException {
    TlcRequest search =
        new TlcRequest(
            request.module(), request.configuration(), true, limit, 1, null, false, 0, null, null);
    return new SpecCheck(search, runner, listener).run();
  }

  private Replay replay(
      SpecReport.Verdict verdict, Tie tie, UserRuns runs, UserBuild build, List<String> setting)
      throws IOException, InterruptedException {
    List<Map<String, Value>> states = new ArrayList<>();
    verdict.trace().steps().forEach(step -> states.add(new HashMap<>(step.state())));
    if (states.isEmpty()) {
      throw new NoAnswerException("TLC gives no behaviour to replay: " + verdict.summary());
    }
    Behaviour.Loop loop = verdict.trace().loop();
    Counterexample.Cycle cycle = null;
    if (loop != null && loop.closing() != null) {
      List<Map<String, Value>> round = List.copyOf(states.subList(loop.backTo(), states.size()));
      int rounds = Math.max(FEWEST_ROUNDS, STEPS_IN_A_CYCLE / round.size());
      Collections.nCopies(rounds - 1, round).forEach(states::addAll);
      states.add(round.get(0));
      cycle =
          new Counterexample.Cycle(
              changesIn(states.subList(0, loop.backTo() + 1)),
              changesIn(states.subList(loop.backTo(), loop.backTo() + round.size() + 1)),
              rounds);
    }
    boolean endsStuck =
        verdict.property().equals(TlcViolation.NO_DEADLOCK)
            || (loop != null && loop.closing() == null);
    Counterexample counterexample =
        new Counterexample(tie, verdict.property(), states, endsStuck, cycle);
    ArrayList<Following.Turn> turns = inTlc(counterexample::turns);
    ArrayList<Replayed> attempts = inJava(build, () -> runs.replay(turns));
    return inTlc(() -> counterexample.judge(attempts, setting));
  }

  /** A step that changes nothing is not replayed. */
  private static int changesIn(List<Map<String, Value>> states) {
    return (int)
        IntStream.range(1, states.size())
            .filter(i -> !states.get(i).equals(states.get(i - 1)))
            .count();
  }

  private <R extends Serializable> R inTlc(ChildTask<R> task)
      throws IOException, InterruptedException {
    return spec.evaluator(runner, request.classPaths().ours())
        .within(request.limit().plusSeconds(10))
        .ask(task);
  }

  private <R extends Serializable> R inJava(UserBuild build, ChildTask<R> task)
      throws IOException, InterruptedException {
    return ChildJvm.in(runner.newFolder())
        .options(ChildJvm.FOR_A_USERS_CLASS)
        .options(List.of(SteeredRunner.THOROUGH))
        .options(SteeredRunner.JVM_OPTIONS)
        .classPathFirst(request.classPaths().ours())
        .isolating(
            Stream.concat(Stream.of(build.classes()), request.classPaths().subjects().stream())
                .toList())
        .loggingTo(runner.log())
        .within(request.limit().plusSeconds(30))
        .ask(task);
  }
}
