package org.moveright.prover.ground;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_ast_kind;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.lang.ref.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveright.prover.ground.Node.Head;
import org.moveright.prover.ground.Node.Kind;

/**
 * Copies of Z3's formulas, in which substitution is cheap, and the way back to Z3.
 *
 * <p>It has a context of its own that frees no term before it is closed. So a handle stays valid,
 * and Z3's heuristics do not depend on when Java collects garbage.
 */
public final class NodeTable implements AutoCloseable {
  /** One case of the datatype. */
  record Constructor(Head make, List<Head> parts) {}

  private record Key(Head head, List<Node> arguments) {}

  private record Instance(Node quantifier, Node term) {}

  final long z3;
  final Node yes;
  final Node no;

  private final Map<Key, Node> nodes = new HashMap<>();
  private final Map<Long, Node> read = new HashMap<>();
  private final Map<Long, Head> heads = new HashMap<>();
  private final Map<Node, Long> written = new HashMap<>();
  private final Map<Instance, Node> instances = new HashMap<>();
  private final Map<Node, Node> witnesses = new HashMap<>();
  private final Map<Head, Constructor> constructors = new HashMap<>();
  private final Set<Head> memberships = new HashSet<>();
  private final Head plus;
  private final Head minus;

  public NodeTable() {
    z3 = Native.mkContext(0);
    Native.setInternalErrorHandler(z3);
    yes = read(Native.mkTrue(z3));
    no = read(Native.mkFalse(z3));
    long[] zeros = {number(ZERO).head.handle(), number(ZERO).head.handle()};
    plus = read(Native.mkAdd(z3, 2, zeros)).head;
    minus = read(Native.mkSub(z3, 2, zeros)).head;
  }

  Node copy(BoolExpr formula, Context home) {
    try {
      return read(Native.translate(home.nCtx(), home.unwrapAST(formula), z3));
    } finally {
      Reference.reachabilityFence(formula);
    }
  }

  Node read(long term) {
    Node node = read.get(term);
    if (node == null) {
      node = parse(term);
      read.put(term, node);
    }
    return node;
  }

  private Node parse(long term) {
    long sort = Native.getSort(z3, term);
    return switch (Z3_ast_kind.fromInt(Native.getAstKind(z3, term))) {
      case Z3_NUMERAL_AST ->
          leaf(Kind.NUMBER, term, sort, new BigInteger(Native.getNumeralString(z3, term)));
      case Z3_VAR_AST ->
          leaf(Kind.VARIABLE, 0, sort, BigInteger.valueOf(Native.getIndexValue(z3, term)));
      case Z3_QUANTIFIER_AST -> quantifier(term, sort);
      default -> {
        List<Node> arguments = new ArrayList<>();
        for (int i = 0, count = Native.getAppNumArgs(z3, term); i < count; i++) {
          arguments.add(read(Native.getAppArg(z3, term, i)));
        }
        yield of(head(Native.getAppDecl(z3, term)), arguments);
      }
    };
  }

  private Node leaf(Kind kind, long handle, long sort, BigInteger number) {
    return of(new Head(kind, handle, sort, number), List.of());
  }

  private Node quantifier(long term, long bool) {
    if (!Native.isQuantifierForall(z3, term)) {
      throw new IllegalArgumentException("The encoding has only universal quantifiers.");
    }
    Node node = read(Native.getQuantifierBody(z3, term));
    if (Native.getQuantifierNumPatterns(z3, term) == 1) {
      long pattern = Native.getQuantifierPatternAst(z3, term, 0);
      List<Node> parts = new ArrayList<>(List.of(node));
      for (int i = 0; i < Native.getPatternNumTerms(z3, pattern); i++) {
        parts.add(read(Native.getPattern(z3, pattern, i)));
      }
      node = of(new Head(Kind.TRIGGERED, 0, bool, ZERO), parts);
    }
    for (int i = Native.getQuantifierNumBound(z3, term) - 1; i >= 0; i--) {
      long sort = Native.getQuantifierBoundSort(z3, term, i);
      node = of(new Head(Kind.FORALL, sort, bool, ZERO), List.of(node));
    }
    return node;
  }

  private Head head(long function) {
    Head head = heads.get(function);
    if (head != null) {
      return head;
    }
    Kind kind =
        switch (Z3_decl_kind.fromInt(Native.getDeclKind(z3, function))) {
          case Z3_OP_TRUE -> Kind.TRUE;
          case Z3_OP_FALSE -> Kind.FALSE;
          case Z3_OP_AND -> Kind.AND;
          case Z3_OP_OR -> Kind.OR;
          case Z3_OP_NOT -> Kind.NOT;
          case Z3_OP_ITE -> Kind.ITE;
          case Z3_OP_EQ, Z3_OP_IFF -> Kind.EQUAL;
          case Z3_OP_LE -> Kind.AT_MOST;
          case Z3_OP_ADD -> Kind.PLUS;
          case Z3_OP_SUB -> Kind.MINUS;
          case Z3_OP_MUL -> Kind.TIMES;
          case Z3_OP_DT_CONSTRUCTOR -> Kind.MAKE;
          case Z3_OP_DT_ACCESSOR -> Kind.PART;
          case Z3_OP_DT_IS, Z3_OP_DT_RECOGNISER -> Kind.IS;
          default -> Kind.OTHER;
        };
    head = new Head(kind, function, Native.getRange(z3, function), ZERO);
    heads.put(function, head);
    if (kind == Kind.OTHER
        && Native.getSymbolString(z3, Native.getDeclName(z3, function)).equals("in!")) {
      memberships.add(head);
    }
    return head;
  }

