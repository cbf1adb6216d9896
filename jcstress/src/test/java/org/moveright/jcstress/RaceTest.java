package org.moveright.jcstress;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.moveright.core.InspectableMap;
import org.moveright.registry.Registry;
import org.moveright.registry.TreeKind;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.infra.TestInfo;
import org.openjdk.jcstress.infra.runners.TestList;

class RaceTest {
  private final TreeKind.Factory tiny = Registry.named("greenbst").tiny();

  @Test
  void everyTestWasGeneratedWithTwoActorsAndDescribedOutcomes() {
    for (Race race : Race.values()) {
      TestInfo test = TestList.getInfo(race.test.getName());
      assertThat(test.threads()).isEqualTo(Harness.ACTORS);
      assertThat(test.cases()).anyMatch(outcome -> outcome.expect() == Expect.FORBIDDEN);
      assertThat(test.cases()).noneMatch(outcome -> outcome.description().isBlank());
    }
  }

  @Test
  void theTriggerCausesTheRestructuring() {
    for (String kind : tiny.create().restructurings().keySet()) {
      Setup setup = Setup.find(tiny, kind).orElseThrow();
      InspectableMap<Object> tree = setup.newTree();
      long before = tree.restructurings().get(kind);
      tree.put(setup.trigger, "new");
      assertThat(tree.restructurings().get(kind)).isGreaterThan(before);
    }
  }

  @Test
  void thereIsNoSetupForAKindThatNeverHappens() {
    assertThat(Setup.find(tiny, "merge")).isEmpty();
  }
}
