package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.clauses.Clause.Binder;
import org.moveright.prover.clauses.Clause.Literal;
import org.moveright.prover.concrete.Datum;
import org.moveright.prover.concrete.Evaluator.Cell;
import org.moveright.prover.concrete.Evaluator.Code;
import org.moveright.prover.concrete.Instance;
import org.moveright.prover.concrete.Members;
import org.moveright.prover.concrete.State;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * The clauses over one list of variables. Literal {@code 2i} is atom i, and {@code 2i + 1} denies
 * it.
 *
 * <p>A <em>row</em> is the set of literals that are true in one good state, for one choice of the
 * variables. A clause is true of the good states if it has a literal of every row. There are
 * millions of rows, so only those are kept that have refuted a clause.
 */
final class Template {
  /** What a plain literal weighs, such as {@code x \in S}. */
  static final int LEAST_WEIGHT = 5;

  /** A clause, and the atoms of its literals. */
  record Candidate(Template template, Clause clause, List<Atom> atoms) {}

  final List<Binder> binders;
  private final List<Atom> atoms;

  /** For each atom, which of the variables it has, as bits. */
  private final int[] uses;

  /** The variables that give others their range count as used. */
  private final int usedByRanges;

  /**
   * The literals {@code x = y}, for two of the variables. They add nothing to a clause's length.
   */
  private final int[] equalities;

  private final List<long[]> rows = new ArrayList<>();
  private final Map<Instance, Code[]> codes = new HashMap<>();

  /** The language has its lightest atoms first. */
  Template(List<Binder> binders, List<Atom> language) {
    this.binders = binders;
    List<Symbol> own = binders.stream().map(Binder::variable).toList();
    atoms =
        language.stream()
            .filter(atom -> own.containsAll(Language.variablesOf(atom.term())))
            .toList();
    equalities =
        IntStream.range(0, atoms.size())
            .filter(i -> atoms.get(i).term().op == Op.EQUAL)
            .filter(
                i ->
                    atoms.get(i).term().operands.stream()
                        .allMatch(side -> side.is(Symbol.Kind.BOUND)))
            .map(i -> 2 * i)
            .toArray();
    uses = atoms.stream().mapToInt(atom -> bits(atom.term(), own)).toArray();
    usedByRanges =
        binders.stream().mapToInt(binder -> bits(binder.set(), own)).reduce(0, (a, b) -> a | b);
  }

  private static int bits(Term term, List<Symbol> own) {
    return Language.variablesOf(term).stream().mapToInt(x -> 1 << own.indexOf(x)).sum();
  }

  /** Returns the literals that are true for what the cells now hold, or those that are false. */
  private long[] literals(Instance instance, boolean truth) {
    Code[] code =
        codes.computeIfAbsent(
            instance,
            any ->
                atoms.stream()
                    .map(atom -> instance.evaluator.code(atom.term()))
                    .toArray(Code[]::new));
    long[] row = new long[(2 * code.length + 63) / 64];
    for (int i = 0; i < code.length; i++) {
      Datum value = code[i].get();
      if (value.isTrue() || value.isFalse()) {
        int literal = 2 * i + (value.isTrue() == truth ? 0 : 1);
        row[literal >> 6] |= 1L << literal;
      }
    }
    return row;
  }

  /** Keeps the row for what the cells now hold. */
  void learn(State good) {
    rows.add(literals(good.instance(), true));
  }

  /** Returns, for each choice of the variables, the literals that are false in a state. */
  List<long[]> falseIn(State bad) {
    List<long[]> all = new ArrayList<>();
    bad.load();
    choose(bad.instance(), 0, 0, all);
    return all;
  }

  /** The variables of one set can be swapped, so their values need only come in order. */
  private void choose(Instance instance, int depth, int previous, List<long[]> all) {
    if (depth == binders.size()) {
      all.add(literals(instance, false));
      return;
    }
    Binder binder = binders.get(depth);
    boolean inOrder =
        depth > 0 && usedByRanges == 0 && binder.set().equals(binders.get(depth - 1).set());
    if (instance.evaluator.code(binder.set()).get() instanceof Members set) {
      Cell cell = instance.evaluator.cell(binder.variable());
      for (int i = inOrder ? previous : 0; i < set.size(); i++) {
        cell.value = set.get(i);
        choose(instance, depth + 1, i, all);
      }
    }
  }

  /** Enters each clause of so many of these literals that meets every row. */
  void search(long[] allowed, int length, Contest contest) {
    int[] free = IntStream.of(equalities).filter(literal -> has(allowed, literal)).toArray();
    long[] others = allowed.clone();
    // A condition x = y would only make one variable of two.
    IntStream.of(equalities).forEach(literal -> others[literal >> 6] &= ~(3L << literal));
    new Search(Arrays.copyOf(free, free.length + length), free.length, contest)
        .extend(free.length, binders.size(), others);
  }

