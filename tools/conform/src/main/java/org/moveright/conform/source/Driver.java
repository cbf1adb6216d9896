package org.moveright.conform.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.JavaCompilation;

/**
 * The source of a class that makes the user's object and calls it. Its {@code call} gives a list:
 * the object, a {@link Supplier} of the binding's variables or else an empty string, and a {@link
 * Callable} for each thread.
 */
final class Driver {
  private static final String NAME = Program.THREADS;
  private static final String OBJECT = "$it";

  private final String packageName;
  private final StringBuilder text = new StringBuilder();

  /** The option that each stretch of lines comes from, by its first. */
  private final TreeMap<Long, String> origins = new TreeMap<>();

  /** In the package of the user's class, it can reach what is not public. */
  Driver(Program program, String packageName) throws IOException {
    this.packageName = packageName;
    text.append(packageName.isEmpty() ? "" : "package " + packageName + ";");
    text.append(
        """
        public final class %s implements java.util.concurrent.Callable<java.util.List<Object>> {
          public java.util.List<Object> call() throws Exception {
            var %s =
        """
            .formatted(NAME, OBJECT));
    String made = program.expression() == null ? "--class " + program.className() : "--new";
    requireAlone(made, "Object it = " + program.maker() + "\n;", true);
    append(made, "(" + program.maker() + "\n);");
    String binding = program.binding();
    append(
        "--binding " + binding,
        binding == null
            ? "Object $state = \"\";"
            : ("var $binding = new %s();"
                    + " java.util.function.Supplier<java.util.Map<String, ?>> $state = () -> $binding.apply(%s);")
                .formatted(binding.replace('$', '.'), OBJECT));
    text.append("return java.util.List.of(" + OBJECT + ", $state\n");
    for (String calls : program.threads()) {
      String option = "--thread '" + calls + "'";
      // The test keeps the return reachable, whatever the calls are.
      append(
          option,
          ", (java.util.concurrent.Callable<Object>) () -> { if (true) {%s} return null; }"
              .formatted(onTheObject(option, calls + "\n;")));
    }
    text.append("); } }\n");
  }

  private void append(String origin, String code) {
    origins.put(text.toString().lines().count() + 1, origin);
    text.append(code).append('\n');
  }

  /** Has each call that names no receiver go to the object. */
  private static String onTheObject(String option, String calls) throws IOException {
    StringBuilder code = new StringBuilder(calls);
    requireAlone(option, calls, false).stream()
        .sorted(Comparator.reverseOrder())
        .forEach(at -> code.insert(at.intValue(), OBJECT + "."));
    return code.toString();
  }

  /**
   * Refuses statements that would reach out of their block, and returns where their calls without a
   * receiver begin.
   */
  private static List<Integer> requireAlone(String option, String statements, boolean onlyOne)
      throws IOException {
    String before = "class A {{";
    JavacTask task = JavaCompilation.parser(Path.of("A.java"), before + statements + "}}");
    CompilationUnitTree unit = task.parse().iterator().next();
    List<? extends Tree> members = ((ClassTree) unit.getTypeDecls().get(0)).getMembers();
    if (unit.getTypeDecls().size() > 1
        || members.size() > 1
        || (onlyOne && ((BlockTree) members.get(0)).getStatements().size() > 1)) {
      throw new BadInputException(
          option
              + " takes "
              + (onlyOne ? "one expression" : "statements")
              + " of Java, and this is not.");
    }
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    List<Integer> calls = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (call.getMethodSelect() instanceof IdentifierTree name) {
          calls.add((int) positions.getStartPosition(unit, name) - before.length());
        }
        return super.visitMethodInvocation(call, null);
      }
    }.scan(unit, null);
    return calls;
  }

  Path file() {
    return Path.of(NAME + ".java").toAbsolutePath();
  }

  String className() {
    return packageName.isEmpty() ? NAME : packageName + "." + NAME;
  }

  String text() {
    return text.toString();
  }

  /** Returns the option whose text is on a line. */
  String originOf(long line) {
    return origins.floorEntry(Math.max(line, origins.firstKey())).getValue();
  }

  /** Returns a message of the compiler's without its talk of this class. */
  static String inTheUsersTerms(String message) {
    return message
        .replaceAll("\\s*location: class [\\w.]*" + NAME, "")
        .replaceAll("variable \\$\\w+ of type ", "");
  }
}
