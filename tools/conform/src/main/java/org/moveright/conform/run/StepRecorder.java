package org.moveright.conform.run;

import static java.util.Objects.requireNonNull;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.TraceEvent.Mode;
import org.moveright.conform.source.Tag;
import org.moveright.interleave.Workload;
import org.moveright.interleave.steered.Guide;
import org.moveright.interleave.steered.SharedAccess;
import org.moveright.interleave.steered.SteeredRunner;
import org.moveright.tla.value.Value;

/**
 * Runs threads on one object whose steps are marked, one thread at a time, and records the steps.
 * The turn may pass before a step, where a thread waits, and where it matters when a lock is taken.
 * Its JVM must be one that a {@link SteeredRunner} can use.
 */
public final class StepRecorder {
  /**
   * What stays the same from run to run.
   *
   * @param tags the tags, by the numbers that the marks give
   * @param declarations what the steps may access
   * @param isUsers whether the class is a user's. Each event then says what it read and wrote
   */
  public record Setup(List<Tag> tags, Declarations declarations, boolean isUsers)
      implements Serializable {}

  private final SteeredRunner runner = SteeredRunner.get();
  final Setup setup;
  private final Object subject;
  private final Chooser chooser;
  final EventLog log;
  final List<Lane> lanes = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<SharedRead> reads = new LinkedHashSet<>();
  Progress progress = new Progress();

  /** The access that was last announced, and may not have been made yet. */
  private @Nullable Use unfinished;

  /** Where the thread that has the turn has written since the fields were last read, or null. */
  @Nullable String written;

  private final List<Fault> excess = new ArrayList<>();
  @Nullable Fault trouble;
  boolean hasDrawn;

  /** Takes an object at rest. */
  public StepRecorder(Setup setup, Object subject, Binding binding, Chooser chooser) {
    this.setup = setup;
    this.subject = subject;
    this.chooser = chooser;
    log = new EventLog(binding);
  }

  /**
   * Runs threads until all have ended, or the chooser or a fault stops them. More can then be run.
   *
   * @param threads their names
   * @param seed what decides their random numbers
   */
  public void run(List<String> threads, Workload workload, int seed) {
    lanes.clear();
    threads.forEach(name -> lanes.add(new Lane(lanes.size(), name)));
    lanes.forEach(this::newStretch);
    progress = new Progress();
    runner.run(new Watched(workload), new Follower(this, chooser), seed);
    complete();
    // A thread that was stopped within a step was only waiting there, and has not taken it.
    lanes.stream().filter(lane -> lane.step != null).forEach(l -> stretches.remove(l.stretch));
    Predicate<@Nullable Object> isOwn = JavaValues.partsOf(subject);
    // A user's unwatched counter must not seem to put the threads in order. A tree's may be a lock.
    uses.removeIf(use -> setup.isUsers && setup.declarations.leavesOut(use.access));
    Races.mark(uses, lanes.size(), isOwn);
    RacySites.pool(stretches);
    excess.addAll(new StepAudit(setup.declarations, threads, log.events).faults(stretches));
    IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    stretches.sort(Comparator.comparingInt(stretch -> stretch.index));
    for (Stretch stretch : stretches) {
      if (setup.isUsers && !stretch.action.isEmpty()) {
        TraceEvent event = log.events.get(stretch.index);
        log.events.set(stretch.index, event.with(event.mode(), stretch.told(numbers)));
        reads.addAll(stretch.reads(setup.declarations, isOwn));
      }
    }
    uses.clear();
    stretches.clear();
  }

  /** Returns the record, once no more threads are to run. */
  public RecordedRun result() {
    Set<String> stuck = new HashSet<>();
    if (trouble != null) {
      lanes.stream().filter(lane -> !lane.finished).forEach(lane -> stuck.add(lane.name));
      log.events.subList(Math.min(trouble.fitting(), log.events.size()), log.events.size()).clear();
    }
    log.markAttempts(stuck);
    excess.removeIf(fault -> fault.fitting() + (fault.isAStep() ? 1 : 0) > log.events.size());
    return new RecordedRun(
        log.start, List.copyOf(log.events), List.copyOf(excess), trouble, hasDrawn);
  }

