package org.moveright.conform.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.source.Statements.Extent;
import org.moveright.conform.source.Statements.Target;
import org.moveright.harness.BadInputException;
import org.moveright.harness.TagComment;
import org.moveright.interleave.steered.Guide;

/**
 * Copies of Java files in which each statement that a comment names marks where its step begins and
 * ends. The originals have only the comments, and so pay nothing. Lines keep their numbers.
 */
public final class TaggedCopy {
  /** Says which comments are tags. */
  @FunctionalInterface
  public interface Vocabulary {
    /**
     * Says whether a comment of one word names a step.
     *
     * @throws BadInputException if it is meant to, and does not
     */
    boolean isStep(String word, String place);
  }

  private static final String MARKS =
      """
      package moveright;

      public final class Marks {
        public static boolean begin(int tag) { return true; }
        public static boolean begin(int tag, Object on) { return true; }
        public static void end(int tag) {}
        public static void end(int tag, Object got) {}
      }
      """;

  /** At one index, what ends comes before what begins, and the inner is within the outer. */
  private record Insertion(int at, int order, String code) {}

  private final Vocabulary vocabulary;
  private final @Nullable Map<String, String> worksOn;
  private final List<Tag> tags = new ArrayList<>();
  private final Map<Path, String> texts = new LinkedHashMap<>();

  /**
   * Begins with no file.
   *
   * @param worksOn null if steps report no values. Otherwise each reports what it assigns or tests,
   *     and what it works on: the variable given here for its action, or the first whose member it
   *     uses
   */
  public TaggedCopy(Vocabulary vocabulary, @Nullable Map<String, String> worksOn) {
    this.vocabulary = vocabulary;
    this.worksOn = worksOn;
    texts.put(Path.of("Marks.java"), MARKS);
  }

  /** Returns the tags so far. A mark gives its tag's index. */
  public List<Tag> tags() {
    return List.copyOf(tags);
  }

  /** Returns the copies, and the class that they call. */
  public Map<Path, String> texts() {
    return texts;
  }

  /** Copies a file. */
  public void add(Path file, String source) throws IOException {
    Statements statements = new Statements(file, source);
    List<TagComment> comments = new ArrayList<>();
    for (TagComment comment : TagComment.in(source)) {
      String place = file + ":" + statements.lineAt(comment.after());
      if (statements.namedBy(comment, List.of()).isPresent()
          && comment.names().stream().allMatch(name -> vocabulary.isStep(name, place))) {
        comments.add(comment);
      }
    }
    List<Integer> places = comments.stream().map(TagComment::after).toList();
    List<Insertion> insertions = new ArrayList<>();
    Set<List<Object>> named = new HashSet<>();
    for (TagComment comment : comments) {
      Target target = statements.namedBy(comment, places).orElseThrow();
      long line = statements.lineAt(comment.after());
      if (!named.add(List.of(target.tree(), target.extent()))) {
        throw new BadInputException(
            "%s:%d: this statement has a step's name already. Give its body braces, or make it two."
                .formatted(file, line));
      }
      tags.add(new Tag(comment.names(), file.getFileName() + ":" + line));
      new Marking(statements, tags.size() - 1, insertions).mark(target);
    }
    StringBuilder text = new StringBuilder(source);
    insertions.stream()
        .sorted(
            Comparator.comparingInt(Insertion::at).thenComparingInt(Insertion::order).reversed())
        .forEach(insertion -> text.insert(insertion.at, insertion.code));
    texts.put(file, text.toString());
  }

  /**
   * Puts in one step's marks, so that the compiler finds the same variables assigned and in scope.
   */
  private final class Marking {
    private final Statements statements;
    private final int tag;
    private final List<Insertion> insertions;

    Marking(Statements statements, int tag, List<Insertion> insertions) {
      this.statements = statements;
      this.tag = tag;
      this.insertions = insertions;
    }

    void mark(Target target) {
      Tree tree = target.tree();
      if (target.extent() == Extent.CONDITION) {
        test(target.path());
      } else if (target.extent() == Extent.EXIT) {
        within(tree, 0, "try {", "} finally {%s; %s}".formatted(begin(null), end(null)));
      } else if (tree instanceof BlockTree) {
        within(tree, 1, begin(null) + "; try {", "} finally {" + end(null) + "}");
      } else if (tree instanceof VariableTree variable) {
        String got = variable.getInitializer() == null ? null : variable.getName().toString();
        around(tree, begin(tree) + "; ", end(got));
      } else if (tree instanceof ExpressionStatementTree statement) {
        around(
            tree,
            "{" + begin(tree) + "; try {",
            end(assigned(statement)) + "} finally {" + end(null) + "}}");
      } else {
        Tree whole = labelled(target.path()).getLeaf();
        String start =
            "{" + begin(tree) + "; try {" + (tree instanceof ExpressionTree ? "yield " : "");
        insert(
            statements.start(whole),
            statements.endAsStatement(whole),
            1,
            start,
            "} finally {" + end(null) + "}}");
      }
    }

