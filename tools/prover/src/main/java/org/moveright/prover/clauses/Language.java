package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Accesses.Access;
import org.moveright.prover.clauses.Sort.Trait;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.State;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Printer;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * The atoms that a spec's lemmas are made of.
 *
 * <ol>
 *   <li>The spec's own formulas, and equality, order and membership among plain terms.
 *   <li>The same through a pointer, offsets of one, and sums.
 *   <li>Sizes of sets, "some x has this", and "all of some quorum have this".
 *   <li>"Some x has both of these", and longer terms.
 * </ol>
 */
public final class Language {
  private static final int MOST_VARIABLES = 4;

  /** The most atoms of one level. */
  private static final int MOST_ATOMS = 30_000;

  final List<Domain> domains;

  private final Problem problem;
  private final Sorts sorts;
  private final SpecPhrases phrases;
  private final Accesses accesses;
  private final Printer printer;
  private final Map<Symbol, Term> numbered = new HashMap<>();
  private final Map<String, Atom> atoms = new LinkedHashMap<>();
  private int level;
  private int room;

  /** Reads a spec. The instance tells which of its constants are sets, numbers and names. */
  public Language(Problem problem, Instance instance) {
    this.problem = problem;
    sorts = new Sorts(problem, instance);
    phrases = new SpecPhrases(problem, sorts);
    domains = Domains.of(problem, sorts, instance);
    printer = new Printer(name -> false, named -> false);
    for (Domain domain : domains) {
      for (Symbol x : domain.variables()) {
        numbered.put(x, Term.literal(Op.MODEL_VALUE, x.place, "$" + numbered.size()));
      }
    }
    phrases.addGeneralizations(sort -> domains.stream().anyMatch(domain -> domain.sort().is(sort)));
    accesses = new Accesses(problem, sorts, domains, phrases, this::identity);
  }

  private String identity(Term term) {
    return printer.print(term.replacing(numbered));
  }

  /** Returns the atoms up to a level. Some are read off the samples. */
  List<Atom> upTo(int wanted, List<State> samples) {
    while (level < wanted) {
      level++;
      room = MOST_ATOMS;
      List<Term> plain =
          atoms.values().stream().filter(atom -> atom.level() == 1).map(Atom::term).toList();
      if (level != 3) {
        addUniversal(samples);
      } else {
        new SampledSums(problem, accesses.all(), domains, samples, true).addTo(this::add, true);
      }
      if (level == 1) {
        new Witnesses(domains, List.of(), atoms.values().stream().map(Atom::term).toList())
            .addQuorums(this::add);
      } else if (level > 2) {
        new Witnesses(domains, families(), plain).addTo(this::add, level == 4);
      }
    }
    return atoms.values().stream().filter(atom -> atom.level() <= wanted).toList();
  }

  private void addUniversal(List<State> samples) {
    List<Access> all = accesses.all().stream().filter(access -> access.level() <= level).toList();
    all.forEach(access -> addAbout(access, all));
    addPhrases(all);
    // To count a set, a proof must take it to be finite. A spec that counts none is spared that.
    boolean counts =
        Stream.concat(
                Stream.of(problem.next),
                Stream.concat(problem.invariant().stream(), problem.assumptions.stream()))
            .anyMatch(term -> term.has(Op.CARDINALITY, Op.IS_FINITE));
    if (level == 1) {
      SequenceAtoms.addTo(this::add, all, domains);
    } else {
      new CounterAtoms(all, Math.min(level, 3), counts || level > 3).addTo(this::add);
    }
    if (level < 3) {
      new SampledSums(problem, all, domains, samples, counts).addTo(this::add, level == 2);
    }
  }

  private void add(Term term) {
    add(term, List.of());
  }

  private void add(Term term, List<Term> alternatives) {
    Term atom = plain(term);
    if (room > 0 && !atom.isConstant() && variablesOf(atom).size() <= MOST_VARIABLES) {
      Optional<String> key = key(atom).filter(text -> !atoms.containsKey(text));
      if (key.isPresent()) {
        atoms.put(key.get(), new Atom(atom, level, weight(atom), false, alternatives));
        room--;
      }
    }
  }

  /** Returns the atom of a literal. */
  private static Term plain(Term term) {
    return switch (term.op) {
      case NOT -> plain(term.last());
      case AT_MOST -> Term.of(Op.LESS, term.place, term.last(), term.operand(0));
      default -> term;
    };
  }

  /** Returns a text that is the same for the same atom, unless that compares a term with itself. */
  private Optional<String> key(Term literal) {
    Term atom = plain(literal);
    if (atom.op != Op.EQUAL && atom.op != Op.LESS) {
      return Optional.of(identity(atom));
    }
    String left = identity(atom.operand(0));
    String right = identity(atom.last());
    boolean swaps = atom.op == Op.EQUAL && left.compareTo(right) > 0;
    return Optional.of(swaps ? right + atom.op + left : left + atom.op + right)
        .filter(any -> !left.equals(right));
  }

