package org.moveright.prover.lower;

import static tla2sany.semantic.LevelConstants.ConstantLevel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.harness.BadInputException;
import org.moveright.prover.lower.Scope.Meaning;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;
import org.moveright.tla.sany.Sany;
import org.moveright.tla.user.ParsedSpec;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SymbolNode;

/**
 * Applies what a configuration puts in place of definitions, since that changes the system. What
 * only picks a finite instance of it is not applied, since the proof is for every instance.
 */
public final class Overrides {
  private static final Set<String> INFINITE_SETS = Set.of("Nat", "Int", "Real", "Seq");

  /** An override that is this deep within itself is taken to be circular. */
  private static final int DEEPEST = 32;

  /** The statements that the lowering has used, as they are written. */
  public final List<String> applied = new ArrayList<>();

  private final ParsedSpec spec;
  private final Lowering lowering;
  private final Map<String, Term> modelValues = new LinkedHashMap<>();

  /** The constants that are the model values of their own names. */
  private final Set<String> selfNamed = new HashSet<>();

  /** The statements that are to change the system, and the definitions that they replace. */
  private final List<Assignment> changes = new ArrayList<>();

  private final Map<Assignment, OpDefNode> replaced = new LinkedHashMap<>();

  private int depth;

  public Overrides(ParsedSpec spec, Lowering lowering, List<String> notes) {
    this.spec = spec;
    this.lowering = lowering;
    List<String> instance = new ArrayList<>();
    for (Assignment assignment : Assignment.in(spec)) {
      if (assignment.value().word().equals(assignment.name())) {
        selfNamed.add(assignment.name());
      }
      Optional<SymbolNode> target = target(assignment);
      if (target.isPresent() && changesTheSystem(assignment, target.get())) {
        apply(assignment, target.get());
      } else if (target.isPresent() && !instance.contains(assignment.name())) {
        instance.add(assignment.name());
      } else if (target.isEmpty() && !selfNamed.contains(assignment.name())) {
        changes.add(assignment);
      }
    }
    if (!instance.isEmpty()) {
      notes.add(
          "The values that %s gives for %s are not used, since they only pick one instance of the spec."
              .formatted(spec.configurationFile().getFileName(), String.join(", ", instance)));
    }
  }

  /** Names each override that the lowering has not used, or not everywhere. */
  public List<String> notesOnUnused() {
    List<String> notes = new ArrayList<>();
    for (Assignment change : changes) {
      OpDefNode original = replaced.get(change);
      String source = spec.configurationFile().getFileName() + "'s " + change;
      if (original != null && lowering.hasUsed(original)) {
        String module = Lowering.ownBody(original).getLocation().source();
        notes.add(
            "%s is not used inside an INSTANCE of %s, which keeps its own %s, as in TLC. To replace that, write %s <- [%s] %s."
                .formatted(
                    source,
                    module,
                    change.name(),
                    original.getSource().getName(),
                    module,
                    change.substitutes() ? change.value() : "Other"));
      } else if (!applied.contains(change.toString())) {
        notes.add(source + " is not used, since nothing in the proof refers to it.");
      }
    }
    return notes;
  }

  /** As in TLC, {@code p = p} may name a model value that the spec does not know. */
  private Optional<SymbolNode> target(Assignment assignment) {
    ModuleNode module =
        assignment.module().isEmpty()
            ? spec.root()
            : spec.module(assignment.module())
                .orElseThrow(
                    () -> error(assignment, "the spec has no module " + assignment.module()));
    Optional<SymbolNode> target = find(module, assignment.name());
    if (target.isEmpty() && assignment.substitutes()) {
      throw error(assignment, "the spec does not define " + assignment.name());
    }
    return target;
  }

  private static Optional<SymbolNode> find(ModuleNode module, String name) {
    return Stream.<SymbolNode>concat(
            Stream.of(module.getConstantDecls()), Stream.of(module.getOpDefs()))
        .filter(node -> node.getName().toString().equals(name))
        .findFirst();
  }

  private SymbolNode substitute(Assignment assignment) {
    return find(spec.root(), assignment.value().word())
        .orElseThrow(() -> error(assignment, "the spec does not define " + assignment.value()));
  }

  private boolean changesTheSystem(Assignment assignment, SymbolNode target) {
    if (!(target instanceof OpDefNode definition)) {
      return assignment.substitutes()
          && (target.getArity() > 0 || substitute(assignment).level > ConstantLevel);
    }
    boolean standsForItsChoice =
        assignment.value().word().equals(assignment.name())
            && Lowering.ownBody(definition) instanceof OpApplNode body
            && Lowering.isA(body, "$UnboundedChoose");
    return !standsForItsChoice
        && !(INFINITE_SETS.contains(assignment.name())
            && Sany.isStandard(definition.getSource().getLocation().source()));
  }

  private void apply(Assignment assignment, SymbolNode target) {
    if (assignment.hasArguments()) {
      throw error(
          assignment,
          "the prover cannot take a definition's values one by one. Use %s <- Other, or --no-config"
              .formatted(assignment.name()));
    }
    if (assignment.substitutes() && substitute(assignment).getArity() != target.getArity()) {
      throw error(
          assignment, "the two sides of " + assignment + " take different numbers of arguments");
    }
    changes.add(assignment);
    if (target instanceof OpDefNode definition && definition.getBody() != null) {
      replaced.put(assignment, definition);
    }
    Meaning meaning = (arguments, place) -> use(assignment, arguments, place);
    if (assignment.module().isEmpty() || target instanceof OpDeclNode) {
      lowering.redefine(target, meaning);
    } else {
      lowering.redefineInEveryInstance((OpDefNode) target, meaning);
    }
  }

  private Term use(Assignment assignment, List<Meaning> arguments, Place place) {
    if (!applied.contains(assignment.toString())) {
      applied.add(assignment.toString());
    }
    if (!assignment.substitutes()) {
      return Term.named(
          assignment.name(),
          place,
          assignment.value().term(place, name -> modelValue(name, place)));
    }
    if (++depth > DEEPEST) {
      throw error(assignment, assignment + " makes " + assignment.name() + " depend on itself");
    }
    // An instance with parameters puts its own arguments first.
    SymbolNode other = substitute(assignment);
    Term term =
        lowering
            .meaning(other)
            .apply(arguments.subList(arguments.size() - other.getArity(), arguments.size()), place);
    depth--;
    return term.op == Op.NAMED ? term : Term.named(assignment.name(), place, term);
  }

  /** It differs from every other model value, and from every number, string and Boolean. */
  private Term modelValue(String name, Place place) {
    Term known = modelValues.get(name);
    if (known != null) {
      return known;
    }
    Symbol constant =
        lowering.constants.stream()
            .filter(declared -> declared.name.equals(name) && selfNamed.contains(name))
            .findFirst()
            .orElseGet(() -> new Symbol(name, Kind.CONSTANT, place));
    if (!lowering.constants.contains(constant)) {
      lowering.constants.add(constant);
    }
    Term value = Term.of(constant, place);
    Stream.concat(
            Stream.of("Int", "STRING", "BOOLEAN")
                .map(set -> Operators.apply(set, List.of(), place)),
            Stream.of(Term.of(Op.LISTED, place, List.copyOf(modelValues.values()))))
        .forEach(others -> lowering.outsiders.add(Term.of(Op.IN, place, value, others).negated()));
    modelValues.put(name, value);
    return value;
  }

  private BadInputException error(Assignment assignment, String text) {
    return spec.errorInConfiguration(assignment.line(), text + ".");
  }
}