  /** A search for hitting sets, in which the first few literals are given. */
  private final class Search {
    private final int[] chosen;
    private final int given;
    private final Contest contest;

    Search(int[] chosen, int given, Contest contest) {
      this.chosen = chosen;
      this.given = given;
      this.contest = contest;
    }

    void extend(int count, int weight, long[] allowed) {
      boolean isLast = count + 1 == chosen.length;
      long[] options = null;
      while (options == null) {
        options =
            isLast
                ? inEveryOpenRow(chosen, count, allowed)
                : narrowestOpenRow(chosen, count, allowed);
        if (options == null && count == 0) {
          options = allowed;
        } else if (options == null
            && (!contest.mayGoOn() || contest.seemsTrue(candidate(chosen, count)))) {
          // It is true already, so a longer clause would only be weaker.
          return;
        }
      }
      BitSet next = BitSet.valueOf(options);
      long[] rest = allowed.clone();
      for (int literal = next.nextSetBit(0);
          literal >= 0 && contest.mayGoOn();
          literal = next.nextSetBit(literal + 1)) {
        int heavier = weight + 1 + atoms.get(literal / 2).weight();
        if (!contest.hasRoomFor(heavier + LEAST_WEIGHT * (chosen.length - count - 1))) {
          return;
        }
        chosen[count] = literal;
        rest[literal >> 6] &= ~(1L << literal);
        if (!isLast) {
          extend(count + 1, heavier, rest);
        } else if (usesAll(Arrays.copyOfRange(chosen, given, chosen.length))
            && meetsEveryRow(chosen)
            && contest.isPromising(candidate(chosen, chosen.length))
            && isTrue(chosen)) {
          offer();
        }
      }
    }

    /** Leaves out the given literals that the clause can do without. */
    private void offer() {
      int[] fewest = chosen;
      for (int i = 0; i < given; i++) {
        int needless = chosen[i];
        int[] fewer = IntStream.of(fewest).filter(literal -> literal != needless).toArray();
        fewest = isTrue(fewer) ? fewer : fewest;
      }
      contest.enter(candidate(fewest, fewest.length));
    }

    private boolean isTrue(int[] literals) {
      return meetsEveryRow(literals) && contest.seemsTrue(candidate(literals, literals.length));
    }
  }

  private boolean meetsEveryRow(int[] literals) {
    return rows.stream().allMatch(row -> meets(row, literals, literals.length));
  }

  private static boolean has(long[] literals, int literal) {
    return (literals[literal >> 6] & (1L << literal)) != 0;
  }

  private static boolean meets(long[] row, int[] chosen, int count) {
    for (int i = 0; i < count; i++) {
      if (has(row, chosen[i])) {
        return true;
      }
    }
    return false;
  }

  private long @Nullable [] narrowestOpenRow(int[] chosen, int count, long[] allowed) {
    long[] narrowest = null;
    int least = Integer.MAX_VALUE;
    for (long[] row : rows) {
      if (!meets(row, chosen, count)) {
        int width = 0;
        for (int i = 0; i < row.length; i++) {
          width += Long.bitCount(row[i] & allowed[i]);
        }
        if (width < least) {
          least = width;
          narrowest = row;
        }
      }
    }
    if (narrowest == null) {
      return null;
    }
    long[] options = allowed.clone();
    retain(options, narrowest);
    return options;
  }

  private long @Nullable [] inEveryOpenRow(int[] chosen, int count, long[] allowed) {
    long[] common = null;
    for (long[] row : rows) {
      if (!meets(row, chosen, count)) {
        common = common == null ? allowed.clone() : common;
        if (!retain(common, row)) {
          break;
        }
      }
    }
    return common;
  }

  /** Says whether any literal is left. */
  private static boolean retain(long[] literals, long[] others) {
    long any = 0;
    for (int i = 0; i < literals.length; i++) {
      literals[i] &= others[i];
      any |= literals[i];
    }
    return any != 0;
  }

  /** A clause that leaves out a variable belongs to another template. */
  private boolean usesAll(int[] chosen) {
    int used = usedByRanges;
    for (int literal : chosen) {
      used |= uses[literal / 2];
    }
    return Integer.bitCount(used) == binders.size();
  }

  private Candidate candidate(int[] chosen, int count) {
    int[] sorted = Arrays.copyOf(chosen, count);
    Arrays.sort(sorted);
    List<Atom> used = new ArrayList<>();
    List<Literal> literals = new ArrayList<>();
    int weight = binders.size();
    for (int literal : sorted) {
      Atom atom = atoms.get(literal / 2);
      used.add(atom);
      literals.add(new Literal(atom.term(), literal % 2 == 0));
      weight += 1 + atom.weight();
    }
    return new Candidate(this, new Clause(binders, literals, weight), used);
  }
}
