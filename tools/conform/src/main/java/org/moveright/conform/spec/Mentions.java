package org.moveright.conform.spec;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.SharedRead;
import org.moveright.conform.source.Tag;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tlc2.util.Context;

/**
 * Finds a step that reads a variable of which its action says nothing. What it read goes into a
 * local, which is not compared, so no run would show that the two read different things.
 */
record Mentions(SpecModel spec) {
  /** Returns the first such read of a compared variable. */
  Optional<SharedRead> strayAmong(Collection<SharedRead> reads, List<String> compared) {
    return reads.stream()
        .filter(read -> compared.contains(read.field()) && spec.variables().contains(read.field()))
        .filter(
            read ->
                Tag.actionsIn(read.action()).stream()
                    .noneMatch(action -> of(action).contains(read.field())))
        .findFirst();
  }

  static String summary(SharedRead read) {
    return "%s reads %s (%s), which its action does not mention"
        .formatted(read.action(), read.field(), read.line());
  }

  private Set<String> of(String action) {
    Set<String> names = new HashSet<>();
    addOnTheWay(spec.next(), action, names, Collections.newSetFromMap(new IdentityHashMap<>()));
    return names;
  }

  /** The arguments, bounds and guards that lead to an action are part of it. */
  private void addOnTheWay(
      Branch branch, String action, Set<String> names, Set<SemanticNode> seen) {
    if (!branch.actions().contains(action)) {
      return;
    }
    SemanticNode node = branch.node();
    List<SemanticNode> own =
        switch (branch.kind()) {
          case ACTION, GUARDED, INSTANCE -> List.of(node);
          case CALL -> List.of(((OpApplNode) node).getArgs());
          case EXISTS -> List.of(((OpApplNode) node).getBdedQuantBounds());
          case EITHER -> List.of();
        };
    own.forEach(part -> add(part, names, seen));
    branch.parts().forEach(part -> addOnTheWay(part, action, names, seen));
  }

  private void add(@Nullable SemanticNode node, Set<String> names, Set<SemanticNode> seen) {
    if (node == null || !seen.add(node)) {
      return;
    }
    SymbolNode operator =
        node instanceof OpApplNode applied
            ? applied.getOperator()
            : node instanceof OpArgNode passed ? passed.getOp() : null;
    if (operator != null) {
      names.add(Branch.nameOf(operator));
      if (Branch.nameOf(operator).equals("UNCHANGED")) {
        return;
      } else if (spec.tool.lookup(operator, Context.Empty, false) instanceof OpDefNode definition) {
        add(definition.getBody(), names, seen);
      }
    }
    Stream.ofNullable(node.getChildren())
        .flatMap(Stream::of)
        .forEach(child -> add(child, names, seen));
  }
}
