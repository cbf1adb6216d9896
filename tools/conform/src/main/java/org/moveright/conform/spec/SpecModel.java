package org.moveright.conform.spec;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.spec.State.Move;
import org.moveright.harness.NoAnswerException;
import org.moveright.harness.TextFiles;
import org.moveright.tla.value.Value;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tlc2.tool.Action;
import tlc2.tool.EvalControl;
import tlc2.tool.IContextEnumerator;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.impl.FastTool;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.util.FP64;
import tlc2.value.IValue;
import tlc2.value.RandomEnumerableValues;
import util.SimpleFilenameToStream;

/**
 * A spec with its constants, as TLC's evaluator has it. TLC keeps static state, so a JVM can have
 * only one, whose files must be in its working directory.
 */
final class SpecModel {
  /** In place of a thread: whoever takes the step. */
  static final String ANYONE = "";

  private static final Pattern ENDLESS_PROCESS =
      Pattern.compile(
          "(?s)\\bprocess\\W+(\\w+)\\s*(?:=|\\\\in).*?(\\w+)\\s*:[-+]?\\s*while\\W+TRUE");

  final Tool tool;
  private final List<String> variables;
  private final Map<String, String> labels = new HashMap<>();
  private final Map<Long, State> states = new HashMap<>();
  private final Map<String, Optional<OpDefNode>> definitions = new HashMap<>();
  private List<Value> threads = List.of();
  private Branch next;
  private long forgotten;

  /**
   * Reads a module, and the configuration of the same name.
   *
   * @throws NoAnswerException if TLC refuses them
   */
  SpecModel(String module) throws NoAnswerException {
    FP64.Init(0);
    RandomEnumerableValues.setSeed(0);
    try {
      tool = new FastTool(module, module, new SimpleFilenameToStream());
      if (tool.checkAssumptions() != 0 || tool.getNextStateSpec() == null) {
        throw new NoAnswerException("an assumption is false, or there is no next-state action");
      }
    } catch (RuntimeException e) {
      throw new NoAnswerException("TLC cannot read the spec: " + oneLine(e));
    }
    variables = Stream.of(tool.getRootModule().getVariableDecls()).map(Branch::nameOf).toList();
    // Where each PlusCal process is one endless loop, the translation has neither pc nor labels.
    for (Path file :
        variables.contains("pc") ? List.<Path>of() : TextFiles.under(Path.of("."), ".tla")) {
      String text = TextFiles.read(file).replaceAll("\\\\\\*.*", "");
      ENDLESS_PROCESS
          .matcher(text.replaceFirst("(?s).*?--(fair )?algorithm|.*", ""))
          .results()
          .forEach(found -> labels.put(found.group(1), found.group(2)));
    }
    next = nextWith(Set.of());
  }

  static String oneLine(RuntimeException e) {
    return String.valueOf(e.getMessage())
        .replaceAll("@!@!@[^@]*@!@!@", "")
        .strip()
        .replaceAll("\\s+", " ");
  }

  private Branch nextWith(Set<String> tagged) {
    return new Branch.Reader(tool, tagged, labels)
        .read(tool.getNextStateSpec().pred, "Next", List.of());
  }

  /** Says which names the Java has steps for, and what the threads are. */
  void tie(Set<String> tagged, List<Value> threadValues) {
    next = nextWith(tagged);
    threads = threadValues;
  }

  Branch next() {
    return next;
  }

  List<Value> threads() {
    return threads;
  }

  /** Returns the thread of a name. */
  Value thread(String name) {
    return threads.stream().filter(thread -> thread.bare().equals(name)).findFirst().orElseThrow();
  }

  /** Returns the actions into which the next-state action falls, but for any that only stutters. */
  Set<String> actions() {
    return next.actions();
  }

  /** Returns every definition that a tag could name. */
  List<String> nameable() {
    return new Branch.Reader(tool, Set.of(), labels)
        .namesIn(tool.getNextStateSpec().pred).stream().filter(name -> !name.equals("'")).toList();
  }

  List<String> variables() {
    return variables;
  }

  @Nullable OpDefNode definition(String name) {
    return definitions
        .computeIfAbsent(name, unused -> Optional.ofNullable(tool.getRootModule().getOpDef(name)))
        .orElse(null);
  }

  List<State> initialStates() {
    return intern(tool.getInitStates());
  }

  /** Returns the states that satisfy an operator of the spec, in place of its initial predicate. */
  List<State> statesOf(String operator, Value... arguments) {
    OpDefNode definition = requireNonNull(definition(operator), operator);
    tool.getInitStateSpec().removeAll(0);
    tool.getInitStateSpec()
        .addElement(new Action(definition.getBody(), bind(definition, arguments)));
    return initialStates();
  }

  private static Context bind(OpDefNode definition, Value... arguments) {
    Context context = Context.Empty;
    for (int i = 0; i < arguments.length; i++) {
      context = context.cons(definition.getParams()[i], TlcValues.toTlc(arguments[i]));
    }
    return context;
  }

  /** Evaluates an operator of the spec for a step. */
  IValue evaluate(String operator, State from, State to, Value... arguments) {
    OpDefNode definition = requireNonNull(definition(operator), operator);
    return tool.eval(
        definition.getBody(), bind(definition, arguments), from.inTlc, to.inTlc, EvalControl.Clear);
  }

  /** Returns a variable, or a definition without parameters, as TLC has it. */
  IValue inTlc(State state, String name) {
    return definition(name) == null ? state.inTlc.lookup(name) : evaluate(name, state, state);
  }

  Value valueOf(State state, String name) {
    return state.values.computeIfAbsent(name, unused -> TlcValues.fromTlc(inTlc(state, name)));
  }

