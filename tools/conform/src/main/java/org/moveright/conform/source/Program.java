package org.moveright.conform.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user gives of the Java.
 *
 * @param sources the root of the sources
 * @param className the class, or null if there is an expression
 * @param expression Java that makes an object, or null if there is a class
 * @param threads each thread's calls, as Java
 * @param binding the class that gives the object's state in the spec's terms, or null
 */
public record Program(
    Path sources,
    @Nullable String className,
    @Nullable String expression,
    List<String> threads,
    @Nullable String binding) {

  /** The simple name of the class that is made of the threads' statements. */
  public static final String THREADS = "ConformThreads";

  /** Returns the Java that makes an object. */
  public String maker() {
    return expression == null
        ? "new " + requireNonNull(className).replace('$', '.') + "()"
        : expression;
  }
}
