package org.moveright.conform.spec;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/**
 * A part of the next-state action, taken apart as far as its named actions.
 *
 * @param kind how it is made of its parts
 * @param node its expression
 * @param definition the operator that it applies, if it is a call or an action
 * @param action its name, if it is an action
 * @param parts its parts. Those of an action are only where it uses another that has a tag
 * @param actions the names of the actions in it
 */
record Branch(
    Kind kind,
    SemanticNode node,
    @Nullable OpDefNode definition,
    String action,
    List<Branch> parts,
    Set<String> actions) {

  enum Kind {
    /** A step of any part is a step of this. */
    EITHER,
    EXISTS,
    CALL,
    INSTANCE,
    /** A conjunction, an IF or the like: a step of a part need not be one of this. */
    GUARDED,
    ACTION
  }

  private static final Set<String> OR = Set.of("$DisjList", "\\lor");
  private static final Set<String> CHOICE = Set.of("$IfThenElse", "$Case", "$Pair");
  private static final Set<String> NO_STEP =
      Set.of("ENABLED", "\\lnot", "$BoundedForall", "UNCHANGED", "'");

  static String nameOf(SymbolNode operator) {
    return operator.getName().toString().replaceFirst(".*!", "");
  }

  /** Takes apart a spec's next-state action. */
  static final class Reader {
    private final Tool tool;
    private final Set<String> tagged;
    private final Map<String, String> labels;
    private final IdentityHashMap<OpDefNode, Set<String>> used = new IdentityHashMap<>();

    /**
     * Takes the names that the Java has steps for. Each is an action, whatever it is made of.
     *
     * @param labels the names by which some definitions go
     */
    Reader(Tool tool, Set<String> tagged, Map<String, String> labels) {
      this.labels = labels;
      this.tool = tool;
      this.tagged = tagged;
    }

    private String actionOf(OpApplNode call) {
      String name = nameOf(call.getOperator());
      return labels.getOrDefault(name, name);
    }

    /** Returns the definition that an expression applies, as the configuration leaves it. */
    private @Nullable OpDefNode definitionOf(SemanticNode node) {
      return node instanceof OpApplNode applied
              && tool.lookup(applied.getOperator(), Context.Empty, false) instanceof OpDefNode found
              && found.getBody() != null
          ? found
          : null;
    }

    private static List<SemanticNode> inside(SemanticNode node) {
      if (node instanceof OpApplNode applied) {
        return Stream.<SemanticNode>of(applied.getArgs()).filter(Objects::nonNull).toList();
      } else if (node instanceof LetInNode let) {
        return List.of(let.getBody());
      } else if (node instanceof SubstInNode instance) {
        return List.of(instance.getBody());
      }
      return node instanceof LabelNode label ? List.of(label.getBody()) : List.of();
    }

    private static String operatorOf(SemanticNode node) {
      return node instanceof OpApplNode applied ? applied.getOperator().getName().toString() : "";
    }

    private static boolean isAction(SemanticNode node) {
      return node instanceof ExprNode expression
          && expression.getLevel() == LevelConstants.ActionLevel;
    }

    /** Returns the action-level definitions that an expression uses, and a prime if it has one. */
    Set<String> namesIn(SemanticNode node) {
      Set<String> names = new LinkedHashSet<>();
      OpDefNode definition = definitionOf(node);
      if (operatorOf(node).equals("'")) {
        names.add("'");
      } else if (definition != null && isAction(node)) {
        names.add(actionOf((OpApplNode) node));
        if (used.putIfAbsent(definition, Set.of()) == null) {
          used.put(definition, namesIn(definition.getBody()));
        }
        names.addAll(used.getOrDefault(definition, Set.of()));
      }
      if (!operatorOf(node).equals("ENABLED")) {
        inside(node).forEach(part -> names.addAll(namesIn(part)));
      }
      return names;
    }

    private boolean hasTag(SemanticNode node) {
      return !Collections.disjoint(namesIn(node), tagged);
    }

    /**
     * Reads an expression.
     *
     * @param owner the name for a step that has none of its own, or null if only tags are sought
     */
    Branch read(SemanticNode node, @Nullable String owner, List<OpDefNode> within) {
      OpDefNode definition = definitionOf(node);
      String operator = operatorOf(node);
      if (owner == null ? !hasTag(node) : !hasTag(node) && !namesIn(node).contains("'")) {
        return of(Kind.EITHER, node, null, List.of());
      } else if (definition != null && !within.contains(definition)) {
        return call((OpApplNode) node, definition, owner, within);
      } else if (OR.contains(operator) || node instanceof LetInNode || node instanceof LabelNode) {
        return of(Kind.EITHER, node, null, readAll(inside(node), owner, within));
      } else if (operator.equals("$BoundedExists") || node instanceof SubstInNode) {
        Kind kind = node instanceof SubstInNode ? Kind.INSTANCE : Kind.EXISTS;
        return of(kind, node, null, readAll(inside(node), owner, within));
      } else if (!hasTag(node) || NO_STEP.contains(operator) || definition != null) {
        return owner == null
            ? of(Kind.EITHER, node, null, List.of())
            : action(node, null, owner, List.of());
      }
      List<SemanticNode> parts =
          inside(node).stream().filter(part -> CHOICE.contains(operator) || hasTag(part)).toList();
      return of(Kind.GUARDED, node, null, readAll(parts, owner, within));
    }

    private Branch call(
        OpApplNode node, OpDefNode definition, @Nullable String owner, List<OpDefNode> within) {
      String name = actionOf(node);
      List<OpDefNode> deeper = Stream.concat(within.stream(), Stream.of(definition)).toList();
      if (tagged.contains(name)) {
        return action(node, definition, name, List.of(read(definition.getBody(), null, deeper)));
      } else if (inside(node).stream().anyMatch(this::hasTag)) {
        return of(Kind.GUARDED, node, null, readAll(inside(node), null, within));
      } else if (!hasTag(node)
          && !offersActions(definition.getBody())
          && !onlyPassesOn(definition)) {
        return action(node, definition, name, List.of());
      }
      return of(
          Kind.CALL,
          node,
          definition,
          List.of(read(definition.getBody(), owner == null ? null : name, deeper)));
    }

    /** A PlusCal process with one label is defined as that label. */
    private boolean onlyPassesOn(OpDefNode definition) {
      return definitionOf(definition.getBody()) != null
          && inside(definition.getBody()).stream()
              .allMatch(
                  argument ->
                      argument instanceof OpApplNode applied
                          && applied.getOperator() instanceof FormalParamNode);
    }

    /** Says whether an expression is no more than a choice among named actions. */
    private boolean offersActions(SemanticNode node) {
      if (OR.contains(operatorOf(node))) {
        return inside(node).stream()
            .allMatch(part -> definitionOf(part) != null || offersActions(part));
      }
      return (operatorOf(node).equals("$BoundedExists") || node instanceof SubstInNode)
          && inside(node).stream()
              .allMatch(part -> definitionOf(part) != null || offersActions(part));
    }

    private List<Branch> readAll(
        List<SemanticNode> nodes, @Nullable String owner, List<OpDefNode> within) {
      return nodes.stream().map(node -> read(node, owner, within)).toList();
    }

    private static Branch action(
        SemanticNode node, @Nullable OpDefNode definition, String name, List<Branch> parts) {
      Set<String> actions = new LinkedHashSet<>(List.of(name));
      parts.forEach(part -> actions.addAll(part.actions));
      return new Branch(Kind.ACTION, node, definition, name, parts, actions);
    }

    private static Branch of(
        Kind kind, SemanticNode node, @Nullable OpDefNode definition, List<Branch> parts) {
      Set<String> actions = new LinkedHashSet<>();
      parts.forEach(part -> actions.addAll(part.actions));
      return new Branch(kind, node, definition, "", parts, actions);
    }
  }
}