  /**
   * A name from the spec is easier to read than what it stands for. A size is hard to prove with.
   */
  private int weight(Term t) {
    int parts = t.operands.stream().mapToInt(this::weight).sum();
    return switch (t.op) {
      case NAMED ->
          t.word().equals("\\o")
              ? 4
              : t.isConstant()
                  ? 1
                  : problem.root.canName(t) ? weight(t.last()) * 3 / 4 : weight(t.last());
      case EXISTS, FORALL -> 6 + parts;
      case NOT, RECORD -> parts;
      case NUMBER -> 3;
      case APPLY -> 1 + parts + (t.last().mentions(Symbol.Kind.VARIABLE) ? 2 : 0);
      case EQUAL ->
          t.operands.stream().allMatch(side -> side.is(Symbol.Kind.BOUND)) ? 0 : 1 + parts;
      case CARDINALITY -> 40 + parts;
      default -> 1 + parts;
    };
  }

  static List<Symbol> variablesOf(Term term) {
    return term.free.stream().filter(symbol -> symbol.kind == Symbol.Kind.BOUND).toList();
  }

  private void addAbout(Access access, List<Access> all) {
    Term a = access.term();
    Sort sort = access.sort();
    Place at = a.place;
    if (sort.is(Trait.TRUTH)) {
      add(a);
    } else if (sort.has(Sort.MEMBER)) {
      accesses.keys(sort.part(Sort.MEMBER)).forEach(member -> add(Term.of(Op.IN, at, member, a)));
      for (Access member : Accesses.ofSort(all, sort.part(Sort.MEMBER))) {
        if (fit(access, member)) {
          add(Term.of(Op.IN, at, member.term(), a));
        }
      }
      sort.part(Sort.MEMBER).landmarks().forEach(member -> add(Term.of(Op.IN, at, member, a)));
      if (level > 1) {
        add(Term.of(Op.EQUAL, at, a, Term.of(Op.LISTED, at)));
      }
    } else if (sort.isScalar()) {
      List<Term> names =
          sort.is(Trait.ORDERED) || sort.landmarks().size() < 3 ? List.of() : sort.landmarks();
      sort.landmarks().forEach(landmark -> compare(a, landmark, sort, names));
    }
    if (a.op == Op.RECORD) {
      return;
    }
    boolean isPlain = sort.isScalar() && !sort.is(Trait.TRUTH) && !isLabel(sort);
    for (Access other : Accesses.ofSort(all, sort)) {
      boolean bothVariables =
          a.op == Op.SYMBOL && !access.readsState() && accesses.variables.contains(other);
      if (fit(access, other)
          && (isPlain || bothVariables || (level > 1 && isPlainToCompare(access, other)))) {
        compare(a, other.term(), sort, List.of());
      }
    }
  }

  /** Says whether a sort has many strings, as that of {@code pc} has. */
  private static boolean isLabel(Sort sort) {
    return sort.landmarks().stream().filter(term -> term.bare().op == Op.STRING).count() > 2;
  }

  private static boolean isPlainToCompare(Access a, Access b) {
    return a.level() + b.level() == 2 && b.term().op != Op.RECORD;
  }

  /** Two terms of the second level meet only in the last. */
  private boolean fit(Access a, Access b) {
    return a.level() + b.level() - 1 <= level;
  }

  private void compare(Term a, Term b, Sort sort, List<Term> alternatives) {
    add(Term.of(Op.EQUAL, a.place, a, b), alternatives);
    if (sort.is(Trait.ORDERED)) {
      add(Term.of(Op.LESS, a.place, a, b));
      add(Term.of(Op.LESS, a.place, b, a));
    }
  }

  /** A hole takes a variable, or a part of the state if no variable has its sort. */
  private void addPhrases(List<Access> all) {
    List<Access> plain = all.stream().filter(one -> one.level() == 1 && one.readsState()).toList();
    for (Term formula : phrases.formulas) {
      Function<Sort, List<Access>> fillers =
          sort -> {
            List<Access> own = Accesses.ofSort(accesses.variables, sort);
            return own.isEmpty() || (level > 1 && variablesOf(formula).size() <= Math.min(level, 3))
                ? Stream.concat(own.stream(), Accesses.ofSort(plain, sort).stream()).toList()
                : own;
          };
      for (Term filled : accesses.fillings(formula, fillers)) {
        add(filled);
        key(filled)
            .ifPresent(key -> atoms.computeIfPresent(key, (any, atom) -> atom.fromTheSpec()));
      }
    }
  }

  /** Returns the sets of sets that the spec chooses from. */
  private List<Access> families() {
    List<Access> families = new ArrayList<>();
    for (Term set : phrases.ranges) {
      Sort member = sorts.of(set).part(Sort.MEMBER);
      if (member.has(Sort.MEMBER) && set.bare().op != Op.POWERSET) {
        accesses
            .fillings(set, hole -> Accesses.ofSort(accesses.variables, hole))
            .forEach(one -> families.add(new Access(one, member.part(Sort.MEMBER), 1)));
      }
    }
    return families;
  }
}
