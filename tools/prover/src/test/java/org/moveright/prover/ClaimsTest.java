package org.moveright.prover;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveright.prover.encode.Size;
import org.moveright.prover.encode.Universe;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Term;

/**
 * The axioms on sequences, sizes and sums, where TLC cannot judge them: for sets of any size, for
 * infinite ones, and for what TLA+ leaves unspecified. Most false claims are a true one, just off.
 */
class ClaimsTest {
  /** S is finite, and I may not be. Nothing is known of u. */
  private static final String MODULE =
      """
      EXTENDS Integers, Sequences, FiniteSets
      CONSTANTS S, I, N, u
      ASSUME IsFiniteSet(S) /\\ N \\in Nat
      VARIABLES a, b, c, x, y, f, h, q, r
      Inv == /\\ a \\subseteq S /\\ b \\subseteq S /\\ c \\subseteq I /\\ x \\in S /\\ y \\in S
             /\\ f \\in [S -> Nat] /\\ h \\in [Int -> Int] /\\ q \\in Seq(S) /\\ r \\in Seq(S)
      C(s) == Cardinality(s)
      Most(s) == {m \\in SUBSET s : 2 * C(m) > C(s)}
      Max(s) == CHOOSE m \\in s : \\A n \\in s : m >= n
      Min(s) == CHOOSE m \\in s : \\A n \\in s : m # n => m < n
      RECURSIVE Sum(_, _)
      Sum(g, s) == IF s = {} THEN 0 ELSE LET m == CHOOSE n \\in s : TRUE IN g[m] + Sum(g, s \\ {m})
      Idle(g) == {t \\in S : g[t] = 0}
      One == [t \\in S |-> 1]
      Init == TRUE
      Next == %s
        /\\ x' = x
      """;

  private static final String TRUE =
      """
      Append(q, x) \\in Seq(S) /\\ q \\o r \\in Seq(S) /\\ <<>> \\in Seq({}) /\\ <<x, y>> \\in Seq(S)
      q # <<>> => Head(q) \\in S /\\ Len(Tail(q)) = Len(q) - 1 /\\ <<Head(q)>> \\o Tail(q) = q
      N <= Len(q) => SubSeq(q, 1, N) \\o SubSeq(q, N + 1, Len(q)) = q
      SelectSeq(q, LAMBDA t : t \\in a) \\in Seq(a) /\\ Len(SelectSeq(q, LAMBDA t : t \\in a)) <= Len(q)
      u \\in Seq(S) /\\ u # <<>> => Len(u) > 0 /\\ Tail(u) \\in Seq(S)
      u \\in Seq(Nat) => (u \\in [1..N -> Nat] <=> Len(u) = N)
      C(a \\cup {x}) = C(a) + (IF x \\in a THEN 0 ELSE 1) /\\ (x \\in a => C(a \\ {x}) = C(a) - 1)
      C(1..N) = N /\\ C({x, y}) \\in 1..2 /\\ C(a) \\in 0..C(S)
      f[x] = 0 => C(Idle([f EXCEPT ![x] = 1])) = C(Idle(f)) - 1
      C({i \\in 1..(N + 1) : h[i] > 0}) <= C({i \\in 1..N : h[i] > 0}) + 1
      \\A t \\in S : C({i \\in 1..(Len(q) - 1) : q[i] = t}) >= C({i \\in 1..Len(q) : q[i] = t}) - 1
      Sum(h, (h[0] - 1)..(h[0] + 1)) = h[h[0] - 1] + h[h[0]] + h[h[0] + 1]
      (C(a) = 0 <=> a = {}) /\\ (C(a) <= 1 <=> \\A m, n \\in a : m = n)
      a \\subseteq b /\\ C(a) = C(b) => a = b
      \\A m, n \\in Most(S) : m \\cap n # {}
      \\A m, n \\in SUBSET (1..N) : C(m) + C(n) > N => m \\cap n # {}
      2 * C(a) > C(S) => \\E m \\in Most(S) : m \\subseteq a \\cup b
      IsFiniteSet(c) => IsFiniteSet(c \\cup {u}) /\\ IsFiniteSet({f[t] : t \\in a})
      a # {} => Max({f[t] : t \\in a}) \\in Nat
      c \\subseteq Nat /\\ N \\in c => Min(c) <= N
      Sum([f EXCEPT ![x] = @ + 1], S) = Sum(f, S) + 1 /\\ f[y] <= Sum(f, S)
      Sum(f, a) + Sum(f, S \\ a) = Sum(f, S)
      Sum(h, 0..N) = Sum(h, 1..N) + h[0]
      [t \\in a |-> f[t]] \\in UNION {[d -> Nat] : d \\in SUBSET S}
      """;

