----------------------------- MODULE Hindsight -----------------------------
(***************************************************************************)
(* The atomic map, with one more freedom: a call that changes nothing may  *)
(* look back, and answer with any value that its key has had since it      *)
(* began. A scan needs this. It knows only at its end that its key was     *)
(* absent at some instant, and not at which. Foresight.tla shows that a    *)
(* caller cannot tell the two maps apart.                                  *)
(***************************************************************************)
CONSTANTS Threads, Keys, Values, Nil, Pending

VARIABLES map, call, answer,
          held   \* the values that the key of an unanswered call has had during it

LOCAL Atomic == INSTANCE AtomicMap

vars == <<map, call, answer, held>>

KeepHistory ==
    held' = [t \in Threads |-> IF call'[t] = Nil \/ answer'[t] # Pending THEN {}
                               ELSE held[t] \cup {map'[Atomic!KeyOf(call'[t])]}]

LookBack(t) ==
    /\ \E old \in held[t] : /\ Atomic!After(call[t], old) = old
                            /\ answer' = [answer EXCEPT ![t] = old]
    /\ UNCHANGED <<map, call>>

Init == Atomic!Init /\ held = [t \in Threads |-> {}]

Next == (Atomic!Next \/ \E t \in Threads : LookBack(t)) /\ KeepHistory

Spec == Init /\ [][UNCHANGED vars \/ Next]_vars
=============================================================================
