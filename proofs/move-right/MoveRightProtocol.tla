------------------------- MODULE MoveRightProtocol -------------------------
(***************************************************************************)
(* The idea of move-right, and nothing else. Leaves form a chain, and a    *)
(* split hands the top of a leaf's range to a new right sibling. The index *)
(* above is only a hint: it may drop a thread at any leaf that does not    *)
(* begin beyond its key. From there the thread moves right.                *)
(*                                                                         *)
(* Z3 proves Inv for any threads, nodes, keys and calls. TLC checks, on    *)
(* this same text, that MoveRight.tla refines it.                          *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Threads, Nodes, MaxKey, Calls,
          Values,   \* all that a key can have, "absent" included
          KeyOf,    \* KeyOf[c] is the one key of call c
          After,    \* After[c][v] is what c leaves to that key, if it finds v
          Absent, Nil, Pending

Keys == 0..MaxKey

ASSUME /\ MaxKey \in Nat
       /\ Absent \in Values
       /\ Nil \notin Nodes /\ Nil \notin Calls /\ Pending \notin Values
       /\ KeyOf \in [Calls -> Keys]
       /\ After \in [Calls -> [Values -> Values]]

VARIABLES linked,            \* the nodes in use
          low, high, right,  \* a node's range, both ends included, and its sibling
          store,             \* store[n][k] is the value that n has for k
          call,              \* each thread's call, or Nil
          at,                \* the node where it stands, or Nil
          result,            \* what it read there, and will return
          map, answer        \* the atomic map, run alongside; no other variable depends on these

vars == <<linked, low, high, right, store, call, at, result, map, answer>>

TypeOK == /\ linked \subseteq Nodes
          /\ low \in [Nodes -> Keys]
          /\ high \in [Nodes -> Keys]
          /\ right \in [Nodes -> Nodes \cup {Nil}]
          /\ store \in [Nodes -> [Keys -> Values]]
          /\ call \in [Threads -> Calls \cup {Nil}]
          /\ at \in [Threads -> Nodes \cup {Nil}]
          /\ result \in [Threads -> Values \cup {Pending}]
          /\ map \in [Keys -> Values]
          /\ answer \in [Threads -> Values \cup {Pending}]

Owns(n, k) == n \in linked /\ low[n] <= k /\ k <= high[n]

\* No two nodes own the same key.
RangesDisjoint == \A n, m \in linked : n # m => high[n] < low[m] \/ high[m] < low[n]

\* A range is not empty, and the next begins where it ends. So there is always a link to
\* move right by, and each move gets strictly nearer to the key.
RangesTile == \A n \in linked : /\ low[n] <= high[n]
                                /\ high[n] < MaxKey => /\ right[n] \in linked
                                                       /\ low[right[n]] = high[n] + 1

\* The owner of a key has the atomic map's value for it.
OwnerHasTheValue == \A n \in Nodes, k \in Keys : Owns(n, k) => store[n][k] = map[k]

\* Any well-formed chain, with every thread idle.
Init == /\ TypeOK /\ RangesDisjoint /\ RangesTile /\ OwnerHasTheValue
        /\ \E n \in linked : low[n] = 0
        /\ call = [t \in Threads |-> Nil]
        /\ at = [t \in Threads |-> Nil]
        /\ result = [t \in Threads |-> Pending]
        /\ answer = [t \in Threads |-> Pending]

Start(t) == /\ call[t] = Nil
            /\ \E c \in Calls : call' = [call EXCEPT ![t] = c]
            /\ UNCHANGED <<linked, low, high, right, store, at, result, map, answer>>

Arrive(t) == /\ call[t] # Nil /\ at[t] = Nil /\ result[t] = Pending
             /\ \E n \in linked : /\ low[n] <= KeyOf[call[t]]
                                  /\ at' = [at EXCEPT ![t] = n]
             /\ UNCHANGED <<linked, low, high, right, store, call, result, map, answer>>

MoveRight(t) == /\ at[t] # Nil
                /\ high[at[t]] < KeyOf[call[t]]
                /\ at' = [at EXCEPT ![t] = right[at[t]]]
                /\ UNCHANGED <<linked, low, high, right, store, call, result, map, answer>>

\* The thread looks only at the high key. The last two conjuncts are the atomic map's own step.
Apply(t) == /\ at[t] # Nil
            /\ LET n == at[t]
                   k == KeyOf[call[t]]
               IN /\ k <= high[n]
                  /\ result' = [result EXCEPT ![t] = store[n][k]]
                  /\ store' = [store EXCEPT ![n][k] = After[call[t]][@]]
                  /\ answer' = [answer EXCEPT ![t] = map[k]]
                  /\ map' = [map EXCEPT ![k] = After[call[t]][@]]
            /\ at' = [at EXCEPT ![t] = Nil]
            /\ UNCHANGED <<linked, low, high, right, call>>

Finish(t) == /\ result[t] # Pending
             /\ call' = [call EXCEPT ![t] = Nil]
             /\ result' = [result EXCEPT ![t] = Pending]
             /\ answer' = [answer EXCEPT ![t] = Pending]
             /\ UNCHANGED <<linked, low, high, right, store, at, map>>

\* At any time, and under any thread's feet.
Split == \E n \in linked, new \in Nodes \ linked, first \in Keys :
            /\ low[n] < first /\ first <= high[n]
            /\ linked' = linked \cup {new}
            /\ low' = [low EXCEPT ![new] = first]
            /\ high' = [high EXCEPT ![n] = first - 1, ![new] = high[n]]
            /\ right' = [right EXCEPT ![n] = new, ![new] = right[n]]
            /\ store' = [store EXCEPT ![n] = [k \in Keys |-> IF k < first THEN store[n][k] ELSE Absent],
                                      ![new] = [k \in Keys |-> IF k < first THEN Absent ELSE store[n][k]]]
            /\ UNCHANGED <<call, at, result, map, answer>>

Next == \/ \E t \in Threads : Start(t) \/ Arrive(t) \/ MoveRight(t) \/ Apply(t) \/ Finish(t)
        \/ Split

\* The same as [][Next]_vars, in the order that TLC checks fastest.
Spec == Init /\ [][UNCHANGED vars \/ Next]_vars

\* A thread at a node is in a call that has not taken effect, and is not right of its key.
NeverPastTheKey ==
    \A t \in Threads : at[t] # Nil => /\ call[t] # Nil /\ result[t] = Pending
                                      /\ at[t] \in linked
                                      /\ low[at[t]] <= KeyOf[call[t]]

\* Where a thread stops moving right, it is at the one node that owns its key.
EndsAtTheOwner ==
    \A t \in Threads : at[t] # Nil /\ KeyOf[call[t]] <= high[at[t]] =>
        \A n \in Nodes : Owns(n, KeyOf[call[t]]) <=> n = at[t]

\* The chain begins at the least key, so a thread always has a leaf to arrive at.
BeginsAtZero == \E n \in linked : low[n] = 0

\* A call returns what the atomic map answered, at the one instant when it took effect.
ResultsAreAtomic == \A t \in Threads : result[t] = answer[t]

Inv == /\ TypeOK
       /\ RangesDisjoint
       /\ RangesTile
       /\ OwnerHasTheValue
       /\ NeverPastTheKey
       /\ EndsAtTheOwner
       /\ ResultsAreAtomic
       /\ BeginsAtZero
=============================================================================
