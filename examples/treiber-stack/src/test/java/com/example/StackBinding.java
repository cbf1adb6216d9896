package com.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives the spec's variable {@code stack}: the values from the top down. */
public final class StackBinding implements Function<LinkedStack, Map<String, Object>> {
  @Override
  public Map<String, Object> apply(LinkedStack stack) {
    List<Integer> values = new ArrayList<>();
    for (Node node = stack.top.get(); node != null; node = node.below()) {
      values.add(node.value());
    }
    return Map.of("stack", values);
  }
}
