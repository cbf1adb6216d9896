package org.moveright.abtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every engine trusts the structure check, so each kind of damage must show in it. */
class InspectionTest {
  private static final Sizes SIZES = new Sizes(2, 3);

  private final HeapLeaf left = leaf(Long.MIN_VALUE, 9, 1, 2);
  private final Leaf right = leaf(10, Long.MAX_VALUE, 10, 11);

  private static HeapLeaf leaf(long low, long high, long... keys) {
    HeapLeaf leaf = new HeapLeaf(low, high, 4);
    for (long key : keys) {
      leaf.store(Leaf.ABSENT, key, "value");
    }
    return leaf;
  }

  private static Internal inner(Node... children) {
    return new Internal(List.of(children), false);
  }

  private static List<String> faults(Node root) {
    return Inspection.faults(inner(root), SIZES);
  }

  static Stream<Arguments> damages() {
    return Stream.of(
        damage("is locked", Leaf::lock),
        damage("is marked", leaf -> leaf.marked = true),
        damage("odd version", Leaf::beginChange),
        damage("is underfull", leaf -> leaf.store(0, 1, null)),
        damage("without the other", leaf -> leaf.values[0] = null),
        damage("without the other", leaf -> leaf.values[2] = "stray"),
        damage("out of range", leaf -> leaf.store(Leaf.ABSENT, 10, "value")),
        damage("a search does not find", leaf -> leaf.keys[0] = 5),
        damage("a key twice", leaf -> leaf.keys[0] = 2),
        damage(
            "larger than b",
            leaf -> List.of(3, 4).forEach(key -> leaf.store(Leaf.ABSENT, key, "value"))));
  }

  private static Arguments damage(String fault, Consumer<HeapLeaf> toLeaf) {
    return Arguments.of(fault, toLeaf);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damages")
  void damageToALeafIsReported(String fault, Consumer<HeapLeaf> toLeaf) {
    assertThat(faults(inner(left, right))).isEmpty();
    toLeaf.accept(left);
    assertThat(faults(inner(left, right))).singleElement().asString().contains(fault);
  }

  @Test
  void aTagIsReported() {
    assertThat(faults(new Internal(List.of(left, right), true)))
        .anyMatch(line -> line.contains("is tagged"));
  }

  @Test
  void aRootWithOneChildIsReported() {
    assertThat(faults(inner(inner(left, right)))).anyMatch(line -> line.contains("is underfull"));
  }

  @Test
  void leavesAtTwoDepthsAreReported() {
    Internal deeper = inner(leaf(10, 19, 10, 11), leaf(20, Long.MAX_VALUE, 20, 21));
    assertThat(faults(inner(left, deeper))).containsExactly("leaves lie at the depths [1, 2]");
  }

  @Test
  void wrongRoutingKeysAreReported() {
    Internal root = inner(left, leaf(10, 19, 10, 11), leaf(20, Long.MAX_VALUE, 20, 21));
    root.keys[1] = 5;
    assertThat(faults(root))
        .anyMatch(line -> line.contains("out of order"))
        .anyMatch(line -> line.contains("is routed other keys"));
  }

  @Test
  void aLockedEntryIsReported() {
    Internal entry = inner(inner(left, right));
    entry.lock();
    assertThat(Inspection.faults(entry, SIZES)).singleElement().asString().contains("entry");
  }
}