  /** Returns the case that a constructor, an accessor or a tester belongs to. */
  Constructor constructor(Head head) {
    if (constructors.isEmpty()) {
      long sort = head.kind() == Kind.MAKE ? head.sort() : Native.getDomain(z3, head.handle(), 0);
      for (int i = 0; i < Native.getDatatypeSortNumConstructors(z3, sort); i++) {
        long make = Native.getDatatypeSortConstructor(z3, sort, i);
        List<Head> parts = new ArrayList<>();
        for (int j = 0; j < Native.getArity(z3, make); j++) {
          parts.add(head(Native.getDatatypeSortConstructorAccessor(z3, sort, i, j)));
        }
        Constructor constructor = new Constructor(head(make), parts);
        constructors.put(constructor.make(), constructor);
        constructors.put(head(Native.getDatatypeSortRecognizer(z3, sort, i)), constructor);
        parts.forEach(part -> constructors.put(part, constructor));
      }
    }
    return requireNonNull(constructors.get(head));
  }

  /** Says whether this is membership in a set about which the encoding knows nothing. */
  boolean isMembership(Head head) {
    return memberships.contains(head);
  }

  boolean isInteger(long sort) {
    return sort == plus.sort();
  }

  boolean isFormula(Node node) {
    return node.head.sort() == yes.head.sort();
  }

  Node of(Head head, List<Node> arguments) {
    return nodes.computeIfAbsent(
        new Key(head, arguments), key -> new Node(head, arguments, nodes.size()));
  }

  /** Returns the number of nodes that were made. */
  public int size() {
    return nodes.size();
  }

  Node truth(boolean value) {
    return value ? yes : no;
  }

  Node number(BigInteger value) {
    return read(Native.mkNumeral(z3, value.toString(), Native.mkIntSort(z3)));
  }

  Node plus(Node a, Node b) {
    return of(plus, List.of(a, b));
  }

  Node minus(Node a, Node b) {
    return of(minus, List.of(a, b));
  }

  /** Returns the body of a closed quantifier, with a closed term in place of its variable. */
  Node instance(Node quantifier, Node term) {
    return instances.computeIfAbsent(
        new Instance(quantifier, term),
        key -> substitute(quantifier.argument(0), 0, term, new HashMap<>()));
  }

  /** Within a closed quantifier, only its own variable can be {@code depth} quantifiers away. */
  private Node substitute(Node node, int depth, Node term, Map<Node, Node> doneAtThisDepth) {
    if (node.open <= depth) {
      return node;
    } else if (node.kind == Kind.VARIABLE) {
      return term;
    }
    Node result = doneAtThisDepth.get(node);
    if (result == null) {
      List<Node> arguments = new ArrayList<>(node.arguments.size());
      for (Node argument : node.arguments) {
        arguments.add(
            node.kind == Kind.FORALL
                ? substitute(argument, depth + 1, term, new HashMap<>())
                : substitute(argument, depth, term, doneAtThisDepth));
      }
      result = of(node.head, arguments);
      doneAtThisDepth.put(node, result);
    }
    return result;
  }

  /** Returns the constant that is a counterexample to a closed quantifier, if it has any. */
  Node witness(Node quantifier) {
    return witnesses.computeIfAbsent(quantifier, key -> read(fresh(quantifier.head.handle())));
  }

  long fresh(long sort) {
    return Native.mkFreshConst(z3, "ground", sort);
  }

  /** Returns a closed node as Z3's term, in which each quantifier is an unknown Boolean. */
  long write(Node node) {
    Long term = written.get(node);
    if (term == null) {
      term =
          switch (node.kind) {
            case NUMBER -> node.head.handle();
            case FORALL -> fresh(node.head.sort());
            case TRIGGERED -> write(node.argument(0));
            case VARIABLE -> throw new IllegalArgumentException("A variable is free.");
            default -> {
              long[] arguments = node.arguments.stream().mapToLong(this::write).toArray();
              yield Native.mkApp(z3, node.head.handle(), arguments.length, arguments);
            }
          };
      written.put(node, term);
    }
    return term;
  }

  @Override
  public void close() {
    Native.delContext(z3);
  }
}