  /** Returns what its steps have read of the object's shared fields, if the class is a user's. */
  Set<SharedRead> reads() {
    return reads;
  }

  /** Returns the events so far. */
  public List<TraceEvent> events() {
    return Collections.unmodifiableList(log.events);
  }

  /**
   * Has a thread take a step that is its caller's, such as {@code Call}. It is for the workload.
   */
  public void takes(int thread, String action, Value got) {
    Lane lane = lanes.get(thread);
    leaveStep(lane);
    offerTurn(lane, action);
    log.step(lane, action, Mode.STEP, "", got);
    newStretch(lane);
  }

  /** Records a step that no thread of a run takes, such as a crash between two. */
  public void happens(String actor, String action, Value got) {
    log.touch();
    log.step(new Lane(Guide.NOBODY, actor), action, Mode.STEP, "", got);
  }

  void newStretch(Lane lane) {
    lane.stretch = new Stretch(log.events.size());
    stretches.add(lane.stretch);
  }

  private void complete() {
    if (unfinished != null) {
      unfinished.complete();
      progress.changes += unfinished.isNews() ? 1 : 0;
      unfinished = null;
    }
  }

  void add(Lane lane, Use.Role role, SharedAccess access) {
    complete();
    Use use = new Use(lane.thread, lane.stretch, role, access, List.copyOf(lane.held));
    if (lane.stretch.uses.isEmpty()) {
      lane.stretch.index = log.events.size();
    }
    lane.stretch.uses.add(use);
    uses.add(use);
    unfinished = use;
  }

  void recordLooseWrite(Lane lane) {
    complete();
    if (written != null) {
      log.looseWrite(lane, written);
      written = null;
    }
  }

  /** A thread that has shown nothing since it was chosen need not be chosen again. */
  void offerTurn(Lane lane, String action) {
    recordLooseWrite(lane);
    lane.followsStep = false;
    if (lane.hasActed) {
      lane.due = action;
      runner.offerTurn();
      lane.due = "";
    }
  }

  void record(Lane lane, Mode mode, Value got) {
    Tag tag = requireNonNull(lane.step);
    complete();
    lane.stretch.action = tag.action();
    lane.stretch.index = log.events.size();
    lane.took(tag, lane.stretch.cells(), progress.changes);
    lane.line = tag.place();
    // A user's class may also write in ways that are not watched, such as by reflection.
    if (setup.isUsers) {
      log.touch();
    }
    log.step(lane, tag.action(), mode, tag.place(), got);
    written = null;
    newStretch(lane);
  }

  void endStep(Lane lane, Value got) {
    record(lane, lane.slept ? Mode.WOKEN : Mode.STEP, got);
    lane.step = null;
    lane.on = UNSET;
  }

  /** A step also ends where another begins within it, or an exception has left it. */
  void leaveStep(Lane lane) {
    if (lane.step != null) {
      endStep(lane, UNSET);
    }
  }

  void settle(Lane lane) {
    recordLooseWrite(lane);
    log.settle(lane);
    lane.followsStep = false;
  }

  /** Hears how each call ends. */
  private final class Watched implements Workload {
    private final Workload workload;

    Watched(Workload workload) {
      this.workload = workload;
    }

    @Override
    public int threads() {
      return workload.threads();
    }

    @Override
    public int calls(int thread) {
      return workload.calls(thread);
    }

    @Override
    public Supplier<@Nullable Object> begin(int thread, int index) {
      return workload.begin(thread, index);
    }

    @Override
    public void end(int thread, int index, @Nullable Object result) {
      Lane lane = lanes.get(thread);
      if (result instanceof Throwable thrown) {
        trouble = Fault.thrown(lane.name, thrown, log.events.size());
        return;
      }
      leaveStep(lane);
      log.returned(lane);
      settle(lane);
      workload.end(thread, index, result);
      lane.finished = index + 1 >= calls(thread);
    }
  }
}
