package org.moveright.conform.run;

import static java.util.Objects.requireNonNull;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.TraceEvent.Mode;
import org.moveright.conform.source.Tag;
import org.moveright.interleave.steered.Guide;
import org.moveright.interleave.steered.SharedAccess;
import org.moveright.interleave.steered.SharedAccess.Kind;
import org.moveright.tla.value.Value;

/** Hears what the threads of one run do, tells the recorder, and says where the turn may pass. */
final class Follower implements Guide {
  private static final Pattern PROBE =
      Pattern.compile("try.*Lock|tryOptimisticRead|is(Write)?Locked");

  /** Whether a thread of this JVM's runs has asked if a lock is held. */
  private static boolean triesLocks;

  private final StepRecorder recorder;
  private final StepRecorder.Setup setup;
  private final Chooser chooser;
  private final EventLog log;
  private final List<Lane> lanes;
  private final Progress progress;
  private int last = NOBODY;

  Follower(StepRecorder recorder, Chooser chooser) {
    this.recorder = recorder;
    this.chooser = chooser;
    setup = recorder.setup;
    log = recorder.log;
    lanes = recorder.lanes;
    progress = recorder.progress;
  }

  @Override
  public int next(List<Integer> runnable) {
    if (recorder.trouble != null || lanes.stream().allMatch(lane -> lane.finished)) {
      return NOBODY;
    }
    List<Chooser.Ready> ready =
        runnable.stream()
            .map(lanes::get)
            .map(
                lane ->
                    new Chooser.Ready(
                        lane.thread, lane.due, lane.idleAt == progress.changes, lane.opensCall))
            .toList();
    recorder.trouble = progress.obstacle(lanes, ready, log.events.size()).orElse(null);
    if (recorder.trouble != null) {
      return NOBODY;
    }
    // While all spin there is nothing to choose, and each must get its turns.
    last =
        progress.isBusy()
            ? chooser.choose(ready, log.events)
            : runnable.stream().filter(thread -> thread > last).findFirst().orElse(runnable.get(0));
    if (last != NOBODY) {
      lanes.get(last).hasActed = false;
    }
    return last;
  }

  @Override
  public int wakes(List<Integer> waiters) {
    return chooser.wakes(waiters);
  }

  @Override
  public void calls(int thread) {
    log.returned(lanes.get(thread));
    lanes.get(thread).opensCall = true;
  }

  @Override
  public void marks(int thread, String method, @Nullable Object[] arguments) {
    Lane lane = lanes.get(thread);
    Tag tag = setup.tags().get((Integer) requireNonNull(arguments[0]));
    Supplier<Value> value = () -> arguments.length > 1 ? log.valueOf(arguments[1]) : UNSET;
    if (method.equals("begin")) {
      recorder.leaveStep(lane);
      recorder.offerTurn(lane, tag.action());
      recorder.newStretch(lane);
      lane.step = tag;
      lane.slept = false;
      lane.mayBeSeenHolding = false;
      lane.on = value.get();
    } else if (tag.equals(lane.step)) {
      recorder.endStep(lane, value.get());
    }
  }

  @Override
  public void accesses(int thread, SharedAccess access) {
    Lane lane = lanes.get(thread);
    boolean isOwn = access.site().origin() == SharedAccess.Origin.SUBJECT;
    triesLocks |=
        access.site().origin() == SharedAccess.Origin.LIBRARY
            && PROBE.matcher(access.site().callee()).matches();
    if (isOwn
        && (lane.step == null
            ? setup.declarations().leavesOutHere(access)
            : lane.mayBeSeenHolding)) {
      lane.mayBeSeenHolding = false;
      recorder.offerTurn(lane, "");
    }
    recorder.add(lane, Use.Role.ACCESS, access);
    if (access.site().origin() != SharedAccess.Origin.ORDERING) {
      lane.readAt = progress.changes;
      recorder.written = access.kind() == Kind.READ ? recorder.written : access.site().line();
    }
    if (access.kind() != Kind.READ) {
      log.touch();
    }
  }

  /**
   * Within a step, only a second lock is worth a turn: another thread may take the two the other
   * way.
   */
  @Override
  public void wants(int thread, Object lock) {
    Lane lane = lanes.get(thread);
    if (lane.indexOf(lock) < 0 && (lane.step == null || !lane.held.isEmpty())) {
      recorder.offerTurn(lane, "");
    }
  }

  /** To unpark a thread is like leaving a lock: no shared access may follow it in the step. */
  @Override
  public void parks(int thread, @Nullable SharedAccess unpark) {
    Lane lane = lanes.get(thread);
    if (lane.step == null) {
      recorder.offerTurn(lane, "");
      lane.hasActed = true;
    } else if (unpark != null) {
      recorder.add(lane, Use.Role.UNLOCK, unpark);
    }
  }

  @Override
  public void locked(int thread, SharedAccess lock) {
    Lane lane = lanes.get(thread);
    if (lane.indexOf(lock.cell().object()) < 0) {
      recorder.add(lane, Use.Role.LOCK, lock);
    }
    lane.held.add(lock);
    lane.mayBeSeenHolding = triesLocks || lock.kind() == Kind.READ;
    lane.hasActed = true;
  }

  @Override
  public void unlocks(int thread, Object lock) {
    Lane lane = lanes.get(thread);
    int index = lane.indexOf(lock);
    if (index >= 0) {
      SharedAccess taken = lane.held.remove(index);
      if (lane.indexOf(lock) < 0) {
        recorder.add(lane, Use.Role.UNLOCK, taken);
        lane.hasActed = true;
      }
      if (lane.step == null && lane.held.isEmpty()) {
        recorder.settle(lane);
      }
    }
  }

  @Override
  public void awaits(int thread) {
    Lane lane = lanes.get(thread);
    if (lane.step == null) {
      recorder.settle(lane);
    } else {
      recorder.record(lane, Mode.ATTEMPT, UNSET);
      lane.slept = true;
    }
    lane.awaits = true;
    lane.lastStep = -1;
    // To sleep is no spin, however often it is done.
    lane.idleAt = -1;
  }

  @Override
  public void awoke(int thread) {
    lanes.get(thread).awaits = false;
    lanes.get(thread).hasActed = true;
  }

  @Override
  public void waits(int thread, Wait how, String line) {
    Lane lane = lanes.get(thread);
    int before = log.events.size();
    recorder.recordLooseWrite(lane);
    if (lane.step != null && log.events.size() > before) {
      log.settle(lane);
    }
    lane.followsStep = false;
    lane.lastStep = -1;
    lane.stretch.waits();
    lane.line = line;
    switch (how) {
      case SPINS -> lane.idleAt = lane.readAt;
      case TIMED -> {
        // It may time out once at any moment, and after that it is only polling.
        lane.idleAt = lane.timedAt == progress.changes ? lane.readAt : -1;
        lane.timedAt = progress.changes;
        progress.waitsForATime();
      }
      case SLEEPS -> {}
      case ENDLESS ->
          recorder.trouble =
              Progress.endless(
                  lane.name + " ran on and on at " + line + ", and took no step", before);
    }
  }

  @Override
  public void draws() {
    recorder.hasDrawn = true;
  }
}
