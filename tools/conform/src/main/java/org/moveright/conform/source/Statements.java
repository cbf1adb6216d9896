package org.moveright.conform.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.JavaCompilation;
import org.moveright.harness.TagComment;

/** The statements of a Java file, and which of them a comment names. */
final class Statements {
  /** How much of a statement is the step. */
  enum Extent {
    /** All of it, or as far as the first step within it. */
    WHOLE,
    /** Each evaluation of its condition. */
    CONDITION,
    /** No code, but the moment at which a block is left. */
    EXIT
  }

  record Target(TreePath path, Extent extent) {
    Tree tree() {
      return path.getLeaf();
    }
  }

  private final String source;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;

  /** Each before those within it. */
  private final List<TreePath> all = new ArrayList<>();

  Statements(Path file, String source) throws IOException {
    this.source = source;
    JavacTask task = JavaCompilation.parser(file, source);
    unit = task.parse().iterator().next();
    positions = Trees.instance(task).getSourcePositions();
    new TreePathScanner<Void, Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, Void unused) {
        if (tree != null && standsAlone(tree, getCurrentPath().getLeaf())) {
          all.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(unit), null);
  }

  /** The compiler also takes fields, parameters and the parts of a loop's header for statements. */
  private static boolean standsAlone(Tree statement, Tree parent) {
    if (parent instanceof ForLoopTree loop) {
      return statement.equals(loop.getStatement());
    } else if (statement instanceof VariableTree) {
      return parent instanceof BlockTree || parent instanceof CaseTree;
    }
    return statement instanceof StatementTree
        ? !(statement instanceof ClassTree || statement instanceof CaseTree)
        : parent instanceof CaseTree rule && statement.equals(rule.getBody());
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /** The expression after the arrow of a switch takes in its semicolon. */
  int endAsStatement(Tree tree) {
    return tree instanceof ExpressionTree ? source.indexOf(';', end(tree)) + 1 : end(tree);
  }

  long lineAt(int index) {
    return unit.getLineMap().getLineNumber(index);
  }

  /**
   * Returns what a comment names, or nothing if it stands in no method.
   *
   * @param others where all the file's tags stand
   */
  Optional<Target> namedBy(TagComment comment, List<Integer> others) {
    int at = comment.after();
    if (source.startsWith("{", comment.before()) && ";{}".indexOf(source.charAt(at)) < 0) {
      at = comment.before();
    }
    TreePath innermost = null;
    for (TreePath path : all) {
      innermost =
          start(path.getLeaf()) <= at && at < endAsStatement(path.getLeaf()) ? path : innermost;
    }
    if (innermost == null) {
      return Optional.empty();
    }
    Tree tree = innermost.getLeaf();
    if (!(tree instanceof BlockTree)) {
      return Optional.of(ofStatement(innermost));
    } else if (at == start(tree)) {
      return Optional.of(ofOpening(innermost));
    }
    int first = start(tree);
    int last = at;
    return at == end(tree) - 1
        ? Optional.of(ofClosing(innermost, others.stream().anyMatch(i -> first <= i && i < last)))
        : Optional.empty();
  }

  /**
   * After a body without braces, a comment means the test where the body can only wait or leave.
   */
  private static Target ofStatement(TreePath path) {
    Tree tree = path.getLeaf();
    TreePath above = path.getParentPath();
    if (isTest(tree)) {
      return new Target(path, Extent.CONDITION);
    }
    boolean meansTest =
        above.getLeaf() instanceof WhileLoopTree
            || (above.getLeaf() instanceof IfTree test
                && tree.equals(test.getThenStatement())
                && onlyLeaves(tree));
    return meansTest ? new Target(above, Extent.CONDITION) : new Target(path, Extent.WHOLE);
  }

  private static boolean onlyLeaves(Tree statement) {
    return switch (statement.getKind()) {
      case BREAK, CONTINUE, THROW, EMPTY_STATEMENT -> true;
      case RETURN -> {
        Tree result = ((ReturnTree) statement).getExpression();
        yield result == null
            || result instanceof LiteralTree
            || result instanceof IdentifierTree
            || result.toString().matches("-\\d+");
      }
      default -> statement.toString().matches("Thread\\.(onSpinWait|yield)\\(\\);\\s*");
    };
  }

  private static boolean isTest(Tree tree) {
    return tree instanceof IfTree
        || tree instanceof WhileLoopTree
        || tree instanceof DoWhileLoopTree
        || tree instanceof ForLoopTree;
  }

  private static Target ofOpening(TreePath block) {
    TreePath above = block.getParentPath();
    Tree owner = above.getLeaf();
    boolean followsTest =
        owner instanceof IfTree test
            ? block.getLeaf().equals(test.getThenStatement())
            : owner instanceof WhileLoopTree || owner instanceof ForLoopTree;
    if (followsTest) {
      return new Target(above, Extent.CONDITION);
    }
    return new Target(owner instanceof SynchronizedTree ? above : block, Extent.WHOLE);
  }

  private Target ofClosing(TreePath block, boolean hasSteps) {
    TreePath above = block.getParentPath();
    Tree owner = above.getLeaf();
    if (hasSteps) {
      return new Target(block, Extent.EXIT);
    } else if (owner instanceof WhileLoopTree) {
      return new Target(above, Extent.CONDITION);
    }
    TreePath whole = block;
    while (endsWith(whole.getParentPath().getLeaf(), block.getLeaf())) {
      whole = whole.getParentPath();
    }
    return new Target(whole, Extent.WHOLE);
  }

  private boolean endsWith(Tree tree, Tree block) {
    return (tree instanceof StatementTree || tree instanceof CatchTree)
        && !(tree instanceof LabeledStatementTree)
        && end(tree) == end(block);
  }
}
