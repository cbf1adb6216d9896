--------------------------- MODULE DurableObserver ---------------------------
(***************************************************************************)
(* The atomic map of Observer.tla, for a store. A crash leaves the map     *)
(* alone. The calls that it cuts count as running until recovery has made  *)
(* the file safe, and that is their last chance to take effect. No call    *)
(* starts or returns meanwhile, so each can be placed before the crash.    *)
(*                                                                         *)
(* So if the map allows every result, no result that was seen is undone,   *)
(* and a call that a crash cuts takes effect before it or never.           *)
(***************************************************************************)
EXTENDS Observer

\* For a step in which no call starts, takes effect or returns. A crash is such a step.
Rests == UNCHANGED <<map, answer, held>>

\* For the step of recovery that ends the cut calls. A proof may name one for each key, to take effect now.
WatchRecovery(Survivor(_)) ==
    /\ map' = [k \in DOMAIN map |->
                  LET t == Survivor(k)
                  IN IF t \in Threads /\ call[t] # Nil /\ answer[t] = Pending /\ KeyOf(call[t]) = k
                     THEN After(call[t], map[k]) ELSE map[k]]
    /\ answer' = [t \in Threads |-> Pending]
    /\ held' = [t \in Threads |-> {}]
=============================================================================
