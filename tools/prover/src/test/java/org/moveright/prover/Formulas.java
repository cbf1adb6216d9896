package org.moveright.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Random formulas over the whole fragment, each of which TLC can evaluate. */
final class Formulas {
  /** They leave one choice, but do not list P, so that quantifiers over it stay quantifiers. */
  static final String ASSUMPTIONS =
      """
      ASSUME /\\ p1 \\in P /\\ p2 \\in P /\\ p1 # p2 /\\ (\\A p \\in P : p = p1 \\/ p = p2)
             /\\ Nil \\notin P /\\ N \\in Nat /\\ N > 1 /\\ N < 3
             /\\ Q \\subseteq 1..N /\\ 2 \\in Q /\\ 1 \\notin Q /\\ IsFiniteSet(P)
      """;

  /** A state, which is pinned down only after it was given its types. */
  static final String STATE =
      """
      /\\ n \\in Int /\\ s \\subseteq P /\\ f \\in [P -> Int] /\\ g \\in [1..N -> [P -> BOOLEAN]]
      /\\ r \\in [a : Int, b : {"x", "y"}] /\\ o \\in P \\cup {Nil} /\\ m \\subseteq [a : 0..1, b : {"x", "y"}] \\cup [c : P]
      /\\ q \\in Seq(Int) /\\ q = <<2, 0>>
      /\\ n = -3 /\\ s = {p2} /\\ f = (p1 :> 1 @@ p2 :> 2) /\\ r = [a |-> 1, b |-> "y"] /\\ o = Nil
      /\\ g = [i \\in 1..N |-> [p \\in P |-> i = f[p]]] /\\ m = {[a |-> 0, b |-> "x"], [c |-> p1]}
      """;

  static final String DEFINITIONS =
      """
      Twice(Op(_), v) == Op(Op(v))
      Larger(u, v) == IF u > v THEN u ELSE v
      Short(u) == SubSeq(u, 1, IF Len(u) > 2 THEN 2 ELSE Len(u))
      Sum(Op(_), u) ==
        LET rest[t \\in SUBSET u] == IF t = {} THEN 0 ELSE LET v == CHOOSE w \\in t : TRUE IN Op(v) + rest[t \\ {v}]
        IN rest[u]
      """;

