package org.moveright.check.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveright.check.Keys;
import org.moveright.check.MethodCall;
import org.moveright.check.MethodCalls;
import org.moveright.check.Options;
import org.moveright.check.Race;
import org.moveright.check.maps.LeafChain;
import org.moveright.check.subject.Maker;
import org.moveright.harness.BadInputException;

@SuppressWarnings("serial")
public class ProbeTest {
  public static class Throws extends ConcurrentHashMap<Long, Long> {
    public Throws() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class ThrowsAtFirst extends ConcurrentHashMap<Long, Long> {
    static final int SIZE = Integer.parseInt("many");
  }

  public static class NeedsASize extends ConcurrentHashMap<Long, Long> {
    public NeedsASize(int size) {
      super(size);
    }
  }

  public static class ReadOnly extends ConcurrentHashMap<Long, Long> {
    @Override
    public Long put(Long key, Long value) {
      throw new UnsupportedOperationException();
    }
  }

  public static class Positive extends ConcurrentHashMap<Long, Long> {
    @Override
    public Long put(Long key, Long value) {
      if (key <= 0) {
        throw new IllegalArgumentException();
      }
      return super.put(key, value);
    }
  }

  public static class Bounded extends ConcurrentHashMap<Long, Long> {
    @Override
    public Long put(Long key, Long value) {
      if (size() >= 50 && !containsKey(key)) {
        throw new IllegalStateException("The table is full");
      }
      return super.put(key, value);
    }
  }

  public static class NotEmpty extends ConcurrentLinkedQueue<Long> {
    public NotEmpty() {
      super(List.of(1L));
    }
  }

  public static class OfIntegers extends ConcurrentHashMap<Integer, Long> {
    @Override
    public Long put(Integer key, Long value) {
      return super.put(key, value);
    }
  }

  public static class Stubbed extends LeafChain {
    @Override
    public boolean replace(Long key, Long expected, Long value) {
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no.such.Map | was not found",
        "java.lang.Object | has no operation that can be judged",
        "org.moveright.check.contract.ProbeTest$NotEmpty | must be empty",
        "java.util.concurrent.ConcurrentMap | is abstract",
        "org.moveright.check.contract.ProbeTest$NeedsASize | no public constructor without arguments",
        "org.moveright.check.contract.ProbeTest.Throws | threw java.lang.IllegalStateException: no licence",
        "org.moveright.check.contract.ProbeTest$ThrowsAtFirst | a static initializer threw java.lang.Number",
        "java.util.concurrent.DelayQueue | elements must be Long, Integer or String",
        "org.moveright.check.contract.ProbeTest$ReadOnly | must support get and put"
      })
  void aClassThatCannotBeJudgedIsRefusedWithItsCause(String name, String cause) {
    assertThatThrownBy(() -> probed(name))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static Contract probed(String name) {
    Contract contract = Contracts.of(new Options(new Maker.ByConstructor(name)), new Traits());
    contract.probe();
    return contract;
  }

  private static List<String> namesIn(Contract contract) {
    return contract.ops().stream().map(Traits::key).toList();
  }

  @Test
  void operationsThatAreNotSupportedAreSkippedAndNamed() {
    Contract contract = probed(LeafChain.class.getName());

    // ConcurrentMap builds computeIfAbsent on get and putIfAbsent, and merge on replace too.
    assertThat(namesIn(contract))
        .contains("get/1", "put/2", "putIfAbsent/2", "remove/1", "computeIfAbsent/2")
        .doesNotContain("remove/2", "merge/2", "size/0");
    assertThat(contract.traits.notes)
        .singleElement()
        .asString()
        .contains("replace", "merge", "size");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void whatLoopsOnAStubIsNotCalled() {
    assertThat(namesIn(probed(Stubbed.class.getName())))
        .contains("put/2", "replace/3")
        .doesNotContain("merge/2");
  }

  @Test
  void keysThatAreRefusedAreSkippedAndNamed() {
    Contract contract = probed(Positive.class.getName());

    assertThat(
            LongStream.of(Long.MIN_VALUE, -7, 0, 1, Long.MAX_VALUE)
                .filter(key -> contract.allows(MethodCall.call("get", key))))
        .containsExactly(1L, Long.MAX_VALUE);
    assertThat(contract.traits.notes)
        .singleElement()
        .asString()
        .contains("the key 0", "negative keys");
  }

  @Test
  void theTypesOfKeysAndValuesAreFoundApart() {
    Traits traits = probed(OfIntegers.class.getName()).traits;

    assertThat(List.of(traits.keys, traits.values)).containsExactly(Keys.INT, Keys.LONG);
  }

  @Test
  void aMapThatSaysItIsFullIsKeptSmall() {
    Contract contract = probed(Bounded.class.getName());
    Race race =
        Race.after(MethodCalls.times(49, i -> MethodCall.call("put", i, i)))
            .thread(MethodCalls.times(3, i -> MethodCall.call("put", -i, i)));

    assertThat(contract.traits.notes).singleElement().asString().contains("50 keys", "full");
    assertThat(contract.fit(race).calls()).hasSize(50);
  }

  @Test
  void keysThatCollideAsLongsCollideAsStrings() {
    assertThat(Keys.STRING.of(5L << 32 | 5))
        .isNotEqualTo(Keys.STRING.of(6L << 32 | 6))
        .hasSameHashCodeAs(Keys.STRING.of(6L << 32 | 6));
  }
}
