-------------------------- MODULE WindowArithmetic --------------------------
(***************************************************************************)
(* The arithmetic of Densities.java and Window.slotOf, on integers that do *)
(* not overflow, and the facts about it that Lemma 4 needs.                *)
(*                                                                         *)
(* Z3 takes products only a few at a time. So the formulas are worked out  *)
(* into tables, in two stages, and the tables never change. Each fact is   *)
(* proved as its table is made, and the rest of the proof has no product.  *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Length,    \* the array's slots
          Level(_),  \* the level of a window of so many slots, counted from 0: the Java's level(window) - 1
          Top,       \* the whole array's: the Java's levels - 1
          RhoMin, RhoMax, TauMin, Denominator

Sizes == 1..Length
Ranks == 0..Length

\* What the constructor of Densities requires, and all that matters of Densities.level.
ASSUME /\ Length \in Nat /\ Top \in Nat /\ Top > 0
       /\ RhoMin \in Nat /\ RhoMax \in Nat /\ TauMin \in Nat /\ Denominator \in Nat
       /\ 0 < RhoMin /\ RhoMin < RhoMax /\ RhoMax < TauMin /\ RhoMax + TauMin <= Denominator
       /\ \A k \in Sizes : Level(k) \in 0..Top
       /\ \A j, k \in Sizes : j <= k => Level(j) <= Level(k)

VARIABLES whole, tau, rho,      \* the thresholds of a window of k slots are tau[k] / whole and rho[k] / whole
          rhoTop,               \* and the whole array's lower one is rhoTop / whole
          widest,               \* Densities.widestFor
          ready,                \* whether the others are made
          tooDense, tooSparse,  \* for n entries in k slots
          offset,               \* how far into those the entry of each rank goes
          reaches               \* for the proof alone: whether, before rounding, that is at least so far

thresholds == <<whole, tau, rho, rhoTop, widest>>
tables == <<thresholds, ready, tooDense, tooSparse, offset, reaches>>

Thresholds ==
    /\ whole = Denominator * Top
    /\ tau = [k \in Sizes |-> Denominator * Top - Level(k) * (Denominator - TauMin)]
    /\ rho = [k \in Sizes |-> RhoMin * Top + Level(k) * (RhoMax - RhoMin)]
    /\ rhoTop = RhoMax * Top
    /\ widest = [n \in Sizes |-> (n * Denominator) \div RhoMax]
    /\ ready = FALSE
    /\ tooDense = [n \in Sizes |-> [k \in Sizes |-> FALSE]] /\ tooSparse = tooDense
    /\ offset = [n \in Sizes |-> [k \in Sizes |-> [r \in Ranks |-> 0]]]
    /\ reaches = [n \in Sizes |-> [k \in Sizes |-> [r \in Ranks |-> [p \in Sizes |-> FALSE]]]]

MakeTables ==
    /\ ~ready /\ ready' = TRUE
    /\ tooDense' = [n \in Sizes |-> [k \in Sizes |-> n * whole > tau[k] * k]]
    /\ tooSparse' = [n \in Sizes |-> [k \in Sizes |-> n * whole < rho[k] * k]]
    /\ offset' = [n \in Sizes |-> [k \in Sizes |-> [r \in Ranks |-> (r * k) \div n]]]
    /\ reaches' = [n \in Sizes |-> [k \in Sizes |-> [r \in Ranks |-> [p \in Sizes |-> r * k >= n * p]]]]
    /\ UNCHANGED thresholds

TableTypes ==
    /\ whole \in Int /\ rhoTop \in Int
    /\ tau \in [Sizes -> Int] /\ rho \in [Sizes -> Int] /\ widest \in [Sizes -> Int]
    /\ ready \in BOOLEAN
    /\ tooDense \in [Sizes -> [Sizes -> BOOLEAN]] /\ tooSparse \in [Sizes -> [Sizes -> BOOLEAN]]
    /\ offset \in [Sizes -> [Sizes -> [Ranks -> Int]]]
    /\ reaches \in [Sizes -> [Sizes -> [Ranks -> [Sizes -> BOOLEAN]]]]

\* The higher a window's level, the less dense it may be, and the less sparse.
ThresholdsNarrow == \A j, k \in Sizes : Level(j) <= Level(k) => tau[k] <= tau[j] /\ rho[j] <= rho[k]

\* Each lies above 0, and at or below the greatest of its kind.
ThresholdsAreDensities ==
    whole > 0 /\ \A k \in Sizes : 0 < tau[k] /\ tau[k] <= whole /\ 0 < rho[k] /\ rho[k] <= rhoTop

\* The widest window for n entries has room for them, is dense enough at any level, and so is narrower
\* than any that is not.
WidestHasRoom == \A n \in Sizes : n <= widest[n]
WidestReachesTheTop == ~ready => \A n \in Sizes : rhoTop * widest[n] <= n * whole
WidestIsDenseEnough == ready => \A n, k \in Sizes : k = widest[n] => rho[k] <= rhoTop /\ ~tooSparse[n][k]
WidestIsNarrower == ready => \A n, k \in Sizes : tooSparse[n][k] => widest[n] < k

\* A window that is not too dense has a slot for each entry.
SparseWindowHasRoom == ready => \A n, k \in Sizes : ~tooDense[n][k] => n <= k

\* If a window's first j slots fail a threshold that is no stricter than the one that it meets, they are
\* denser than it is. So the entry after their m does not go into them.
DensePrefixSpreadsRight ==
    ready => \A n, k, m, j \in Sizes :
                 0 < tau[k] /\ tau[k] <= tau[j] /\ tooDense[m][j] /\ ~tooDense[n][k] => reaches[n][k][m][j]

\* Likewise if its last j slots are too sparse, then their m entries stay within them.
SparseSuffixSpreadsRight ==
    ready => \A n, k, m, j \in Sizes :
                 m <= n /\ j < k /\ 0 < rho[j] /\ rho[j] <= rho[k] /\ tooSparse[m][j] /\ ~tooSparse[n][k]
                     => reaches[n][k][n - m][k - j]

\* Rounding down does not take an entry back over a slot.
RoundingIsHarmless ==
    ready => \A n, k \in Sizes, r, p \in Ranks : p < Length /\ reaches[n][k][r][p + 1] => offset[n][k][r] > p

\* The entries go to different slots, in order, from the window's first on.
OffsetsSpanTheWindow ==
    ready => \A n, k \in Sizes : /\ offset[n][k][0] = 0 /\ offset[n][k][n] = k
                                 /\ \A r \in Ranks : offset[n][k][r] >= 0

OffsetsRise == ready => \A n, k, r \in Sizes : n <= k => offset[n][k][r - 1] < offset[n][k][r]

Arithmetic ==
    /\ ThresholdsNarrow /\ ThresholdsAreDensities /\ WidestHasRoom /\ WidestReachesTheTop /\ WidestIsDenseEnough
    /\ SparseWindowHasRoom /\ WidestIsNarrower /\ RoundingIsHarmless
    /\ DensePrefixSpreadsRight /\ SparseSuffixSpreadsRight /\ OffsetsSpanTheWindow /\ OffsetsRise
=============================================================================
