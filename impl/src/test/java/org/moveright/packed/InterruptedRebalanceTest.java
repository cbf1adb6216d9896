package org.moveright.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InterruptedRebalanceTest {
  private static final int KEYS = 40_000;

  /** 1/ρmin, which no window's spread exceeds. */
  private static final int WIDEST_GAP = 8;

  /** Each overwrite makes the move of its key fail, if that has been linked. */
  @Test
  void aLockFreeRebalanceThatIsCutShortLeavesNoWideGap() {
    LockFreePackedTree<String> tree = new LockFreePackedTree<>();
    IntStream.range(0, KEYS).forEach(key -> tree.put(key, "value"));

    CompletableFuture<Void> removes =
        CompletableFuture.runAsync(
            () -> IntStream.range(0, KEYS / 2).forEach(i -> tree.remove(KEYS - 1 - i)));
    Random random = new Random(1);
    while (!removes.isDone()) {
      tree.replace(random.nextInt(KEYS), "value", "value");
    }
    removes.join();

    List<ArrayImage.Occupant> entries = tree.image().entries();
    assertThat(entries).hasSize(KEYS / 2 + PackedMap.SENTINELS);
    assertThat(
            IntStream.range(1, entries.size())
                .map(i -> entries.get(i).slot() - entries.get(i - 1).slot())
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(WIDEST_GAP);
  }
}
