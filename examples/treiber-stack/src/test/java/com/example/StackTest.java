package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.moveright.conform.Conformance;

class StackTest {
  private static Conformance of(Class<? extends LinkedStack> stack) {
    return Conformance.of(stack, Path.of("spec/Stack.tla"))
        .binding(StackBinding.class)
        .threads("push(1); pop()", "push(2); push(3)", "pop()");
  }

  @Test
  void theStackFollowsItsSpec() {
    of(LinkedStack.class).assertConforms();
  }

  @Test
  void aPopThatDoesNotCompareIsRejected() {
    String story =
        assertThrows(AssertionError.class, of(HastyStack.class)::assertConforms).getMessage();

    assertTrue(story.contains("Pop (HastyStack.java:11) with other data"), story);
  }
}
