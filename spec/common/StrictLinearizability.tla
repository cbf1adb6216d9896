------------------------ MODULE StrictLinearizability ------------------------
(***************************************************************************)
(* The monitor of Linearizability.tla, for an object that outlasts a       *)
(* crash. No result that a thread has seen may be undone, and a call that  *)
(* a crash cuts takes effect before that crash or never.                   *)
(*                                                                         *)
(* A spec conjoins WatchCrash to a crash, in place of Watch, and           *)
(* WatchRecovered to the last step of a recovery.                          *)
(***************************************************************************)
EXTENDS Linearizability

\* The calls in progress have their last chance to take effect, and nobody learns their answers.
WatchCrash ==
    explanations' = {[e EXCEPT !.answer = [t \in Threads |-> Pending]] : e \in Onwards(explanations)}

\* As if one call read the whole object, so that a model need not end with reads.
WatchRecovered(state) == explanations' = {e \in explanations : e.state = state}
=============================================================================
