package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveright.prover.encode.SymbolicValue.Any;
import org.moveright.prover.encode.SymbolicValue.Bool;
import org.moveright.prover.encode.SymbolicValue.Filter;
import org.moveright.prover.encode.SymbolicValue.Functions;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.Opaque;
import org.moveright.prover.encode.SymbolicValue.Powerset;
import org.moveright.prover.encode.SymbolicValue.Range;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.Records;
import org.moveright.prover.encode.SymbolicValue.Scalar;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.SymbolicValue.Union;
import org.moveright.prover.encode.SymbolicValue.UnionOver;

/** Makes the values that Z3 is to find. */
public final class Unknowns {
  private static final int MOST_FLAGS = 64;

  /** The unknown numbers, which an example keeps small. */
  public final List<IntExpr> numbers = new ArrayList<>();

  /** In a small encoding, the terms whose members were asked for. */
  public final Map<Expr<?>, Listed> opened = new LinkedHashMap<>();

  private record Choice(SetOf from, SymbolicValue chosen) {}

  private final Map<Expr<?>, SymbolicValue> namedFunctions = new LinkedHashMap<>();
  private final List<Choice> choices = new ArrayList<>();
  private final Encoding e;

  Unknowns(Encoding encoding) {
    e = encoding;
  }

  /** Returns the facts that keep the unknown numbers between two bounds. */
  public List<BoolExpr> within(int least, int most) {
    List<BoolExpr> bounds = new ArrayList<>();
    for (IntExpr number : numbers) {
      bounds.add(e.logic.atMost(e.logic.number(least), number));
      bounds.add(e.logic.atMost(number, e.logic.number(most)));
    }
    return bounds;
  }

  Any anything(String hint) {
    return new Any(e.logic.fresh(hint, e.universe.sort));
  }

  /**
   * Returns a value that can be any member of a set. It can be other things too, so the caller must
   * still assert that it is a member.
   */
  SymbolicValue memberOf(SetOf set, String hint) {
    return memberOf(set, e.logic.newName(hint), e.logic.bound(), true);
  }

  /**
   * The unknowns are functions of the arguments. A function's results are made anew at each use and
   * must come out the same, so they may not be listed: that depends on the open quantifiers.
   */
  private SymbolicValue memberOf(SetOf set, String name, List<Expr<?>> arguments, boolean mayList) {
    if (set instanceof Range) {
      IntExpr number = (IntExpr) e.logic.unknown(name, e.logic.z3.getIntSort(), arguments);
      if (arguments.isEmpty()) {
        numbers.add(number);
      }
      return new Int(number);
    } else if (set instanceof Filter filter) {
      return memberOf(filter.base(), name, arguments, mayList);
    } else if (set instanceof Union union) {
      SymbolicValue left = memberOf(union.left(), name + "l", arguments, mayList);
      SymbolicValue right = memberOf(union.right(), name + "r", arguments, mayList);
      return oneOf(List.of(left, right), name, arguments);
    } else if (set instanceof UnionOver union) {
      SymbolicValue index = memberOf(union.base(), name + "i", arguments, mayList);
      return memberOf(union.part().apply(index), name + "p", arguments, mayList);
    } else if (set instanceof Records records) {
      List<SymbolicValue> fields = new ArrayList<>();
      for (SetOf field : records.sets()) {
        fields.add(memberOf(field, name + "." + fields.size(), arguments, mayList));
      }
      return new Rec(records.fields(), fields);
    } else if (set instanceof Powerset powerset) {
      return subsetOf(powerset.base(), name, arguments, mayList);
    } else if (set instanceof Functions functions) {
      return functionIn(functions, name, arguments, mayList);
    } else if (set instanceof SymbolicValue.SequencesOf sequences) {
      IntExpr length =
          e.values.integer(memberOf(new Range(null, null), name + "length", arguments, false));
      Functions alike =
          new Functions(e.sequences.upTo(e.values.atLeastZero(length)), sequences.entries());
      return functionIn(alike, name, arguments, mayList);
    }
    List<Member> listed = set instanceof Listed list ? list.members() : List.of();
    return oneOf(listed.stream().map(Member::value).toList(), name, arguments);
  }

  private SymbolicValue oneOf(List<SymbolicValue> values, String name, List<Expr<?>> arguments) {
    if (!values.isEmpty() && values.stream().allMatch(Int.class::isInstance)) {
      return memberOf(new Range(null, null), name, arguments, false);
    } else if (!values.isEmpty() && values.stream().allMatch(Bool.class::isInstance)) {
      return new Bool(e.logic.holds(name, arguments));
    } else if (values.stream().allMatch(Scalar.class::isInstance) || oneTermWillDo(values)) {
      Expr<?> term = e.logic.unknown(name, e.universe.sort, arguments);
      if (arguments.isEmpty() && values.stream().anyMatch(Int.class::isInstance)) {
        numbers.add(e.values.integer(new Any(term)));
      }
      return new Any(term);
    }
    SymbolicValue result = values.get(0);
    for (int i = 1; i < values.size(); i++) {
      result = e.values.ite(e.logic.holds(name + "?" + i, arguments), values.get(i), result);
    }
    return result;
  }

  /** In a set like {@code (A \X B) \cup {Nil}}, the term for Nil can as well be the pair. */
  private static boolean oneTermWillDo(List<SymbolicValue> values) {
    return values.stream().anyMatch(Any.class::isInstance)
        && values.stream().allMatch(ValueOperations::isPlain);
  }

