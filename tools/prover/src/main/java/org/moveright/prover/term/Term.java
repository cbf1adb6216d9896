package org.moveright.prover.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An expression with its definitions expanded, and its primes moved onto the variables. */
public final class Term {
  public final Op op;
  public final List<Term> operands;
  public final Place place;

  /** A literal's text, a definition's name, or a record's fields. */
  public final List<String> words;

  /** The symbols that it mentions and does not bind. */
  public final Set<Symbol> free = new LinkedHashSet<>();

  private final @Nullable Symbol symbol;
  private @Nullable Term primed;

  private Term(
      Op op, Place place, List<Term> operands, List<String> words, @Nullable Symbol symbol) {
    this.op = op;
    this.place = place;
    this.operands = List.copyOf(operands);
    this.words = List.copyOf(words);
    this.symbol = symbol;
    if (op == Op.SYMBOL) {
      free.add(symbol());
    } else if (!operands.isEmpty()) {
      free.addAll(last().free);
      free.remove(symbol);
      if (op != Op.NAMED) {
        operands.subList(0, operands.size() - 1).forEach(operand -> free.addAll(operand.free));
      }
    }
  }

  public static Term of(Op op, Place place, Term... operands) {
    return of(op, place, List.of(operands));
  }

  public static Term of(Op op, Place place, List<Term> operands) {
    return new Term(op, place, operands, List.of(), null);
  }

  public static Term of(Op op, Place place, List<String> words, List<Term> operands) {
    return new Term(op, place, operands, words, null);
  }

  public static Term of(Symbol symbol, Place place) {
    return new Term(Op.SYMBOL, place, List.of(), List.of(), symbol);
  }

  public static Term literal(Op op, Place place, Object text) {
    return of(op, place, List.of(text.toString()), List.of());
  }

  public static Term named(String name, Place place, Term body) {
    return of(Op.NAMED, place, List.of(name), List.of(body));
  }

  public static Term binding(Op op, Symbol symbol, Place place, Term... operands) {
    return new Term(op, place, List.of(operands), List.of(), symbol);
  }

  /** Binds a new symbol to the members of a set. */
  public static Term over(Op op, Term set, Place place, Function<Term, Term> body) {
    Symbol member = new Symbol("x", Symbol.Kind.BOUND, place);
    return binding(op, member, place, set, body.apply(of(member, place)));
  }

  /** Says whether the fields of a record, which are in order, are those of a tuple. */
  public static boolean isTuple(List<String> fields) {
    return fields.isEmpty() || fields.get(0).equals("1");
  }

  public Symbol symbol() {
    return requireNonNull(symbol);
  }

  public String word() {
    return words.get(0);
  }

  public Term operand(int index) {
    return operands.get(index);
  }

  public Term last() {
    return operands.get(operands.size() - 1);
  }

  /** Returns this with another term in place of each part that is the same as a given one. */
  public Term replacing(Term old, Term replacement) {
    return replacing(part -> part.isSameAs(old), part -> replacement);
  }

  public Term withOperands(List<Term> others) {
    return new Term(op, place, others, words, symbol);
  }

  public Term negated() {
    return of(Op.NOT, place, this);
  }

  /** Returns what is behind the names of definitions. */
  public Term bare() {
    return op == Op.NAMED ? last().bare() : this;
  }

  public boolean is(Symbol.Kind kind) {
    return bare().op == Op.SYMBOL && bare().symbol().kind == kind;
  }

  public boolean mentions(Symbol.Kind kind) {
    return free.stream().anyMatch(other -> other.kind == kind);
  }

  public boolean isConstant() {
    return free.stream().allMatch(other -> other.kind == Symbol.Kind.CONSTANT);
  }

  /** Returns it and the terms within it, each once. */
  public Set<Term> parts() {
    Set<Term> parts = new LinkedHashSet<>();
    addParts(parts);
    return parts;
  }

  private void addParts(Set<Term> parts) {
    if (parts.add(this)) {
      operands.forEach(operand -> operand.addParts(parts));
    }
  }

  /** Says whether one of some operators stands anywhere in it. */
  public boolean has(Op... wanted) {
    return parts().stream().anyMatch(part -> Arrays.asList(wanted).contains(part.op));
  }

  /** Puts terms in the place of free symbols. */
  public Term replacing(Map<Symbol, Term> replacements) {
    return replacing(
        part -> part.op == Op.SYMBOL || Collections.disjoint(part.free, replacements.keySet()),
        part -> part.op == Op.SYMBOL ? replacements.getOrDefault(part.symbol(), part) : part);
  }

  /** Changes the outermost parts that pass a test. */
  public Term replacing(Predicate<Term> test, UnaryOperator<Term> change) {
    return replacing(test, change, new HashMap<>());
  }

  private Term replacing(Predicate<Term> test, UnaryOperator<Term> change, Map<Term, Term> done) {
    Term result = done.get(this);
    if (result == null) {
      if (test.test(this)) {
        result = change.apply(this);
      } else {
        List<Term> parts =
            operands.stream().map(part -> part.replacing(test, change, done)).toList();
        result = parts.equals(operands) ? this : withOperands(parts);
      }
      done.put(this, result);
    }
    return result;
  }

  /** Says whether the two are built alike from the same symbols, whatever their names. */
  public boolean isSameAs(Term other) {
    Term a = bare();
    Term b = other.bare();
    return a.equals(b)
        || (a.op == b.op
            && Objects.equals(a.symbol, b.symbol)
            && a.words.equals(b.words)
            && a.operands.size() == b.operands.size()
            && IntStream.range(0, a.operands.size())
                .allMatch(i -> a.operand(i).isSameAs(b.operand(i))));
  }

  /** Returns the parts of a conjunction, through any depth of definitions. */
  public List<Term> conjuncts() {
    if (bare().op != Op.AND) {
      return List.of(bare());
    }
    List<Term> parts = new ArrayList<>();
    bare().operands.forEach(operand -> parts.addAll(operand.conjuncts()));
    return parts;
  }

  public Term primed() {
    if (primed == null) {
      primed =
          mentions(Symbol.Kind.VARIABLE)
              ? new Term(
                  op,
                  place,
                  operands.stream().map(Term::primed).toList(),
                  words,
                  symbol == null ? null : symbol.primed())
              : this;
    }
    return primed;
  }
}
