package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveright.prover.encode.SymbolicValue.Bool;
import org.moveright.prover.encode.SymbolicValue.Filter;
import org.moveright.prover.encode.SymbolicValue.Functions;
import org.moveright.prover.encode.SymbolicValue.Int;
import org.moveright.prover.encode.SymbolicValue.Listed;
import org.moveright.prover.encode.SymbolicValue.Member;
import org.moveright.prover.encode.SymbolicValue.Powerset;
import org.moveright.prover.encode.SymbolicValue.Range;
import org.moveright.prover.encode.SymbolicValue.Rec;
import org.moveright.prover.encode.SymbolicValue.Records;
import org.moveright.prover.encode.SymbolicValue.SetOf;
import org.moveright.prover.encode.SymbolicValue.Union;
import org.moveright.prover.encode.SymbolicValue.UnionOver;

/** Lists the members of a set, where they are few. A list needs no quantifier. */
public final class SetMembers {
  private static final int LONGEST_RANGE = 16;
  private static final int LONGEST_RANGE_IN_AN_EXAMPLE = 128;
  private static final int MOST_COMBINATIONS = 1024;

  private final Encoding e;

  SetMembers(Encoding encoding) {
    e = encoding;
  }

  /** Returns null if they cannot be listed. */
  public @Nullable List<Member> of(SetOf set) {
    if (set instanceof Listed listed) {
      return listed.members();
    } else if (set instanceof Range range) {
      return range.low() == null || range.high() == null
          ? null
          : between(range.low(), range.high());
    } else if (set instanceof Filter filter) {
      return flatMap(of(filter.base()), x -> List.of(new Member(filter.test().apply(x), x)));
    } else if (set instanceof Union union) {
      List<Member> left = of(union.left());
      List<Member> right = of(union.right());
      return left == null || right == null
          ? null
          : Stream.concat(left.stream(), right.stream()).toList();
    } else if (set instanceof UnionOver union) {
      return flatMap(of(union.base()), x -> of(union.part().apply(x)));
    } else if (set instanceof Records records) {
      List<List<Member>> choices = new ArrayList<>();
      for (SetOf field : records.sets()) {
        List<Member> members = of(field);
        if (members == null) {
          return null;
        }
        choices.add(members);
      }
      return combinations(choices, values -> new Rec(records.fields(), values));
    } else if (set instanceof Powerset powerset) {
      return subsets(of(powerset.base()));
    }
    return set instanceof Functions functions ? functions(functions) : null;
  }

  /** Returns the same members, of which no two that are present are equal. */
  List<Member> distinct(List<Member> members) {
    List<Member> result = new ArrayList<>();
    for (Member member : members) {
      Listed earlier = new Listed(members.subList(0, result.size()));
      BoolExpr isNew = e.logic.not(e.sets.has(earlier, member.value()));
      result.add(new Member(e.logic.and(member.guard(), isNew), member.value()));
    }
    return result;
  }

  private @Nullable List<Member> between(IntExpr low, IntExpr high) {
    int count;
    if (low instanceof IntNum from && high instanceof IntNum to) {
      BigInteger length = to.getBigInteger().subtract(from.getBigInteger()).add(BigInteger.ONE);
      int longest = e.size.limitsRanges() ? LONGEST_RANGE_IN_AN_EXAMPLE : LONGEST_RANGE;
      if (length.compareTo(BigInteger.valueOf(longest)) > 0) {
        return null;
      }
      count = length.max(BigInteger.ZERO).intValue();
    } else if (e.size.limitsRanges() && e.logic.bound().isEmpty()) {
      count = e.limit();
      e.logic.require(e.logic.atMost(high, e.logic.plus(low, count - 1)));
    } else {
      return null;
    }
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      IntExpr number = e.logic.plus(low, i);
      members.add(new Member(e.logic.atMost(number, high), new Int(number)));
    }
    return members;
  }

  private @Nullable List<Member> subsets(@Nullable List<Member> base) {
    if (base == null) {
      return null;
    }
    Bool in = new Bool(e.logic.yes);
    List<Member> inOrOut =
        List.of(new Member(e.logic.yes, new Bool(e.logic.no)), new Member(e.logic.yes, in));
    return combinations(
        Collections.nCopies(base.size(), inOrOut),
        taken -> {
          List<Member> subset = new ArrayList<>();
          for (int i = 0; i < base.size(); i++) {
            if (taken.get(i).equals(in)) {
              subset.add(base.get(i));
            }
          }
          return new Listed(subset);
        });
  }

  private @Nullable List<Member> functions(Functions set) {
    List<Member> keys = of(set.domain());
    List<Member> results = of(set.range());
    if (keys == null || results == null) {
      return null;
    }
    // A key that turns out not to be in the domain needs no result, even if there is none to have.
    List<Member> offered =
        results.isEmpty() ? List.of(new Member(e.logic.no, new Bool(e.logic.no))) : results;
    List<List<Member>> choices = new ArrayList<>();
    for (Member key : keys) {
      choices.add(
          offered.stream()
              .map(r -> new Member(e.logic.implies(key.guard(), r.guard()), r.value()))
              .toList());
    }
    return combinations(
        choices, values -> e.mappings.function(set.domain(), e.mappings.table(keys, values)));
  }

  private @Nullable List<Member> combinations(
      List<List<Member>> choices, Function<List<SymbolicValue>, SymbolicValue> make) {
    long count = 1;
    for (List<Member> choice : choices) {
      count *= choice.size();
      if (count > MOST_COMBINATIONS) {
        return null;
      }
    }
    List<Member> all = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      List<BoolExpr> guards = new ArrayList<>();
      List<SymbolicValue> values = new ArrayList<>();
      int rest = index;
      for (List<Member> choice : choices) {
        Member member = choice.get(rest % choice.size());
        rest /= choice.size();
        guards.add(member.guard());
        values.add(member.value());
      }
      all.add(new Member(e.logic.and(guards), make.apply(values)));
    }
    return all;
  }

  private interface Expansion {
    @Nullable List<Member> of(SymbolicValue value);
  }

  private @Nullable List<Member> flatMap(@Nullable List<Member> base, Expansion expansion) {
    if (base == null) {
      return null;
    }
    List<Member> all = new ArrayList<>();
    for (Member outer : base) {
      List<Member> inner = expansion.of(outer.value());
      if (inner == null) {
        return null;
      }
      for (Member member : inner) {
        BoolExpr guard = e.logic.and(outer.guard(), member.guard());
        if (!guard.equals(e.logic.no)) {
          all.add(new Member(guard, member.value()));
        }
      }
    }
    return all;
  }
}
