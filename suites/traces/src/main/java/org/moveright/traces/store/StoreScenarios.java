package org.moveright.traces.store;

import static org.moveright.harness.PrivateFields.present;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.moveright.conform.run.Chooser;
import org.moveright.conform.run.StepRecorder;
import org.moveright.store.AbstractStore;
import org.moveright.store.StoreFile;
import org.moveright.tla.value.Value;
import org.moveright.traces.tie.MapScenario;
import org.moveright.traces.tie.MapScenarios;
import org.moveright.traces.tie.Scenario;
import org.moveright.traces.tie.Scenarios;
import org.moveright.traces.tie.SpecCalls;

/** Draws a map's scenarios, and runs each on a store that has just been opened on its filling. */
record StoreScenarios(TracedStore store, MapScenarios drawn) implements Scenarios {
  /** Enough that the file never grows in a run, which it cannot in the specs. */
  private static final int FILE_WORDS = 1024;

  @Override
  public List<String> restructurings() {
    return store.kinds;
  }

  @Override
  public List<String> aims(int count) {
    return drawn.aims(count, store.kinds);
  }

  @Override
  public Optional<Scenario> aimedAt(String aim) throws IOException {
    Optional<MapScenario> found;
    do {
      found = drawn.aimedAt(aim);
    } while (found.filter(StoreScenarios::hasKeyZero).isPresent());
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new OnFile(found.get(), fileOf(found.get()), drawn.random().nextLong()));
  }

  /** The keys of the stores' specs begin at 1. */
  private static boolean hasKeyZero(MapScenario scenario) {
    return Stream.concat(
            scenario.filling().stream(), scenario.calls().values().stream().flatMap(List::stream))
        .anyMatch(call -> SpecCalls.key(call) == 0);
  }

  private long[] fileOf(MapScenario scenario) throws IOException {
    TracedMedium medium = new TracedMedium();
    // Closed, so that a run's store has nothing to replay, and is just what its file says.
    try (AbstractStore filled = store.opener.open(medium)) {
      scenario.filling().forEach(call -> StoreRun.make(call, filled));
      ((StoreFile) present(filled, "file")).grow(FILE_WORDS);
    }
    return medium.image();
  }

  private final class OnFile implements Scenario {
    private final MapScenario calls;
    private final long[] image;
    private final long crashSeed;

    OnFile(MapScenario calls, long[] image, long crashSeed) {
      this.calls = calls;
      this.image = image;
      this.crashSeed = crashSeed;
    }

    @Override
    public List<String> setting() {
      return calls.setting();
    }

    @Override
    public Value callsInSpec() {
      return calls.callsInSpec();
    }

    @Override
    public Ran run(StepRecorder.Setup setup, Chooser chooser, int seed) throws IOException {
      return new StoreRun(store, image, setup, chooser, new SplittableRandom(crashSeed + seed))
          .run(calls.calls(), calls.maxKey());
    }
  }
}