  private SymbolicValue subsetOf(
      SetOf base, String name, List<Expr<?>> arguments, boolean mayList) {
    List<Member> all = mayList ? e.members.of(base) : null;
    List<Member> some = new ArrayList<>();
    if (all != null && all.size() <= MOST_FLAGS) {
      for (Member member : all) {
        BoolExpr taken = e.logic.holds(name + "?" + some.size(), arguments);
        some.add(new Member(e.logic.and(member.guard(), taken), member.value()));
      }
    } else if (mayList && e.size.isSmall()) {
      for (int i = 0; i < e.limit(); i++) {
        SymbolicValue member = memberOf(base, name + "." + i, arguments, true);
        some.add(new Member(e.logic.holds(name + "?" + i, arguments), member));
      }
    } else {
      return new Filter(
          base, new Sets.Chosen(x -> e.logic.holds(name, Logic.with(arguments, e.values.term(x)))));
    }
    return new Listed(some);
  }

  private SymbolicValue functionIn(
      Functions set, String name, List<Expr<?>> arguments, boolean mayList) {
    List<Member> keys = mayList ? e.members.of(set.domain()) : null;
    if (keys == null) {
      return e.mappings.function(
          set.domain(),
          key ->
              memberOf(set.range(), name + "@", Logic.with(arguments, e.values.term(key)), false),
          name + "outside",
          arguments);
    }
    List<SymbolicValue> results = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      results.add(memberOf(set.range(), name + "." + i, arguments, true));
    }
    return e.mappings.function(
        set.domain(), e.mappings.table(keys, results), name + "outside", arguments);
  }

  /** TLA+ says only that CHOOSE takes a member if there is one, and the same from equal sets. */
  SymbolicValue chosenFrom(SetOf set) {
    if (e.size.isSmall() && !e.logic.bound().isEmpty()) {
      // Choices under a quantifier are not tied to each other, so an example might not be true.
      throw new Encoding.AbandonedException();
    }
    SymbolicValue member = memberOf(set, "chosen");
    BoolExpr possible = e.sets.any(set, x -> e.logic.yes);
    e.logic.require(e.logic.implies(possible, e.sets.has(set, member)));
    SymbolicValue chosen = e.values.ite(possible, member, unspecified());
    if (e.logic.bound().isEmpty()) {
      for (Choice earlier : List.copyOf(choices)) {
        e.logic.require(
            e.logic.implies(
                e.values.equal(set, earlier.from()), e.values.equal(chosen, earlier.chosen())));
      }
      choices.add(new Choice(set, chosen));
    }
    return chosen;
  }

  /** Returns {@code CHOOSE x : FALSE}. */
  Any unspecified() {
    return new Any(e.logic.unknown("nothing!", e.universe.sort, List.of()));
  }

  /** Returns what an operator gives where TLA+ does not say. */
  Any unspecified(String operator, List<SymbolicValue> operands) {
    List<Expr<?>> terms = operands.stream().<Expr<?>>map(e.values::termOrUnspecified).toList();
    return new Any(e.logic.unknown(operator + "!", e.universe.sort, terms));
  }

  Expr<?> nameFor(SymbolicValue value) {
    Any name = anything("named");
    e.logic.require(e.values.equal(name, value));
    if (value instanceof SetOf && !e.size.isSmall()) {
      e.logic.axioms.add(e.logic.within(List.of(), this::extensionality));
    } else if (value instanceof SymbolicValue.Fun
        && e.size.isSmall()
        && e.logic.bound().isEmpty()) {
      // Sets are tied together only once a model tells equal ones apart.
      List.copyOf(namedFunctions.entrySet())
          .forEach(
              other ->
                  e.logic.require(
                      e.logic.implies(
                          e.values.equal(value, other.getValue()),
                          e.logic.same(name.term(), other.getKey()))));
      namedFunctions.put(name.term(), value);
    }
    return name.term();
  }

  private BoolExpr extensionality() {
    SetOf everything = new SymbolicValue.Everything();
    return e.sets.all(
        everything,
        a ->
            e.sets.all(
                everything,
                b ->
                    e.logic.implies(
                        e.values.equal(e.sets.of(a), e.sets.of(b)), e.values.equal(a, b))));
  }

  /** In a small encoding, whatever is not a set has one member that no true set has. */
  SetOf membersOf(Expr<?> term) {
    if (!e.size.isSmall()) {
      return new Opaque(term);
    }
    BoolExpr isSet = e.universe.set.is(term);
    List<Member> members = new ArrayList<>();
    for (Member slot : slots(term).members()) {
      members.add(new Member(e.logic.and(isSet, slot.guard()), slot.value()));
    }
    members.add(
        new Member(e.logic.not(isSet), new Any(e.universe.modelValue.make(e.logic.number(-1)))));
    return new Listed(members);
  }

  /** Returns the members of a term that is a set, in a small encoding. */
  public Listed slots(Expr<?> term) {
    Listed known = opened.get(term);
    if (known != null) {
      return known;
    }
    IntExpr count = (IntExpr) e.logic.unknown("count!", e.logic.z3.getIntSort(), List.of(term));
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < e.limit(); i++) {
      Expr<?> member = e.logic.unknown("member!" + i, e.universe.sort, List.of(term));
      // No set contains itself, however indirectly.
      e.logic.require(e.logic.not(e.logic.atMost(rank(term), rank(member))));
      members.add(new Member(e.logic.atMost(e.logic.number(i + 1L), count), new Any(member)));
    }
    Listed slots = new Listed(members);
    if (e.logic.bound().isEmpty()) {
      opened.put(term, slots);
    }
    return slots;
  }

  private IntExpr rank(Expr<?> term) {
    return (IntExpr) e.logic.unknown("rank!", e.logic.z3.getIntSort(), List.of(term));
  }
}
