package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Sort.Trait;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Place;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;

/**
 * The terms that atoms are made of: variables, what lies within the state, and what the spec itself
 * computes. Each has a level, from 1 for the most likely.
 */
final class Accesses {
  /** The most ways in which the holes of one of the spec's terms are filled. */
  private static final int MOST_FILLINGS = 300;

  record Access(Term term, Sort sort, int level) {
    boolean readsState() {
      return term.mentions(Symbol.Kind.VARIABLE);
    }

    List<Symbol> variables() {
      return Language.variablesOf(term);
    }
  }

  /** The quantified variables. */
  final List<Access> variables = new ArrayList<>();

  private final Sorts sorts;
  private final List<Domain> domains;
  private final Function<Term, String> identity;
  private final Map<String, Access> all = new LinkedHashMap<>();

  /** The identity gives equal texts for equal terms. */
  Accesses(
      Problem problem,
      Sorts sorts,
      List<Domain> domains,
      SpecPhrases phrases,
      Function<Term, String> identity) {
    this.sorts = sorts;
    this.domains = domains;
    this.identity = identity;
    for (Domain domain : domains) {
      domain
          .variables()
          .forEach(x -> variables.add(new Access(Term.of(x, x.place), domain.sort(), 1)));
    }
    variables.forEach(this::open);
    for (Symbol symbol :
        Stream.concat(problem.variables.stream(), problem.constants.stream()).toList()) {
      Term term = Term.of(symbol, symbol.place);
      if (!sorts.isLandmark(term)) {
        open(new Access(term, sorts.of(symbol), 1));
      }
    }
    List<Access> plain = all();
    for (Term term : phrases.values) {
      int level = term.bare().op == Op.APPLY || term.op == Op.RECORD ? 1 : 2;
      Sort sort = sorts.of(term);
      fillings(term, hole -> ofSort(variables, hole))
          .forEach(one -> open(new Access(one, sort, level)));
    }
    phrases.values.forEach(this::addPositions);
    for (Term type : problem.types()) {
      type.parts().stream()
          .filter(part -> part.op == Op.POWERSET)
          .flatMap(subsets -> subsets.last().parts().stream())
          .filter(part -> part.op == Op.RECORDS)
          .forEach(records -> addMessages(records, plain));
    }
    for (Access function : plain) {
      if (function.sort.has(Sort.RESULT) && !function.sort.is(Trait.SEQUENCE)) {
        Sort key = function.sort.part(Sort.KEY);
        for (Access argument : ofSort(plain, key)) {
          if (argument.readsState() && argument.variables().size() < 2) {
            open(applied(function, argument.term, 2));
          }
        }
      }
    }
  }

  /**
   * Makes the records that a set may hold, with a number of the state where no variable will do.
   */
  private void addMessages(Term records, List<Access> plain) {
    List<List<Term>> choices = new ArrayList<>();
    Sort sort = sorts.of(records).part(Sort.MEMBER);
    for (Term field : records.operands) {
      Sort part = sort.part(records.words.get(choices.size()));
      List<Access> own = ofSort(variables, part);
      choices.add(
          field.bare().op == Op.LISTED
              ? field.bare().operands
              : (own.isEmpty() ? ofSort(plain, part) : own).stream().map(Access::term).toList());
    }
    product(choices)
        .forEach(
            parts ->
                open(new Access(Term.of(Op.RECORD, records.place, records.words, parts), sort, 1)));
  }

  /** From {@code ring[(head + count) % n]}, it makes the place of each entry of a sequence. */
  private void addPositions(Term term) {
    if (term.op != Op.APPLY
        || term.last().op == Op.SYMBOL
        || !Language.variablesOf(term).isEmpty()) {
      return;
    }
    Place at = term.place;
    for (Domain indexes : domains) {
      for (Symbol counter : indexes.isIndexes() ? term.last().free : Set.<Symbol>of()) {
        if (counter.kind == Symbol.Kind.VARIABLE && sorts.of(counter).is(Trait.COUNTED)) {
          Term before = Term.of(Op.MINUS, at, indexes.first(), Term.literal(Op.NUMBER, at, 1));
          for (Term index : List.of(before, indexes.first())) {
            open(
                new Access(
                    SpecPhrases.rewritten(term, Term.of(counter, at), index), sorts.of(term), 2));
          }
        }
      }
    }
  }

