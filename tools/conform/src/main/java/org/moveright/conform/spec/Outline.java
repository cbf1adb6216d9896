package org.moveright.conform.spec;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.harness.NoAnswerException;
import org.moveright.harness.TextFiles;
import org.moveright.tla.sany.Configuration;
import org.moveright.tla.value.Value;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tlc2.util.Context;
import tlc2.value.IValue;

/**
 * What the Java needs to know of a spec.
 *
 * @param threads its threads in order, or none if it does not say what they are
 * @param origin where it says so, as in "Threads"
 * @param variables its variables
 * @param functions its definitions that depend on the state alone
 * @param nameable the definitions that a tag could name
 */
public record Outline(
    List<Value> threads,
    String origin,
    List<String> variables,
    List<String> functions,
    List<String> nameable)
    implements Serializable {

  /** Reads it, in a JVM that is for TLC. */
  public static Outline of(String module) throws NoAnswerException {
    SpecModel spec = new SpecModel(module);
    List<String> functions =
        Stream.of(spec.tool.getRootModule().getOpDefs())
            .filter(each -> each.getArity() == 0 && each.getLevel() == LevelConstants.VariableLevel)
            .map(each -> each.getName().toString())
            .toList();
    try {
      if (spec.initialStates().isEmpty()) {
        throw new NoAnswerException("no state satisfies the initial predicate");
      }
      List<Value> threads = membersOf(spec, "ProcSet");
      String origin = "its PlusCal processes";
      if (threads.isEmpty() || Set.copyOf(threads).equals(Set.copyOf(membersOf(spec, "Threads")))) {
        threads = membersOf(spec, "Threads");
        origin = "Threads";
      }
      if (threads.isEmpty()) {
        threads = quantified(spec, spec.tool.getNextStateSpec().pred).distinct().toList();
        origin = "what its next-state action ranges over";
      }
      return new Outline(threads, origin, spec.variables(), functions, spec.nameable());
    } catch (RuntimeException e) {
      throw new NoAnswerException("TLC cannot evaluate the spec: " + SpecModel.oneLine(e));
    }
  }

  private static List<Value> membersOf(SpecModel spec, String name) {
    OpDefNode definition = spec.definition(name);
    if (definition != null) {
      return definition.getArity() == 0
          ? members(spec, definition.getBody()).distinct().toList()
          : List.of();
    }
    return Stream.of(spec.tool.getRootModule().getConstantDecls())
        .filter(constant -> Branch.nameOf(constant).equals(name))
        .flatMap(constant -> membersOf(spec, constant))
        .toList();
  }

  /** TLC sorts a set, so the order is taken from the configuration where that lists the members. */
  private static Stream<Value> membersOf(SpecModel spec, SymbolNode constant) {
    Object value = spec.tool.lookup(constant, Context.Empty, false);
    if (value instanceof OpDefNode replacement) {
      return members(spec, replacement.getBody());
    }
    List<String> written =
        Configuration.parse("", TextFiles.read(Path.of(spec.tool.getRootName() + ".cfg")))
            .under("CONSTANT");
    List<String> after =
        written.subList(
            Math.max(0, Collections.indexOfSubList(written, List.of(Branch.nameOf(constant), "="))),
            written.size());
    return value instanceof IValue set
        ? TlcValues.fromTlc(set).parts().stream()
            .sorted(Comparator.comparing(member -> after.indexOf(member.toString())))
        : Stream.empty();
  }

  /** The members of a union come in the order of its parts. */
  private static Stream<Value> members(SpecModel spec, SemanticNode set) {
    if (set instanceof OpApplNode applied) {
      SymbolNode operator = applied.getOperator();
      if (Branch.nameOf(operator).equals("\\union")) {
        return Stream.of(applied.getArgs()).flatMap(part -> members(spec, part));
      } else if (Branch.nameOf(operator).equals("\\")
          && applied.getArgs()[1].getLevel() > LevelConstants.ConstantLevel) {
        // Such as all the threads but those that wait.
        return members(spec, applied.getArgs()[0]);
      } else if (Branch.nameOf(operator).equals("$SetEnumerate")) {
        return Stream.of(applied.getArgs()).map(member -> atTheStart(spec, member));
      } else if (operator instanceof OpDeclNode
          && applied.getLevel() == LevelConstants.ConstantLevel) {
        return membersOf(spec, operator);
      } else if (operator instanceof OpDefNode definition
          && definition.getArity() == 0
          && definition.getBody() != null) {
        return members(spec, definition.getBody());
      }
    }
    return atTheStart(spec, set).parts().stream();
  }

  private static Value atTheStart(SpecModel spec, SemanticNode expression) {
    return TlcValues.fromTlc(
        spec.tool.eval(expression, Context.Empty, spec.initialStates().get(0).inTlc));
  }

  /** Returns the members of the outermost sets that an action's {@code \E}s range over. */
  private static Stream<Value> quantified(SpecModel spec, SemanticNode action) {
    if (!(action instanceof OpApplNode applied)) {
      return Stream.empty();
    }
    String operator = Branch.nameOf(applied.getOperator());
    if (operator.equals("$BoundedExists")) {
      ExprNode bound = applied.getBdedQuantBounds()[0];
      return members(spec, bound);
    } else if (operator.equals("$DisjList") || operator.equals("\\lor")) {
      return Stream.of(applied.getArgs()).flatMap(part -> quantified(spec, part));
    }
    return applied.getOperator() instanceof OpDefNode definition
            && definition.getArity() == 0
            && definition.getBody() != null
        ? quantified(spec, definition.getBody())
        : Stream.empty();
  }
}