  private static final String FALSE =
      """
      Head(q) \\in S
      Tail(q) \\in Seq(S)
      Len(Tail(q)) <= Len(q)
      Len(u) \\in Nat
      Len(h) \\in Nat
      Append(u, x) \\in Seq(S \\cup {u[i] : i \\in DOMAIN u})
      SubSeq(q, 1, N) \\in Seq(S)
      SubSeq(q, 0, 1) \\in Seq(S)
      u \\in STRING => u \\o u \\notin STRING
      q \\o r = r \\o q
      u \\in Seq(S) => Len(u) > 0
      Len(SelectSeq(q, LAMBDA t : t \\in a)) = Len(q)
      C(c) \\in Nat
      C(Nat) = C(Int)
      u \\in c => C(c) # 0
      u \\notin c => C(c \\cup {u}) = C(c) + 1
      C(c) = C(I) => c = I
      \\A m, n \\in Most(I) : m \\cap n # {}
      \\A m \\in SUBSET I : C(m) \\in Nat
      \\A m, n \\in {k \\in SUBSET S : k # {} /\\ 2 * C(k) >= C(S)} : m \\cap n # {}
      (\\A m \\in SUBSET S : C(m) >= 0) => IsFiniteSet(c)
      IsFiniteSet(c) => IsFiniteSet(I)
      IsFiniteSet(c \\ {u})
      IsFiniteSet(UNION {c : t \\in S})
      IsFiniteSet(Seq(S))
      C(a \\cup {x}) = C(a) + 1
      x \\notin a /\\ y \\notin a => C(a \\cup {x, y}) = C(a) + 2
      C(a) = C(b) => a = b
      a \\subseteq b => C(a) < C(b)
      C(a) <= 2 => \\A m, n \\in a : m = n
      C({i \\in 1..(N + 2) : h[i] > 0}) <= C({i \\in 1..N : h[i] > 0}) + 1
      C({i \\in 1..(h[0] + 1) : TRUE}) = C({i \\in 1..h[0] : TRUE}) + 1
      Sum(h, (h[0] + 1)..h[1]) = Sum(h, h[0]..h[1])
      C(N..1) = 2 - N
      a # {} /\\ b # {} /\\ C(a) + C(b) >= C(S) => a \\cap b # {}
      IsFiniteSet(c) /\\ 2 * C(c) > C(S) => \\A m \\in Most(S) : m \\cap c # {}
      c \\subseteq Nat /\\ N \\in c => Max(c) >= N
      c \\subseteq Int /\\ N \\in c => Min(c) <= N
      Max({f[t] : t \\in a}) \\in Nat
      (\\A t \\in S : (CHOOSE k \\in {t} : One[k] = 1 \\/ t \\in I) = t) => u \\in I \\/ One[u] = 1
      \\A t \\in I : LET o == One[t] IN C({k \\in {1, 2} : IF k = 3 THEN o = 1 ELSE TRUE}) = 2 /\\ (\\A z \\in S : C(S \\ {z}) >= 0) /\\ o = 1
      \\E <<m, n>> \\in {<<1, 2, 3>>} : m = 1
      [t \\in c |-> 0] \\in UNION {[d -> Nat] : d \\in SUBSET S}
      [t \\in a |-> h[0]] \\in UNION {[d -> Nat] : d \\in SUBSET S}
      DOMAIN u = a => u \\in UNION {[d -> {u[t] : t \\in a}] : d \\in SUBSET S}
      [t \\in S |-> [k |-> 1]][u].k = 1
      Sum(h, Nat) \\in Int
      Sum(u, S) \\in Int
      Sum(h, 0..N) >= h[0]
      Sum(f, a) + Sum(f, b) = Sum(f, a \\cup b)
      Sum([f EXCEPT ![x] = @ + 1], a) = Sum(f, a) + 1
      Sum(h, 0..(N + 1)) = Sum(h, 1..N) + h[0]
      """;

  @TempDir Path folder;

  @Test
  void provesTheTrueClaims() throws Exception {
    assertThat(proved(TRUE, 5_000_000)).containsExactlyElementsOf(TRUE.lines().toList());
  }

  @Test
  void provesNoFalseOne() throws Exception {
    assertThat(proved(FALSE, 100_000)).isEmpty();
  }

  private List<String> proved(String text, int effort) throws Exception {
    List<String> claims = text.lines().toList();
    Workbench bench = new Workbench(folder);
    bench.write(
        "Claims",
        MODULE.formatted(
            claims.stream().map(claim -> "\n  /\\ (" + claim + ")").collect(Collectors.joining())));
    Problem problem = bench.problem("Claims");
    List<Term> terms = problem.actions.get(0).branches().get(0).facts();
    List<String> proved = new ArrayList<>();
    try (Context z3 = new Context()) {
      Universe universe = Universe.general(z3, problem.layouts);
      for (int i = 0; i < claims.size(); i++) {
        Term denial = terms.get(i).negated();
        if (FormulasAgreeWithTlcTest.solve(z3, universe, problem, Size.ANY, denial, effort)
            == Status.UNSATISFIABLE) {
          proved.add(claims.get(i));
        }
      }
    }
    return proved;
  }
}
