package org.moveright.prover.lower;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.moveright.harness.BadInputException;
import org.moveright.prover.UnknownNameException;
import org.moveright.prover.term.Symbol.Kind;
import org.moveright.prover.term.Term;
import org.moveright.tla.sany.Sany;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDefNode;

/** The definitions that a spec's root module can name, other than the standard modules'. */
public final class Vocabulary {
  private final List<OpDefNode> definitions;
  private final String root;
  private final Lowering lowering;

  public Vocabulary(ModuleNode module, Lowering lowering) {
    definitions =
        Arrays.stream(module.getOpDefs())
            .filter(node -> !Sany.isStandard(node.getSource().getLocation().source()))
            .filter(node -> node.getBody() != null)
            .sorted(Comparator.comparingInt(OpDefNode::getUid))
            .toList();
    root = module.getName().toString();
    this.lowering = lowering;
  }

  public List<String> names() {
    return names(node -> true);
  }

  private List<String> names(Predicate<OpDefNode> test) {
    return definitions.stream().filter(test).map(node -> node.getName().toString()).toList();
  }

  /** Returns the names that match, of definitions without arguments whose level is in a range. */
  public List<String> matching(String regex, int lowest, int highest) {
    return names(
        node ->
            node.getArity() == 0
                && node.getLevel() >= lowest
                && node.getLevel() <= highest
                && node.getName().toString().matches(regex));
  }

  /** Returns those of some names that the root module itself defines. */
  public List<String> own(List<String> names) {
    return names(
        node ->
            node.getSource().getLocation().source().equals(root)
                && names.contains(node.getName().toString()));
  }

  /** Leaves out what comes from other modules, if the module has such a definition of its own. */
  public List<String> nearest(List<String> names) {
    return own(names).isEmpty() ? names : own(names);
  }

  /** Says whether a use of a definition can be written by its name in the root module. */
  public boolean canName(Term named) {
    return !lowering.innerNames.contains(named.word())
        && names(node -> node.getArity() == named.operands.size() - 1).contains(named.word());
  }

  public Term definition(String name) {
    if (!names().contains(name)) {
      throw new UnknownNameException(name, names());
    }
    OpDefNode node = definitions.get(names().indexOf(name));
    if (node.getArity() > 0) {
      throw new BadInputException(
          "%s: %s takes arguments. Name a definition that takes none."
              .formatted(lowering.place(node), name));
    }
    return lowering.definition(node);
  }

  /** Returns a named term, unless it is about more than one state. */
  public static Term predicate(Term term, String role) {
    if (term.mentions(Kind.PRIMED)) {
      throw new BadInputException(
          "%s: %s has a primed variable, so it cannot be %s."
              .formatted(term.place, term.word(), role));
    }
    return term;
  }
}
