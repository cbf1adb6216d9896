package org.moveright.prover.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.lower.Scope.Meaning;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;
import org.moveright.tla.sany.Sany;
import org.moveright.tla.user.ParsedSpec;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.semantic.ThmOrAssumpDefNode;

/**
 * Turns SANY's tree into terms, by expanding each definition where it is used. One that is not used
 * is never looked at, and whatever is used and not understood is refused.
 */
public final class Lowering {
  /** Sums may be nested this deep. Operators that call each other go deeper, and are refused. */
  private static final int MOST_OPEN_RECURSIONS = 8;

  public final List<Symbol> constants = new ArrayList<>();
  public final List<Symbol> variables = new ArrayList<>();

  /** What is known of each model value and {@code CHOOSE x : x \notin S}, which are constants. */
  public final List<Term> outsiders = new ArrayList<>();

  /** A part of a temporal formula, and what its names stand for. */
  public record Deferred(SemanticNode node, Scope scope) {}

  /** The constant for one use of a {@code CHOOSE x : x \notin S}, and its S. */
  private record Choice(Term value, Term excluded) {}

  private final ParsedSpec spec;
  private final Scope top = new Scope(null, true);
  private final Map<Symbol, Deferred> deferred = new HashMap<>();

  /** The keys here are SANY's numbers for the bodies of definitions. */
  private final Map<Integer, List<Choice>> choices = new HashMap<>();

  private final Set<Integer> usedBodies = new HashSet<>();
  private int openRecursions;

  /** The names of the definitions that were expanded within a LET or an instance. */
  final Set<String> innerNames = new HashSet<>();

  public Lowering(ParsedSpec spec) {
    this.spec = spec;
    declare(spec.root().getConstantDecls(), Kind.CONSTANT, constants);
    declare(spec.root().getVariableDecls(), Kind.VARIABLE, variables);
  }

  public Place place(SemanticNode node) {
    return Place.of(node, spec);
  }

  /** Gives one of the root module's constants or definitions another meaning. */
  void redefine(SymbolNode node, Meaning meaning) {
    constants.removeIf(constant -> constant.name.equals(node.getName().toString()));
    top.define(node, meaning);
  }

  /** Gives a definition another meaning, under whichever name an instance gives it. */
  void redefineInEveryInstance(OpDefNode node, Meaning meaning) {
    top.define(ownBody(node), meaning);
  }

  boolean isRedefined(OpDefNode node) {
    return top.find(node) != null || top.find(ownBody(node)) != null;
  }

  /** Says whether a definition's own meaning has been used, under any name. */
  boolean hasUsed(OpDefNode node) {
    return usedBodies.contains(ownBody(node).getUid());
  }

  /** Returns a definition's body without the substitutions of the instances around it. */
  static SemanticNode ownBody(OpDefNode node) {
    SemanticNode body = node.getBody();
    while (body instanceof SubstInNode instance) {
      body = instance.getBody();
    }
    return body;
  }

  private void declare(OpDeclNode[] declarations, Kind kind, List<Symbol> symbols) {
    // SANY hands them over in the order of a hash table.
    for (OpDeclNode node :
        Arrays.stream(declarations).sorted((a, b) -> a.getUid() - b.getUid()).toList()) {
      String name = node.getName().toString();
      if (node.getArity() == 0) {
        Symbol symbol = new Symbol(name, kind, place(node));
        symbols.add(symbol);
        top.define(node, (arguments, place) -> Term.of(symbol, place));
      } else {
        top.define(
            node,
            (arguments, at) -> Term.of(Op.DECLARED, at, List.of(name), values(arguments, at)));
      }
    }
  }

  Term definition(OpDefNode node) {
    return meaning(node, top).value(place(node));
  }

  public Term lower(SemanticNode node) {
    return lower(node, top);
  }

