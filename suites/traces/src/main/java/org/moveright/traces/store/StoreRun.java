package org.moveright.traces.store;

import static java.util.Objects.requireNonNull;
import static org.moveright.tla.value.Value.Atom.UNSET;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Chooser;
import org.moveright.conform.run.RecordedRun;
import org.moveright.conform.run.StepRecorder;
import org.moveright.harness.Counters;
import org.moveright.history.Invocation;
import org.moveright.interleave.Workload;
import org.moveright.interleave.steered.OneCall;
import org.moveright.store.AbstractStore;
import org.moveright.traces.tie.CallsWorkload;
import org.moveright.traces.tie.MapScenarios;
import org.moveright.traces.tie.Scenario;
import org.moveright.traces.tie.SpecCalls;

/** One run of a store: its threads' calls, and after each crash a recovery and one more update. */
final class StoreRun {
  /** The spec's {@code Store}. */
  private static final String STORE = "store";

  private final TracedStore design;
  private final TracedMedium medium = new TracedMedium();
  private final StoreBinding binding;
  private final StepRecorder recorder;
  private final Crashing crashing;
  private final SplittableRandom random;
  private AbstractStore store;
  private boolean hasRecovered;

  StoreRun(
      TracedStore design,
      long[] image,
      StepRecorder.Setup setup,
      Chooser chooser,
      SplittableRandom random)
      throws IOException {
    this.design = design;
    this.random = random;
    medium.create(image);
    store = design.opener.open(medium);
    // The first update makes sure that the file has room, under a lock that the spec does not have.
    store.remove(StoreBinding.KEY_BASE);
    medium.takeNewBlocks();
    medium.takeWholeFlush();
    binding = design.binding.apply(medium);
    binding.opened(store);
    crashing = new Crashing(chooser, binding, random, this::happens);
    recorder = new StepRecorder(setup, store, binding, crashing);
  }

  /** Makes one of the spec's calls. */
  static @Nullable Long make(Invocation call, AbstractStore store) {
    return SpecCalls.make(call, store, StoreBinding.KEY_BASE, StoreBinding::stored);
  }

  private void happens(String action) {
    recorder.happens(STORE, action, UNSET);
  }

  Scenario.Ran run(Map<String, List<Invocation>> calls, long maxKey) {
    Map<String, Long> before = store.restructurings();
    runCalls(calls, binding.background(store).filter(work -> random.nextBoolean()).orElse(null));
    Map<String, Long> risen = Counters.risen(before, store.restructurings());
    while (crashing.takeCrash()) {
      hasRecovered = false;
      recorder.run(List.of(STORE), new OneCall(() -> this::reopen, this::recovered), 0);
      if (hasRecovered) {
        runCalls(Map.of(MapScenarios.THREADS.get(0), List.of(anyUpdate(maxKey))), null);
      }
    }
    RecordedRun run = recorder.result();
    // The crashes were drawn, so the same turns need not give the same run.
    return new Scenario.Ran(
        new RecordedRun(
            run.heap(), Crashing.withCutWaits(run.events()), run.excess(), run.trouble(), true),
        risen);
  }

  /** One of the spec's {@code OneUpdate}. */
  private Invocation anyUpdate(long maxKey) {
    long key = 1 + random.nextLong(maxKey);
    return random.nextBoolean() ? Invocation.of("put", key, "new") : Invocation.of("remove", key);
  }

  private void runCalls(Map<String, List<Invocation>> calls, @Nullable Runnable background) {
    AbstractStore called = store;
    List<String> threads = new ArrayList<>(calls.keySet());
    Workload workload =
        CallsWorkload.of(recorder, binding, List.copyOf(calls.values()), c -> make(c, called));
    if (background != null) {
      threads.add(STORE);
      workload = new WithBackground(workload, background);
    }
    recorder.run(threads, workload, 0);
  }

  private AbstractStore reopen() {
    try {
      return design.opener.open(medium);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void recovered(@Nullable Object reopened) {
    recorder.takes(0, "Open", UNSET);
    store = (AbstractStore) requireNonNull(reopened);
    binding.opened(store);
    hasRecovered = true;
  }
}