  /** Returns where the spec's {@code pc} has a thread, if it has such a variable. */
  Optional<Value> pcOf(State state, Value thread) {
    return Optional.of("pc")
        .filter(variables()::contains)
        .map(name -> valueOf(state, name))
        .filter(pc -> (pc instanceof Value.Function || pc instanceof Value.Tuple) && pc.has(thread))
        .map(pc -> pc.at(thread));
  }

  private List<State> intern(StateVec found) {
    Set<State> distinct = new LinkedHashSet<>();
    for (int i = 0; i < found.size(); i++) {
      TLCState state = found.elementAt(i);
      if (!state.allAssigned()) {
        throw new IllegalStateException(
            "it leaves out "
                + state.getUnassigned().stream()
                    .map(Branch::nameOf)
                    .sorted()
                    .collect(joining(", ")));
      }
      state.deepNormalize();
      distinct.add(states.computeIfAbsent(state.fingerPrint(), unused -> new State(state)));
    }
    return List.copyOf(distinct);
  }

  /** Frees the states so far, which no later run will meet. */
  void forget() {
    forgotten += states.size();
    states.clear();
  }

  long statesMet() {
    return forgotten + states.size();
  }

  /** Returns a thread's steps of an action. If TLC cannot evaluate them, the state says why. */
  List<Move> moves(State state, String action, String thread) {
    return state.moves.computeIfAbsent(
        List.of(action, thread),
        unused -> {
          Search search = new Search(state, action, thread);
          try {
            search.walk(next, tool.getNextStateSpec().con, null);
          } catch (RuntimeException e) {
            state.error = "in " + action + ", " + oneLine(e);
          }
          return search.found.stream().map(to -> new Move(action, state, to)).toList();
        });
  }

  /** Goes down the next-state action to the uses of one action. */
  private final class Search {
    final Set<State> found = new LinkedHashSet<>();
    private final State from;
    private final String action;
    private final String thread;

    Search(State from, String action, String thread) {
      this.from = from;
      this.action = action;
      this.thread = thread;
    }

    /** Takes the steps of the guarded formula that this is within, or null if there is none. */
    void walk(Branch branch, Context context, @Nullable List<State> allowed) {
      if (!branch.actions().contains(action) || (allowed != null && allowed.isEmpty())) {
        return;
      }
      SemanticNode node = branch.node();
      switch (branch.kind()) {
        case EITHER -> walkParts(branch, context, allowed);
        case CALL -> walkParts(branch, within(branch, context), allowed);
        case GUARDED ->
            walkParts(branch, context, allowed == null ? successors(node, context) : allowed);
        case EXISTS -> {
          IContextEnumerator each =
              tool.contexts(
                  (OpApplNode) node, context, from.inTlc, TLCState.Empty, EvalControl.Clear);
          for (Context bound = each.nextElement(); bound != null; bound = each.nextElement()) {
            walkParts(branch, bound, allowed);
          }
        }
        case INSTANCE -> {
          Context inner = context;
          for (Subst subst : ((SubstInNode) node).getSubsts()) {
            inner = inner.cons(subst.getOp(), tool.getVal(subst.getExpr(), context, false));
          }
          walkParts(branch, inner, allowed);
        }
        case ACTION -> take(branch, context, allowed);
      }
    }

    private void walkParts(Branch branch, Context context, @Nullable List<State> allowed) {
      branch.parts().forEach(part -> walk(part, context, allowed));
    }

    private Context within(Branch call, Context context) {
      return tool.getOpContext(
          requireNonNull(call.definition()), ((OpApplNode) call.node()).getArgs(), context, false);
    }

    private List<State> successors(SemanticNode node, Context context) {
      return intern(tool.getNextStates(new Action(node, context), from.inTlc));
    }

    private void take(Branch branch, Context context, @Nullable List<State> allowed) {
      Optional<String> owner =
          thread.equals(ANYONE) ? Optional.of(ANYONE) : ownerOf(branch, context);
      if (owner.isPresent() && !owner.get().equals(thread)) {
        return;
      }
      List<State> steps =
          (allowed == null ? successors(branch.node(), context) : allowed)
              .stream()
                  .filter(to -> allowed == null || isStep(branch.node(), context, to))
                  .filter(to -> owner.isPresent() || !movesOnlyAnother(to))
                  .toList();
      if (branch.action().equals(action)) {
        found.addAll(steps);
      } else {
        walkParts(branch, within(branch, context), steps);
      }
    }

    /** Outside its guard, a formula may have no value. */
    private boolean isStep(SemanticNode node, Context context, State to) {
      try {
        return tool.isValid(new Action(node, context), from.inTlc, to.inTlc);
      } catch (RuntimeException undefined) {
        return false;
      }
    }

    /** An action is the step of its first argument that is a thread. */
    private Optional<String> ownerOf(Branch branch, Context context) {
      return Stream.of(
              branch.definition() == null
                  ? new ExprOrOpArgNode[0]
                  : ((OpApplNode) branch.node()).getArgs())
          .filter(argument -> argument instanceof ExprNode && argument.getLevel() <= 1)
          .map(argument -> TlcValues.fromTlc(tool.eval(argument, context, from.inTlc)))
          .filter(threads::contains)
          .findFirst()
          .map(Value::bare);
    }

    /** That tells the process of a PlusCal label that has no {@code self}. */
    private boolean movesOnlyAnother(State to) {
      List<Value> moved =
          threads.stream().filter(each -> !pcOf(from, each).equals(pcOf(to, each))).toList();
      return !moved.isEmpty() && !moved.contains(thread(thread));
    }
  }
}
