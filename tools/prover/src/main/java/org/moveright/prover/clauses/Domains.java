package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.Members;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * Finds the sets that lemmas quantify over: those of the types, and those that actions choose from.
 */
final class Domains {
  private static final int LARGEST = 20;

  private final Sorts sorts;
  private final Instance instance;
  private final Problem problem;
  private final List<Domain> all = new ArrayList<>();

  private Domains(Problem problem, Sorts sorts, Instance instance) {
    this.problem = problem;
    this.sorts = sorts;
    this.instance = instance;
  }

  static List<Domain> of(Problem problem, Sorts sorts, Instance instance) {
    Domains domains = new Domains(problem, sorts, instance);
    for (boolean keysOnly : List.of(true, false)) {
      problem.types().forEach(type -> domains.within(type.operand(0), type.last(), keysOnly));
    }
    for (Term formula :
        Stream.concat(problem.invariant().stream(), Stream.of(problem.next)).toList()) {
      formula.parts().stream()
          .filter(part -> part.op == Op.EXISTS || part.op == Op.FORALL)
          .forEach(binder -> domains.constant(binder.operand(0), false));
    }
    return domains.all;
  }

  /** Looks at the type of a value. */
  private void within(Term value, Term type, boolean keysOnly) {
    Term t = type.bare();
    Place at = type.place;
    switch (t.op) {
      case FUNCTIONS -> {
        Term keys = t.operand(0).bare();
        List<Optional<Domain>> parts =
            (keys.op == Op.RECORDS ? keys.operands : List.of(t.operand(0)))
                .stream().map(part -> constant(part, true)).toList();
        if (parts.stream().allMatch(Optional::isPresent)) {
          List<Term> key = parts.stream().map(part -> part.orElseThrow().first()).toList();
          Term argument =
              keys.op == Op.RECORDS ? Term.of(Op.RECORD, at, keys.words, key) : key.get(0);
          within(Term.of(Op.APPLY, at, value, argument), t.last(), keysOnly);
        }
      }
      case RECORDS -> {
        for (int i = 0; i < t.words.size(); i++) {
          within(Accesses.field(value, t.words.get(i)), t.operand(i), keysOnly);
        }
      }
      case SEQUENCES -> {
        if (!keysOnly) {
          Term indexes =
              Term.of(Op.RANGE, at, Term.literal(Op.NUMBER, at, 1), Term.of(Op.LENGTH, at, value));
          all.add(Domain.of(indexes, sorts.of(type).part(Sort.MEMBER).part(Sort.KEY), "i", 2));
        }
      }
      case POWERSET -> {
        if (!keysOnly && !spans(t.last())) {
          all.add(Domain.of(value, sorts.of(t.last()).part(Sort.MEMBER), letter(value), 2));
        }
      }
      case UNION -> t.operands.forEach(part -> within(value, part, keysOnly));
      default -> {
        if (!keysOnly && type.is(Symbol.Kind.CONSTANT)) {
          constant(type, false);
        }
      }
    }
  }

  /** Adds domains for the parts of a set's members, and says whether they name every member. */
  private boolean spans(Term set) {
    Term t = set.bare();
    if (t.op == Op.RECORDS) {
      boolean spanned = true;
      for (Term part : t.operands) {
        spanned &= spans(part);
      }
      return spanned;
    }
    return constant(set, false).isPresent()
        || (t.op == Op.UNION && t.operands.stream().filter(part -> !spans(part)).toList().isEmpty())
        || (t.op == Op.LISTED && t.isConstant());
  }

  /** Returns the domain for a constant set. A listed one counts only as the keys of a function. */
  private Optional<Domain> constant(Term set, boolean isKeys) {
    Op op = set.bare().op;
    Optional<Members> members = instance.finite(set).filter(found -> found.size() <= LARGEST);
    if (members.isEmpty()
        || (!isKeys
            && Set.of(Op.LISTED, Op.POWERSET, Op.RECORDS, Op.FUNCTIONS, Op.UNION).contains(op))) {
      return Optional.empty();
    }
    Sort sort = sorts.of(set).part(Sort.MEMBER);
    for (Domain domain : all) {
      if (domain.sort().is(sort)
          && instance
              .finite(domain.set())
              .filter(it -> it.list().containsAll(members.get().list()))
              .isPresent()) {
        return Optional.of(domain);
      }
    }
    Domain domain = Domain.of(set, sort, letter(set), sort.isScalar() ? 3 : 2);
    all.add(domain);
    return Optional.of(domain);
  }

  /** Returns a name for the members of a set: its initial, if the spec leaves that free. */
  private String letter(Term set) {
    String name = set.op == Op.NAMED ? set.word() : set.op == Op.SYMBOL ? set.symbol().name : "i";
    return (name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "") + "ijkxyz")
        .chars()
        .mapToObj(Character::toString)
        .filter(letter -> !problem.root.takes(letter))
        .filter(letter -> all.stream().noneMatch(d -> d.variables().get(0).name.equals(letter)))
        .findFirst()
        .orElse("x");
  }
}