    private void test(TreePath path) {
      Tree tree = path.getLeaf();
      if (tree instanceof IfTree test) {
        inSequence(path, begin(test.getCondition()) + "; ", "");
        String otherwise = test.getElseStatement() == null ? " else {" + end("false") + "}" : "";
        outside(test.getThenStatement(), "{" + end("true"), "}" + otherwise);
        if (test.getElseStatement() != null) {
          outside(test.getElseStatement(), "{" + end("false"), "}");
        }
      } else if (tree instanceof WhileLoopTree loop) {
        loop(path, loop.getCondition(), loop.getStatement());
      } else if (tree instanceof DoWhileLoopTree loop) {
        loop(path, loop.getCondition(), loop.getStatement());
      } else if (tree instanceof ForLoopTree loop) {
        loop(path, loop.getCondition(), loop.getStatement());
      }
    }

    private void loop(TreePath path, @Nullable Tree condition, Tree body) {
      if (condition == null || condition.toString().matches("\\(?true\\)?")) {
        outside(body, "{" + begin(null) + "; " + end("true"), "}");
        return;
      }
      Tree bare = condition instanceof ParenthesizedTree outer ? outer.getExpression() : condition;
      around(bare, "(" + begin(bare) + " || true) && (", ")");
      outside(body, "{" + end("true"), "}");
      inSequence(labelled(path), "", end("false"));
    }

    private static TreePath labelled(TreePath path) {
      return path.getParentPath().getLeaf() instanceof LabeledStatementTree
          ? labelled(path.getParentPath())
          : path;
    }

    /**
     * Braces would end the scope of a pattern's variable, so they are left out where they can be.
     */
    private void inSequence(TreePath path, String before, String after) {
      boolean bare = path.getParentPath().getLeaf() instanceof BlockTree;
      around(path.getLeaf(), bare ? before : "{" + before, bare ? after : after + "}");
    }

    private void around(Tree tree, String before, String after) {
      insert(statements.start(tree), statements.end(tree), 1, before, after);
    }

    /** Around any marks of the statement's own. */
    private void outside(Tree tree, String before, String after) {
      insert(statements.start(tree), statements.end(tree), 0, before, after);
    }

    private void within(Tree block, int depth, String before, String after) {
      insert(statements.start(block) + 1, statements.end(block) - 1, depth - 2, before, after);
    }

    private void insert(int start, int end, int depth, String before, String after) {
      int width = 8 * (end - start) + 2 - depth;
      if (start == end) {
        insertions.add(new Insertion(start, depth, before + after));
      } else {
        insertions.add(new Insertion(start, Integer.MAX_VALUE - width, before));
        insertions.add(new Insertion(end, Integer.MIN_VALUE + width, after));
      }
    }

    private String begin(@Nullable Tree code) {
      String on =
          worksOn == null ? null : worksOn.getOrDefault(tags.get(tag).action(), receiver(code));
      return "%s.begin(%d%s)".formatted(Guide.MARKS, tag, on == null ? "" : ", " + on);
    }

    private String end(@Nullable String got) {
      return " %s.end(%d%s); "
          .formatted(Guide.MARKS, tag, got == null || worksOn == null ? "" : ", " + got);
    }
  }

  /** Returns the first variable whose field or method is used. */
  private static @Nullable String receiver(@Nullable Tree tree) {
    List<String> variables = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree select, Void unused) {
        if (select.getExpression() instanceof IdentifierTree name
            && Character.isLowerCase(name.getName().charAt(0))) {
          variables.add(name.toString());
        }
        return super.visitMemberSelect(select, null);
      }
    }.scan(tree, null);
    return variables.isEmpty() ? null : variables.get(0);
  }

  private static @Nullable String assigned(ExpressionStatementTree statement) {
    return statement.getExpression() instanceof AssignmentTree assignment
            && assignment.getVariable() instanceof IdentifierTree name
        ? name.toString()
        : null;
  }
}