  List<Access> all() {
    return List.copyOf(all.values());
  }

  static List<Access> ofSort(List<Access> accesses, Sort sort) {
    return accesses.stream().filter(access -> access.sort.is(sort)).toList();
  }

  static Term field(Term record, String name) {
    Term key = Term.literal(name.matches("\\d+") ? Op.NUMBER : Op.STRING, record.place, name);
    return Term.of(Op.APPLY, record.place, record, key);
  }

  private static Access applied(Access function, Term key, int level) {
    Term term = Term.of(Op.APPLY, function.term.place, function.term, key);
    return new Access(term, function.sort.part(Sort.RESULT), level);
  }

  /** Adds a term, and what lies within its value. */
  private void open(Access access) {
    Term term = access.term;
    Sort sort = access.sort;
    String text = identity.apply(term);
    Access earlier = all.get(text);
    if ((earlier != null && earlier.level <= access.level) || depth(term) > 4) {
      return;
    }
    all.put(text, access);
    if (term.op == Op.RECORD) {
      return;
    } else if (sort.is(Trait.SEQUENCE)) {
      open(new Access(Term.of(Op.LENGTH, term.place, term), sort.part(Sort.KEY), access.level));
      for (Domain domain : domains) {
        if (domain.indexes(term)) {
          domain.variables().forEach(i -> open(applied(access, Term.of(i, i.place), access.level)));
        }
      }
    } else if (sort.has(Sort.RESULT)) {
      keys(sort.part(Sort.KEY)).forEach(key -> open(applied(access, key, access.level)));
    } else {
      sort.fields()
          .forEach(name -> open(new Access(field(term, name), sort.part(name), access.level)));
    }
  }

  private static int depth(Term term) {
    return term.op == Op.APPLY ? 1 + depth(term.operand(0)) : 0;
  }

  /** Returns the variables of a sort, or the records and tuples that can be made of variables. */
  List<Term> keys(Sort sort) {
    List<Term> own = ofSort(variables, sort).stream().map(Access::term).toList();
    List<String> fields = sort.fields().stream().sorted().toList();
    if (!own.isEmpty() || fields.isEmpty() || !Term.isTuple(fields)) {
      return own;
    }
    List<List<Term>> choices = new ArrayList<>();
    for (String field : fields) {
      List<Term> parts = ofSort(variables, sort.part(field)).stream().map(Access::term).toList();
      choices.add(parts.isEmpty() ? sort.part(field).landmarks() : parts);
    }
    return product(choices).stream()
        .map(parts -> Term.of(Op.RECORD, parts.get(0).place, fields, parts))
        .toList();
  }

  /** Returns one of the spec's terms with each choice of terms in place of its bound symbols. */
  List<Term> fillings(Term term, Function<Sort, List<Access>> choices) {
    List<Symbol> holes = Language.variablesOf(term);
    List<List<Term>> fillers =
        holes.stream()
            .map(hole -> choices.apply(sorts.of(hole)).stream().map(Access::term).toList())
            .toList();
    List<Term> filled = new ArrayList<>();
    for (List<Term> chosen : product(fillers)) {
      Map<Symbol, Term> filling = new HashMap<>();
      holes.forEach(hole -> filling.put(hole, chosen.get(filling.size())));
      filled.add(term.replacing(filling));
    }
    return filled;
  }

  private static List<List<Term>> product(List<List<Term>> choices) {
    List<List<Term>> all = List.of(List.of());
    for (List<Term> choice : choices) {
      all =
          all.stream()
              .flatMap(
                  sofar ->
                      choice.stream()
                          .map(one -> Stream.concat(sofar.stream(), Stream.of(one)).toList()))
              .limit(MOST_FILLINGS)
              .toList();
    }
    return all;
  }
}
