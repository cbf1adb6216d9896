package org.moveright.jcstress.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveright.packed.PackedMap;
import org.moveright.registry.Registry;

class OvertakingTest {
  private static List<Long> keysFrom(PackedMap<Integer> tree, int slot) {
    List<Long> keys = new ArrayList<>();
    tree.image().entries().stream()
        .filter(entry -> entry.slot() >= slot)
        .forEach(entry -> keys.add(entry.key()));
    return keys;
  }

  @Test
  void theScanHasToMeetThreeKeysAgain() {
    for (String name : List.of("packed", "packed-lockfree")) {
      Overtaking plan = Overtaking.find(Registry.named(name).tiny()).orElseThrow();
      PackedMap<Integer> tree = plan.newTree();
      long stop = plan.stop();
      int length = tree.image().length();
      int ahead = tree.image().entries().get(plan.stop()).slot() + 1;
      assertThat(keysFrom(tree, ahead)).startsWith(stop + 1);
      Overtaking.push(tree);
      assertThat(tree.image().length()).isEqualTo(length);
      assertThat(keysFrom(tree, ahead)).containsSequence(stop - 2, stop - 1, stop);
    }
  }
}
