package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.moveright.conform.Conformance;

class BufferTest {
  private static Conformance of(Class<?> buffer) {
    return Conformance.of(buffer, Path.of("spec/Buffer.tla"))
        .madeBy("new " + buffer.getName() + "(1)")
        .threads("put(1); put(1)", "put(2); put(2)", "for (int i = 0; i < 4; i++) take()");
  }

  @Test
  void theBufferFollowsItsSpec() {
    of(BoundedBuffer.class).assertConforms();
  }

  @Test
  void theDeadlockOfASpecThatWakesOneIsTheCodesToo() {
    Conformance thrifty = of(ThriftyBuffer.class).config(Path.of("spec/Thrifty.cfg")).replay();

    String story = assertThrows(AssertionError.class, thrifty::assertConforms).getMessage();

    assertTrue(story.contains("the Java follows TLC's counterexample"), story);
  }
}
