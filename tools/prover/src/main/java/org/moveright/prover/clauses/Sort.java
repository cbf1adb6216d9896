package org.moveright.prover.clauses;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveright.prover.term.Term;

/**
 * A class of values that a spec treats alike. It is finer than a type: ticket numbers and thread
 * numbers are two sorts. One sort may be of several kinds at once, since TLA+ has no type errors.
 */
final class Sort {
  /** What a spec does with the values, or what lies within them. */
  enum Trait {
    TRUTH,
    ORDERED,
    /** They are added to or taken from. */
    COUNTED,
    SEQUENCE
  }

  static final String MEMBER = "member of";
  static final String KEY = "key of";
  static final String RESULT = "result of";

  private Sort root = this;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** The sorts of the members, keys and results, and of the fields by their names. */
  private final Map<String, Sort> parts = new LinkedHashMap<>();

  /** The constants that the spec has among these values. */
  private final List<Term> landmarks = new ArrayList<>();

  /** What the spec divides them by. */
  private final List<Term> moduli = new ArrayList<>();

  private Sort root() {
    if (!root.equals(this)) {
      root = root.root();
    }
    return root;
  }

  boolean is(Sort other) {
    return root().equals(other.root());
  }

  boolean is(Trait trait) {
    return root().traits.contains(trait);
  }

  Sort with(Trait trait) {
    root().traits.add(trait);
    return this;
  }

  boolean has(String part) {
    return root().parts.containsKey(part);
  }

  Sort part(String name) {
    return root().parts.computeIfAbsent(name, any -> new Sort());
  }

  Sort withPart(String name, Sort part) {
    part(name).join(part);
    joinFieldsToResults();
    return this;
  }

  List<String> fields() {
    return root().parts.keySet().stream().filter(name -> !name.contains(" ")).toList();
  }

  boolean isScalar() {
    return root().parts.isEmpty();
  }

  List<Term> landmarks() {
    return root().landmarks;
  }

  List<Term> moduli() {
    return root().moduli;
  }

  static void addOnce(List<Term> terms, Term term) {
    if (terms.stream().noneMatch(term::isSameAs)) {
      terms.add(term);
    }
  }

  /** Makes one sort of two, and returns it. */
  Sort join(Sort other) {
    Sort kept = root();
    Sort gone = other.root();
    if (!kept.equals(gone)) {
      gone.root = kept;
      kept.traits.addAll(gone.traits);
      gone.landmarks.forEach(landmark -> addOnce(kept.landmarks, landmark));
      gone.moduli.forEach(modulus -> addOnce(kept.moduli, modulus));
      gone.parts.forEach((name, part) -> part(name).join(part));
      joinFieldsToResults();
    }
    return this;
  }

  /** A tuple that is used as a sequence has one sort of entry. */
  private void joinFieldsToResults() {
    if (has(RESULT)) {
      fields().forEach(field -> part(field).join(part(RESULT)));
    }
  }
}
