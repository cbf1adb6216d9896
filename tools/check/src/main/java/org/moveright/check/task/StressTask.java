package org.moveright.check.task;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.contract.Contract;
import org.moveright.check.contract.Traits;
import org.moveright.check.explain.Failure;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.Scenarios;
import org.moveright.check.run.StageCoverage;
import org.moveright.check.run.StressRunner;
import org.moveright.check.search.Allowance;

/** Lets real threads race through random scenarios, each for a few milliseconds. */
public final class StressTask extends Task {
  private static final long serialVersionUID = 1;
  private static final int MILLIS_EACH = 8;
  private static final int RUNS_EACH = 100;
  private static final int SEQUENCE_ONE_IN = 16;
  private static final Duration ATTEMPT = Duration.ofMillis(250);

  private final int leastScenarios;

  public StressTask(Options options, Traits traits, int leastScenarios, Allowance allowance) {
    super(options, traits, allowance);
    this.leastScenarios = leastScenarios;
  }

  @Override
  boolean isControlled() {
    return false;
  }

  @Override
  void perform(TaskResult answer) {
    Contract contract = plain();
    StressRunner stress = new StressRunner(contract);
    StageCoverage coverage = stress.coverage;
    answer.coverage = coverage;
    String least = "the first " + leastScenarios + " scenarios on real threads";
    coverage.owe(least);
    Scenarios scenarios = contract.scenarios();
    Chance chance = new Chance(2);
    Optional<Failure> failure = Optional.empty();
    for (int tried = 1;
        failure.isEmpty() && allowance.allowsMoreThan(Math.max(tried, coverage.runs));
        tried++) {
      if (tried % SEQUENCE_ONE_IN == 0 && !contract.needsARunner()) {
        failure = stress.alone(scenarios.randomSequence(chance));
      } else {
        Race race = scenarios.forStress(chance);
        failure = race.threads().size() < 2 ? failure : stress.repeat(race, each());
      }
      if (tried == leastScenarios) {
        coverage.settle(least);
      }
    }
    failure.ifPresent(
        found -> answer.shrink(found, race -> again(stress, contract, race), contract));
  }

  private Allowance each() {
    return allowance.deadline() == null
        ? Allowance.ofRuns(RUNS_EACH)
        : Allowance.until(Instant.now().plusMillis(MILLIS_EACH));
  }

  /** A smaller race might rightly wait for ever, so none that may wait is tried. */
  private static Optional<Failure> again(StressRunner stress, Contract contract, Race race) {
    if (race.threads().size() == 1) {
      return stress.once(race);
    }
    return contract.mayWait(race)
        ? Optional.empty()
        : stress.repeat(race, Allowance.until(Instant.now().plus(ATTEMPT)));
  }
}