  public Term lower(SemanticNode node, Scope scope) {
    Place place = place(node);
    if (node instanceof NumeralNode number) {
      return Term.literal(Op.NUMBER, place, number.useVal() ? number.val() : number.bigVal());
    } else if (node instanceof StringNode string) {
      return Term.literal(Op.STRING, place, spec.text(string));
    } else if (node instanceof LabelNode label) {
      return lower(label.getBody(), scope);
    } else if (node instanceof AtNode at && scope.find(at.getExceptComponentRef()) != null) {
      return requireNonNull(scope.find(at.getExceptComponentRef())).value(place);
    } else if (node instanceof LetInNode let) {
      Scope inner = scope.inner();
      for (OpDefNode local : let.getLets()) {
        inner.define(local, (arguments, at) -> expand(local, arguments, inner, at));
      }
      return lower(let.getBody(), inner);
    } else if (node instanceof SubstInNode instance) {
      return lower(instance.getBody(), enter(instance, scope));
    } else if (node instanceof OpApplNode use) {
      if (isTemporal(use) && isBuiltIn(use.getOperator()) && !isA(use, "$Nop")) {
        return temporal(use, scope);
      }
      if (use.getOperator().getName().toString().startsWith("$") && isBuiltIn(use.getOperator())) {
        return new Constructs(this, use, scope).lower();
      }
      return meaning(use.getOperator(), scope)
          .apply(Arrays.stream(use.getArgs()).map(arg -> argument(arg, scope)).toList(), place);
    }
    throw place.outsideTheFragment("'" + node.getHumanReadableImage() + "'");
  }

  /** Only a conjunction is opened. Whoever takes it apart lowers the parts that matter. */
  private Term temporal(OpApplNode use, Scope scope) {
    if (!isConjunction(use)) {
      return defer(use, scope);
    }
    return Term.of(
        Op.AND,
        place(use),
        Arrays.stream(use.getArgs())
            .map(part -> isTemporal(part) ? lower(part, scope) : defer(part, scope))
            .toList());
  }

  private Term defer(SemanticNode node, Scope scope) {
    Symbol symbol = new Symbol("", Kind.DEFERRED, place(node));
    deferred.put(symbol, new Deferred(node, scope));
    return Term.of(symbol, symbol.place);
  }

  public Deferred deferred(Symbol symbol) {
    return requireNonNull(deferred.get(symbol));
  }

  public static boolean isTemporal(SemanticNode node) {
    return node instanceof LevelNode known && known.level == LevelConstants.TemporalLevel;
  }

  public static boolean isConjunction(OpApplNode use) {
    return isA(use, "$ConjList") || isA(use, "\\land");
  }

  public static boolean isA(OpApplNode use, String operator) {
    return use.getOperator().getName().toString().equals(operator);
  }

  private Scope enter(SubstInNode instance, Scope outer) {
    return outer.instances.computeIfAbsent(
        List.of(instance.getSubsts()),
        substitutions -> {
          Scope scope = new Scope(outer, true);
          for (Subst substitution : substitutions) {
            scope.define(substitution.getOp(), argument(substitution.getExpr(), outer));
          }
          return scope;
        });
  }

  private Meaning argument(ExprOrOpArgNode node, Scope scope) {
    if (node instanceof OpArgNode operator) {
      return operator.getOp() instanceof OpDefNode lambda
              && lambda.getName().toString().equals("LAMBDA")
          ? (arguments, place) -> expand(lambda, arguments, scope, place)
          : meaning(operator.getOp(), scope);
    }
    return new Argument(node, scope);
  }

  /** Lowered once, and only if it is used: {@code Print} does not use its first. */
  private final class Argument implements Meaning {
    private final SemanticNode node;
    private final Scope scope;
    private @Nullable Term term;

    Argument(SemanticNode node, Scope scope) {
      this.node = node;
      this.scope = scope;
    }

    @Override
    public Term apply(List<Meaning> none, Place place) {
      if (term == null) {
        term = lower(node, scope);
      }
      return term;
    }
  }

  Meaning meaning(SymbolNode symbol) {
    return meaning(symbol, top);
  }

  private Meaning meaning(SymbolNode symbol, Scope scope) {
    Meaning local = scope.find(symbol);
    if (local == null && symbol instanceof OpDefNode node && node.getBody() != null) {
      local = top.find(ownBody(node));
    }
    if (local != null) {
      return local;
    }
    return (arguments, place) -> {
      if (symbol instanceof ThmOrAssumpDefNode fact && fact.getArity() == 0) {
        return lower(fact.getBody(), scope.module());
      }
      if (!(symbol instanceof OpDefNode node)) {
        throw place.outsideTheFragment("this use of " + symbol.getName());
      }
      if (node.getBody() != null) {
        usedBodies.add(ownBody(node).getUid());
      }
      return isBuiltIn(node) || Sany.isStandard(node.getSource().getLocation().source())
          ? Operators.apply(node.getSource().getName().toString(), arguments, place)
          : expand(node, arguments, scope.module(), place);
    };
  }