  /**
   * For each type, its leaves and then its forms. {@code $T} is a part of type T. {@code #} is a
   * new name, which {@code $T:U} may use at type U, and {@code $T@U} may use {@code @} at type U.
   */
  private static final String GRAMMAR =
      """
      B ; TRUE ; FALSE ; g[1][p1] ; g[N][p1] ; o = Nil ; o \\in P
      B ; $B /\\ $B ; $B \\/ $B ; ~$B ; $B => $B ; $B <=> $B ; $B = $B ; IF $B THEN $B ELSE $B
      B ; $I < $I ; $I <= $I ; $I > $I ; $I >= $I ; $I = $I ; $I /= $I ; $I \\in $S ; $I \\notin $S
      B ; $I \\in Nat ; $I \\in Int \\ $S ; $S = $S ; $S \\subseteq $S ; $S \\in SUBSET $S ; $S \\subseteq Nat
      B ; $E = $E ; $E \\in $T ; $T = $T ; $T \\subseteq $T ; $W = $W ; $W \\in STRING ; $B \\in BOOLEAN
      B ; \\A # \\in $S : $B:I ; \\E # \\in $S : $B:I ; \\A # \\in $T : $B:E ; \\E # \\in $T : $B:E
      B ; \\A #, #b \\in $T : # = #b \\/ $B:E ; \\E <<#, #b>> \\in $S \\X $T : #b = $E /\\ $B:I
      B ; \\E # \\in SUBSET {p1, p2} : $B:T ; \\A # \\in [{p1, p2} -> {0, 1}] : $B:F ; {$T} \\subseteq {$T, $T}
      B ; $F = $F ; $F \\in [$T -> $S] ; $F \\in [P -> Nat] ; $G = $G ; $G \\in [1..N -> [$T -> BOOLEAN]] ; $G[$K][$E]
      B ; $R = $R ; $R \\in $M ; [c |-> $E] \\in $M ; $M = $M ; $M \\subseteq $M ; $R \\in [a : $S, b : {$W}]
      B ; \\E # \\in $M : "a" \\in DOMAIN # /\\ #.a = $I ; $U = $U ; $U \\in $S \\X $S ; $U \\in [1..N -> $S]
      B ; (IF $B THEN $E ELSE Nil) \\in $T \\cup {o} ; $R = [# \\in {"a"} |-> 1] @@ ("b" :> $W)
      B ; $L = $L ; $L \\in Seq($S) ; $L = <<>> ; [# \\in 1..$K |-> $I:I] \\in Seq(Nat) ; \\E # \\in DOMAIN $L : $B:I
      B ; IsFiniteSet($T) ; 2 * Cardinality($T) > Cardinality(P) ; \\E # \\in SUBSET P : Cardinality(#) = $K /\\ $B:T
      I ; 0 ; 1 ; 2 ; 3 ; n ; N
      I ; $I + $I ; $I - $I ; -$I ; $I * 2 ; $I * $I ; $I \\div 2 ; $I % 3 ; $I % N ; $K ^ 2 ; $F[$E] ; $R.a ; $U[$K]
      I ; IF $B THEN $I ELSE $I ; CASE $B -> $I [] $B -> $I [] OTHER -> $I ; LET # == $I IN $I:I
      I ; LET #(#b) == #b + $I IN #($I) ; Larger($I, $I) ; Twice(LAMBDA # : # - $I, $I)
      I ; LET #b == {$I, $I} IN CHOOSE # \\in #b : \\A #c \\in #b : #c <= #
      I ; [#, #b \\in 1..N |-> #b * 3 + $I:I][$K, $K] ; [[# \\in 1..N, #b \\in P |-> #] EXCEPT ![$K, $E] = $I@I][$K, $E]
      I ; Len($L) ; Head(Append($L, $I)) ; ($L \\o $U)[$K] ; Cardinality($S) ; Cardinality($T) ; Cardinality($M)
      I ; LET #b == $S \\cup {$I} IN CHOOSE # \\in #b : \\A #c \\in #b : # /= #c => # < #c
      I ; Sum(LAMBDA # : $I:E, $T) ; Sum(LAMBDA # : $I:I, $S) ; Sum(LAMBDA # : #, (n + 2)..(Len(q) - $K))
      K ; 1 ; N
      K ; f[$E] ; ($I % 2) + 1
      S ; {} ; {1} ; Q ; 0..N ; 1..2
      S ; {$I, $I} ; ($I % 3)..($I % 4) ; $S \\cup $S ; $S \\cap $S ; $S \\ $S ; {# \\in $S : $B:I}
      S ; {$I:I : # \\in $S} ; {$I:E : # \\in $T} ; {# + #b : # \\in $S, #b \\in Q} ; UNION {$S, $S} ; DOMAIN $U
      S ; IF $B THEN $S ELSE $S ; UNION {$S:E : # \\in $T}
      E ; p1 ; p2
      E ; IF $B THEN $E ELSE $E ; CHOOSE # \\in P : f[#] = $K
      T ; P ; s ; {p1}
      T ; {$E} ; $T \\cup $T ; $T \\cap $T ; $T \\ $T ; {# \\in $T : $B:E} ; DOMAIN $F ; DOMAIN [# \\in $T |-> 0]
      W ; "x" ; "y"
      W ; $R.b ; CASE $B -> "x" [] OTHER -> $W
      F ; f
      F ; [# \\in P |-> $I:E] ; [$F EXCEPT ![$E] = $I@I] ; [$F EXCEPT ![$E] = $I, ![$E] = @ + 1]
      F ; [$F EXCEPT ![Nil] = 7] ; ($E :> $I) @@ $F ; IF $B THEN $F ELSE $F
      G ; g
      G ; [$G EXCEPT ![$K][$E] = $B@B] ; [$G EXCEPT ![$K] = [@ EXCEPT ![$E] = ~@]] ; [# \\in 1..N |-> [#b \\in P |-> $B:I]]
      R ; r
      R ; [b |-> $W, a |-> $I] ; [$R EXCEPT !.a = $I@I] ; [$R EXCEPT !.b = $W] ; IF $B THEN $R ELSE $R
      M ; m ; [c : s]
      M ; $M \\cup {$R} ; $M \\ {$R} ; [a : $S, b : {$W}] \\cup [c : $T] ; {[c |-> #] : # \\in $T} ; $M \\cap $M
      U ; <<1, 2>>
      U ; <<$I, $I>> ; [$U EXCEPT ![$K] = $I@I] ; [# \\in 1..N |-> $I:I]
      L ; q ; <<>> ; <<1>>
      L ; Append(Short($L), $I) ; Tail(Short($L) \\o $U) ; SubSeq(Short($L) \\o $U, $K, $K) ; IF $B THEN $L ELSE $U
      L ; SelectSeq($L, LAMBDA # : $B:I) ; [$L EXCEPT ![$K] = $I@I]
      """;

  private static final Pattern HOLE = Pattern.compile("\\$([A-Z])(?:([:@])([A-Z]))?");

  private record Name(String text, String type) {}

  private final Random random;
  private int names;

  Formulas(long seed) {
    random = new Random(seed);
  }

  /** Returns one formula for each form of the grammar, with that form in it. */
  List<String> round(int depth) {
    List<String> formulas = new ArrayList<>();
    for (String type : List.of("B", "I", "K", "S", "E", "T", "W", "F", "G", "R", "M", "U", "L")) {
      for (String form : forms(type, false)) {
        String made = fill(form, depth, List.of());
        formulas.add(type.equals("B") ? made : made + " = " + any(type, 1, List.of()));
      }
    }
    return formulas;
  }

  private static List<String> forms(String type, boolean leaves) {
    List<String> lines = GRAMMAR.lines().filter(line -> line.startsWith(type)).toList();
    return (leaves ? lines.subList(0, 1) : lines.subList(1, lines.size()))
        .stream().flatMap(line -> Pattern.compile(" ; ").splitAsStream(line).skip(1)).toList();
  }

  private String any(String type, int depth, List<Name> scope) {
    List<Name> usable = scope.stream().filter(name -> name.type().equals(type)).toList();
    if (!usable.isEmpty() && random.nextInt(depth + 2) < 2) {
      return usable.get(random.nextInt(usable.size())).text();
    }
    List<String> forms = forms(type, depth == 0);
    return fill(forms.get(random.nextInt(forms.size())), depth, scope);
  }

  private String fill(String form, int depth, List<Name> scope) {
    String name = "v" + names++;
    Matcher holes = HOLE.matcher(form.replace("#", name));
    String filled =
        holes.replaceAll(
            hole -> {
              List<Name> inner = new ArrayList<>(scope);
              inner.removeIf(other -> other.text().equals("@") && form.contains("EXCEPT"));
              if (hole.group(2) != null) {
                inner.add(new Name(hole.group(2).equals("@") ? "@" : name, hole.group(3)));
              }
              return Matcher.quoteReplacement(any(hole.group(1), depth - 1, inner));
            });
    return "(" + filled + ")";
  }
}
