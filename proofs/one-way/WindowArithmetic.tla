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

CONSTANTS Length, Levels,  \* the array's slots, and their logarithm
          Level(_),        \* the level of a window of so many slots
          RhoMin, RhoMax, TauMin, Denominator

Sizes == 1..Length
Ranks == 0..Length

\* What the constructor of Densities requires, and all that matters of Densities.level.
ASSUME /\ Length \in Nat /\ Levels \in Nat /\ Levels >= 2
       /\ RhoMin \in Nat /\ RhoMax \in Nat /\ TauMin \in Nat /\ Denominator \in Nat
       /\ 0 < RhoMin /\ RhoMin < RhoMax /\ RhoMax < TauMin /\ RhoMax + TauMin <= Denominator
       /\ \A k \in Sizes : Level(k) \in 1..Levels
       /\ \A j, k \in Sizes : j <= k => Level(j) <= Level(k)

VARIABLES whole, tau, rho,      \* the thresholds of a window of k slots are tau[k] / whole and rho[k] / whole
          rhoTop,               \* and the whole array's lower one is rhoTop / whole
          widest,               \* Densities.widestFor
          ready,                \* whether the other three are made
          tooDense, tooSparse,  \* for n entries in k slots
          offset                \* and how far into those the entry of each rank goes

thresholds == <<whole, tau, rho, rhoTop, widest>>
tables == <<thresholds, ready, tooDense, tooSparse, offset>>

Thresholds ==
    /\ whole = Denominator * (Levels - 1)
    /\ tau = [k \in Sizes |-> Denominator * (Levels - 1) - (Level(k) - 1) * (Denominator - TauMin)]
    /\ rho = [k \in Sizes |-> RhoMin * (Levels - 1) + (Level(k) - 1) * (RhoMax - RhoMin)]
    /\ rhoTop = RhoMax * (Levels - 1)
    /\ widest = [n \in Sizes |-> (n * Denominator) \div RhoMax]
    /\ ready = FALSE
    /\ tooDense = [n \in Sizes |-> [k \in Sizes |-> FALSE]] /\ tooSparse = tooDense
    /\ offset = [n \in Sizes |-> [k \in Sizes |-> [r \in Ranks |-> 0]]]

MakeTables ==
    /\ ~ready /\ ready' = TRUE
    /\ tooDense' = [n \in Sizes |-> [k \in Sizes |-> n * whole > tau[k] * k]]
    /\ tooSparse' = [n \in Sizes |-> [k \in Sizes |-> n * whole < rho[k] * k]]
    /\ offset' = [n \in Sizes |-> [k \in Sizes |-> [r \in Ranks |-> (r * k) \div n]]]
    /\ UNCHANGED thresholds

TableTypes ==
    /\ whole \in Int /\ rhoTop \in Int /\ tau \in [Sizes -> Int] /\ rho \in [Sizes -> Int] /\ widest \in [Sizes -> Int]
    /\ ready \in BOOLEAN
    /\ tooDense \in [Sizes -> [Sizes -> BOOLEAN]] /\ tooSparse \in [Sizes -> [Sizes -> BOOLEAN]]
    /\ offset \in [Sizes -> [Sizes -> [Ranks -> Int]]]

\* The higher a window's level, the less dense it may be, and the less sparse.
ThresholdsNarrow == \A j, k \in Sizes : Level(j) <= Level(k) => tau[k] <= tau[j] /\ rho[j] <= rho[k]

ThresholdsAreDensities ==
    whole > 0 /\ \A k \in Sizes : 0 < tau[k] /\ tau[k] <= whole /\ 0 < rho[k] /\ rho[k] <= rhoTop

WidestIsDenseEnough == ~ready => \A n \in Sizes : n <= widest[n] /\ rhoTop * widest[n] <= n * whole

\* If r entries were too dense for p slots, then in a window that meets a stricter threshold, the next
\* goes to slot p or beyond.
DensePrefixSpreadsRight ==
    ready => \A n, k, r, p \in Sizes :
                 0 < tau[k] /\ tau[k] <= tau[p] /\ tooDense[r][p] /\ ~tooDense[n][k] => offset[n][k][r] >= p

\* If c entries were too sparse for w slots, then in such a window the last c go into its last w.
SparseSuffixSpreadsRight ==
    ready => \A n, k, c, w \in Sizes :
                 c <= n /\ 0 < rho[w] /\ rho[w] <= rho[k] /\ tooSparse[c][w] /\ ~tooSparse[n][k]
                     => offset[n][k][n - c] >= k - w

\* The low sentinel moves right, to where its window is dense enough.
SentinelShrinksTheWindow ==
    ready => \A n, k \in Sizes : tooSparse[n][k] => n <= widest[n] /\ widest[n] < k /\ ~tooSparse[n][widest[n]]

\* A window that is not too dense has a slot for each entry.
SparseWindowHasRoom == ready => \A n, k \in Sizes : ~tooDense[n][k] => n <= k

\* The entries then go to different slots, in order, from its first on.
OffsetsRise ==
    ready => \A n, k \in Sizes : n <= k =>
                 /\ offset[n][k][0] = 0 /\ offset[n][k][n] = k
                 /\ \A q, r \in Ranks : q < r => offset[n][k][q] < offset[n][k][r]

Arithmetic ==
    /\ ThresholdsNarrow /\ ThresholdsAreDensities /\ WidestIsDenseEnough
    /\ DensePrefixSpreadsRight /\ SparseSuffixSpreadsRight /\ SentinelShrinksTheWindow
    /\ SparseWindowHasRoom /\ OffsetsRise
=============================================================================