  private static boolean isBuiltIn(SymbolNode symbol) {
    return symbol.getKind() == SemanticNode.BuiltInKind;
  }

  private Term expand(OpDefNode node, List<Meaning> arguments, Scope home, Place place) {
    String name = node.getName().toString();
    if (node.getInRecursive()) {
      return asSum(place, sums -> sums.ofOperator(node, arguments, home))
          .orElseThrow(() -> place.outsideTheFragment("the RECURSIVE operator " + name));
    }
    if (!home.equals(top)) {
      innerNames.add(name);
    }
    Term body = home.expanded.get(node);
    List<Term> operands = new ArrayList<>();
    if (body == null) {
      Scope scope = arguments.isEmpty() ? home : home.inner();
      for (int i = 0; i < arguments.size(); i++) {
        scope.define(node.getParams()[i], arguments.get(i));
      }
      body = outsider(node, lower(node.getBody(), scope));
      if (arguments.isEmpty()) {
        home.expanded.put(node, body);
      }
      for (Meaning argument : arguments) {
        if (argument instanceof Argument used && used.term != null) {
          operands.add(used.term);
        }
      }
    }
    if (operands.size() < arguments.size()) {
      operands.clear();
    }
    operands.add(body);
    return Term.of(Op.NAMED, place, List.of(name), operands);
  }

  /** Tries to read a recursive definition as a sum. */
  Optional<Term> asSum(Place place, Function<RecursiveSums, Optional<Term>> reading) {
    Optional<Term> sum =
        ++openRecursions > MOST_OPEN_RECURSIONS
            ? Optional.empty()
            : reading.apply(new RecursiveSums(this, place));
    openRecursions--;
    return sum;
  }

  /** No set holds everything, so there is always such a value. TLC makes it a model value. */
  private Term outsider(OpDefNode node, Term body) {
    if (body.op != Op.CHOOSE
        || body.operand(0).op != Op.EVERYTHING
        || !body.free.stream().allMatch(symbol -> symbol.kind == Kind.CONSTANT)) {
      return body;
    }
    Symbol constant = new Symbol(node.getName().toString(), Kind.CONSTANT, body.place);
    Term value = Term.of(constant, body.place);
    List<Term> facts = new ArrayList<>();
    Term excluded = Term.of(Op.LISTED, body.place);
    for (Term part : body.last().conjuncts()) {
      Term denied = part.op == Op.NOT ? part.last().bare() : part;
      if (part.op != Op.NOT
          || (denied.op != Op.IN && denied.op != Op.EQUAL)
          || !denied.operand(0).is(Kind.BOUND)
          || denied.last().free.contains(body.symbol())) {
        return body;
      }
      Term set = denied.op == Op.IN ? denied.last() : Term.of(Op.LISTED, part.place, denied.last());
      excluded = facts.isEmpty() ? set : Term.of(Op.UNION, part.place, excluded, set);
      facts.add(Term.of(denied.op, part.place, value, denied.last()).negated());
    }
    // Uses of one definition that exclude equal sets choose the same value.
    List<Choice> earlier =
        choices.computeIfAbsent(ownBody(node).getUid(), uid -> new ArrayList<>());
    for (Choice other : earlier) {
      if (other.excluded.isSameAs(excluded)) {
        return other.value;
      }
      facts.add(
          Term.of(
              Op.OR,
              body.place,
              Term.of(Op.EQUAL, body.place, excluded, other.excluded).negated(),
              Term.of(Op.EQUAL, body.place, value, other.value)));
    }
    earlier.add(new Choice(value, excluded));
    constants.add(constant);
    outsiders.addAll(facts);
    return value;
  }

  static List<Term> values(List<Meaning> arguments, Place place) {
    return arguments.stream().map(argument -> argument.value(place)).toList();
  }
}
