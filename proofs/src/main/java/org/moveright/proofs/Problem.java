package org.moveright.proofs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.moveright.claims.BadInputException;
import org.moveright.proofs.Symbol.Kind;
import org.moveright.spec.Sany;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDefNode;

/** The parts of a spec that a proof is about. All of them lie within the fragment. */
final class Problem {
  private static final Pattern TYPE_INVARIANT =
      Pattern.compile(
          "(?i)\\w*types?_?(ok|inv|invariants?|correct|correctness|check|safe|safety)|types|typing");

  final List<Symbol> constants;
  final List<Symbol> variables;
  final List<Term> assumptions = new ArrayList<>();
  final Action init;
  final Place initPlace;
  final List<Action> actions;
  final List<Conjunct> conjuncts;

  /** What was decided on the user's behalf. */
  final List<String> notes = new ArrayList<>();

  /** The fields of each kind of record and tuple that is made anywhere. */
  final Set<List<String>> layouts = new LinkedHashSet<>();

  private final List<OpDefNode> definitions;
  private final Lowering lowering;
  private final String moduleName;

  Problem(ModuleNode module, Request request) {
    definitions =
        Arrays.stream(module.getOpDefs())
            .filter(node -> !Sany.isStandard(node.getSource().getLocation().source()))
            .filter(node -> node.getBody() != null)
            .sorted(Comparator.comparingInt(OpDefNode::getUid))
            .toList();
    moduleName = module.getName().toString();
    lowering = new Lowering(module);
    constants = lowering.constants;
    variables = lowering.variables;
    Term invariant = predicate(request.invariant(), "an invariant");
    Term start = predicate(usual(request.init(), "Init"), "an initial predicate");
    Term next = definition(usual(request.next(), "Next"));
    if (!next.mentions(Kind.PRIMED)) {
      throw new BadInputException(
          "%s: %s has no primed variable, so it is no next-state relation."
              .formatted(next.place, next.word()));
    }
    List<Term> goals = withTypes(invariant);
    for (AssumeNode assumption : module.getAssumptions()) {
      assumptions.addAll(lowering.lower(assumption.getAssume()).conjuncts());
    }
    assumeComparedConstantsAreIntegers();
    assumptions.addAll(lowering.outsiders);
    init = Action.initial(start);
    initPlace = start.place;
    actions = Action.of(next);
    conjuncts = Conjunct.of(goals);
    Set<Term> seen = new HashSet<>();
    for (List<Term> terms : List.of(assumptions, goals, List.of(start, next))) {
      terms.forEach(term -> survey(term, seen));
    }
  }

  List<Term> invariant() {
    return conjuncts.stream().flatMap(conjunct -> conjunct.parts().stream()).toList();
  }

  /** Returns the variables that the invariant does not place in a set. */
  List<Symbol> untyped() {
    return untyped(invariant());
  }

  private List<Symbol> untyped(List<Term> facts) {
    List<Symbol> untyped = new ArrayList<>(variables);
    for (Term fact : facts) {
      if (fact.op == Op.IN && fact.operand(0).is(Kind.VARIABLE)) {
        untyped.remove(fact.operand(0).bare().symbol());
      }
    }
    return untyped;
  }

  private String usual(String given, String usual) {
    List<String> alike =
        nearest(names().stream().filter(name -> name.matches("\\w*" + usual)).toList());
    if (!given.isEmpty() || alike.size() != 1 || names().contains(usual)) {
      return given.isEmpty() ? usual : given;
    }
    notes.add("There is no %s, so %s was taken for it.".formatted(usual, alike.get(0)));
    return alike.get(0);
  }

  /** Leaves out what comes from other modules, if the module has such a definition of its own. */
  private List<String> nearest(List<String> names) {
    List<String> own =
        definitions.stream()
            .filter(node -> node.getSource().getLocation().source().equals(moduleName))
            .map(node -> node.getName().toString())
            .filter(names::contains)
            .toList();
    return own.isEmpty() ? names : own;
  }

  private List<String> names() {
    return definitions.stream().map(node -> node.getName().toString()).toList();
  }

  private Term definition(String name) {
    if (!names().contains(name)) {
      throw new UnknownNameException(name, names());
    }
    OpDefNode node = definitions.get(names().indexOf(name));
    if (node.getArity() > 0) {
      throw new BadInputException(
          Place.of(node) + ": " + name + " takes arguments. Name a definition that takes none.");
    }
    return lowering.definition(node);
  }

  private Term predicate(String name, String role) {
    Term term = definition(name);
    if (term.mentions(Kind.PRIMED)) {
      throw new BadInputException(
          "%s: %s has a primed variable, so it cannot be %s.".formatted(term.place, name, role));
    }
    return term;
  }

  /** The type invariant is never assumed. If the invariant leaves it out, it is one more goal. */
  private List<Term> withTypes(Term invariant) {
    List<String> candidates =
        definitions.stream()
            .filter(node -> node.getArity() == 0 && node.getLevel() == OpDefNode.VariableLevel)
            .map(node -> node.getName().toString())
            .filter(TYPE_INVARIANT.asMatchPredicate())
            .toList();
    if (candidates.isEmpty()) {
      return List.of(invariant);
    }
    List<String> nearest = nearest(candidates);
    String name = nearest.contains("TypeOK") ? "TypeOK" : nearest.get(nearest.size() - 1);
    if (includes(invariant, List.of(name))
        || (includes(invariant, candidates) && untyped(invariant.conjuncts()).isEmpty())) {
      return List.of(invariant);
    }
    notes.add(
        "%s does not include %s, so that is not assumed but has to be proved alongside it."
            .formatted(invariant.word(), name));
    return List.of(definition(name), invariant);
  }

  private static boolean includes(Term term, List<String> names) {
    return term.op == Op.NAMED
        ? names.contains(term.word()) || includes(term.last(), names)
        : term.op == Op.AND && term.operands.stream().anyMatch(part -> includes(part, names));
  }

  /** TLC accepts {@code ASSUME N > 0} only of an integer, and its author means no other N. */
  private void assumeComparedConstantsAreIntegers() {
    Set<Symbol> typed = new HashSet<>();
    for (Term fact : assumptions) {
      if ((fact.op == Op.IN || fact.op == Op.EQUAL) && fact.operand(0).is(Kind.CONSTANT)) {
        typed.add(fact.operand(0).bare().symbol());
      }
    }
    for (Term fact : List.copyOf(assumptions)) {
      for (Term side :
          fact.op == Op.LESS || fact.op == Op.AT_MOST ? fact.operands : List.<Term>of()) {
        if (side.is(Kind.CONSTANT) && typed.add(side.bare().symbol())) {
          assumptions.add(Term.of(Op.IN, fact.place, side, Term.of(Op.INTEGERS, fact.place)));
          notes.add(
              "%s is taken to be an integer, because the ASSUME at %s compares it."
                  .formatted(side.bare().symbol().name, fact.place));
        }
      }
    }
  }

  private void survey(Term term, Set<Term> seen) {
    if (seen.add(term)) {
      if (term.op == Op.CHOOSE && term.operand(0).op == Op.EVERYTHING) {
        throw term.place.outsideTheFragment(
            "a CHOOSE without a set, other than Name == CHOOSE x : x \\notin S,");
      }
      if (term.op == Op.RECORD || term.op == Op.RECORDS) {
        layouts.add(term.words);
      }
      term.operands.forEach(operand -> survey(operand, seen));
    }
  }
}
