-------------------------- MODULE WeakConsistency ---------------------------
(***************************************************************************)
(* What ConcurrentLongMap promises of a query: <<"scan", first, last>>,    *)
(* <<"ceiling", key>> or <<"floor", key>>. Its result is a sequence of     *)
(* <<key, value>>, with at most one for the last two. It need not be what  *)
(* the map held at any one instant, so each key is judged by itself.       *)
(***************************************************************************)
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences

CONSTANTS Threads, Keys, Nil

VARIABLES map, call,
          result,  \* Nil, unless the thread is about to return from a query
          during   \* only watches: the values that each key has had during a thread's query

Asks(t) == call[t] # Nil /\ call[t][1] \in {"scan", "ceiling", "floor"}

NothingAsked == during = [t \in Threads |-> Nil]

KeepDuring ==
    during' = [t \in Threads |->
                  IF Asks(t)' THEN LET now == map' IN [k \in Keys |-> {now[k]} \cup IF Asks(t) THEN during[t][k] ELSE {}]
                  ELSE Nil]

Answered == {t \in Threads : result[t] # Nil}
KeysGiven(t) == {result[t][i][1] : i \in DOMAIN result[t]}

\* The keys of which a result speaks. A neighbour query says nothing of those beyond its entry.
Covered(t) ==
    LET c == call[t]
    IN CASE c[1] = "scan"    -> c[2]..c[3]
         [] c[1] = "ceiling" -> {k \in Keys : k >= c[2] /\ \A given \in KeysGiven(t) : k <= given}
         [] c[1] = "floor"   -> {k \in Keys : k <= c[2] /\ \A given \in KeysGiven(t) : k >= given}

\* A query gives only keys that it was asked for, in order, and once each.
QueryInOrder ==
    \A t \in Answered : /\ KeysGiven(t) \subseteq Covered(t)
                        /\ \A i \in 2..Len(result[t]) : result[t][i - 1][1] < result[t][i][1]

\* Each entry that a query gives was in the map at some instant of the call.
QueryInventsNothing ==
    \A t \in Answered : \A i \in DOMAIN result[t] : result[t][i][2] \in during[t][result[t][i][1]] \ {Nil}

\* A query leaves out no key that was present throughout the call.
QueryMissesNothing == \A t \in Answered : \A k \in Covered(t) \ KeysGiven(t) : Nil \in during[t][k]
=============================================================================
