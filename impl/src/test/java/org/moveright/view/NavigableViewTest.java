package org.moveright.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.moveright.ConcurrentLongMap;
import org.moveright.Trees;

/** Calls that return the value that they displace must not depend on its {@code equals}. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NavigableViewTest {
  private static final class Incomparable {
    @Override
    public boolean equals(Object other) {
      throw new AssertionError("equals was called");
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void pollAndReplaceReturnTheVeryObjectThatWasThere() {
    assertDisplaces(map -> map.pollFirstEntry().getValue());
    assertDisplaces(map -> map.pollLastEntry().getValue());
    assertDisplaces(map -> map.replace(1L, "other"));
  }

  /** Another thread's put lands between the view's read and its update. */
  private static void assertDisplaces(Function<ConcurrentNavigableMap<Long, Object>, Object> call) {
    ConcurrentLongMap<Object> tree = Trees.create("greenbst");
    Object late = new Incomparable();
    tree.put(1, new Incomparable());
    NavigableView.Exchange<Object> overtaken =
        (key, expected, value) -> {
          tree.put(key, late);
          if (expected != late) {
            return late;
          }
          return value == null ? tree.remove(key) : tree.put(key, value);
        };

    assertThat(call.apply(NavigableView.of(tree, overtaken))).isSameAs(late);
  }
}
