package org.moveright.benchmarks.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An access is written as its address, from that of the specimen itself, and its length. */
class TracingLoaderTest {
  private Consumer<String> specimen;
  private long origin;
  private List<String> allocated;

  @BeforeEach
  @SuppressWarnings("unchecked")
  void load() throws ReflectiveOperationException {
    String name = Specimen.class.getName();
    Class<?> traced = new TracingLoader(other -> other.startsWith(name)).loadClass(name);
    specimen = (Consumer<String>) traced.getConstructor().newInstance();
    origin = ((Placed) specimen).address;
    allocated = accesses("allocate");
  }

  private List<String> accesses(String what) {
    List<String> seen = new ArrayList<>();
    HeapAccesses.record(
        (part, address, bytes) -> seen.add(address - origin + "+" + bytes),
        () -> specimen.accept(what));
    return seen;
  }

  @Test
  void objectsLieInOrderOfAllocationAtTheirRealSizes() {
    assertThat(allocated).containsExactly("24+96", "120+36", "160+32", "192+24", "208+1", "204+1");
  }

  @Test
  void anElementCostsItsArraysLengthToo() {
    assertThat(accesses("element")).containsExactly("36+1", "56+8", "36+1", "96+8");
    assertThat(accesses("copy")).containsExactly("36+1", "40+32", "36+1", "80+32");
  }

  @Test
  void handlesAtomicsAndTypeTestsAreSeen() {
    assertThat(accesses("field handle")).isEqualTo(accesses("field")).containsExactly("16+1");
    assertThat(accesses("element handle")).containsExactly("132+1", "148+4");
    assertThat(accesses("atomic array")).containsExactly("172+1", "184+4");
    assertThat(accesses("type")).containsExactly("200+1");
  }

  @Test
  void aBinarySearchReadsOnlyTheElementsThatItCompares() {
    assertThat(accesses("bisect"))
        .filteredOn(access -> access.endsWith("+8"))
        .containsExactly("80+8", "96+8", "104+8", "40+8");
  }

  @Test
  void workThatIsHandedToTheJdkIsRefusedAndNotCountedAsFree() {
    assertThatIllegalStateException()
        .isThrownBy(() -> accesses("sort"))
        .withMessageContaining("java.util.Arrays.sort");
    assertThatIllegalStateException().isThrownBy(() -> accesses("list"));
  }
}
