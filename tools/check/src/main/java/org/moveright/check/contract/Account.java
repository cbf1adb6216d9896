package org.moveright.check.contract;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The operations of a class, and its public methods, so that a report can say what was left out.
 *
 * @param operations by their {@link Traits#key}s, in their order
 */
public record Account(Map<String, Entry> operations, List<String> methods) implements Serializable {
  /** An operation's label, and the signature of the method that it calls on the object. */
  public record Entry(String label, String method) implements Serializable {}

  /** Returns the public methods that none of these operations calls. */
  public List<String> neverCalled(Set<String> called) {
    Set<String> used = entries(called::contains).map(Entry::method).collect(Collectors.toSet());
    return methods.stream().filter(method -> !used.contains(method)).toList();
  }

  /** Names the operations whose keys pass a test. */
  public List<String> labels(Predicate<String> test) {
    return entries(test).map(Entry::label).distinct().toList();
  }

  private Stream<Entry> entries(Predicate<String> test) {
    return operations.entrySet().stream()
        .filter(op -> test.test(op.getKey()))
        .map(Map.Entry::getValue);
  }
}
