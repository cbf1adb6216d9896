----------------------------- MODULE Foresight -----------------------------
(***************************************************************************)
(* Turns looking back into a refinement of the atomic map, by a prophecy.  *)
(* An extra step, Foresee, guesses that a call will answer with its key's  *)
(* present value, and makes it take effect there. A behaviour stops at the *)
(* step that contradicts a guess, or that looks back with none.            *)
(*                                                                         *)
(* That hides no behaviour. Take any, and for each call that looks back,   *)
(* put Foresee at an instant when its key had that value. Then nothing     *)
(* stops. A call that looks back to a value that its key never had, or one *)
(* that it would change, is not stopped either, and breaks the refinement. *)
(***************************************************************************)
CONSTANTS Threads, Keys, Values, Nil, Pending

VARIABLES map, call, answer, held,  \* as in Hindsight.tla
          foreseen                  \* the answer that was guessed for each call, or Pending

LOCAL Atomic == INSTANCE AtomicMap WITH
    answer <- [t \in Threads |-> IF answer[t] = Pending THEN foreseen[t] ELSE answer[t]]

LOCAL Now(t) == map[Atomic!KeyOf(call[t])]

LOCAL Foreseeable(t) == {old \in held[t] : Atomic!After(call[t], old) = old}

NothingForeseen == foreseen = [t \in Threads |-> Pending]

\* The spec conjoins that its own variables stay as they are.
Foresee(t) ==
    /\ call[t] # Nil /\ answer[t] = Pending /\ foreseen[t] = Pending
    /\ Atomic!After(call[t], Now(t)) = Now(t)
    /\ foreseen' = [foreseen EXCEPT ![t] = Now(t)]

\* To be conjoined to each of the spec's own steps.
AsForeseen ==
    /\ \A t \in Threads : answer[t] = Pending /\ answer'[t] # Pending =>
          IF foreseen[t] = Pending THEN answer'[t] \notin Foreseeable(t) \ {Now(t)}
          ELSE answer'[t] = foreseen[t]
    /\ foreseen' = [t \in Threads |-> IF answer'[t] = Pending THEN foreseen[t] ELSE Pending]

\* Each call takes effect at one instant, and returns the value that its key had then.
RefinesAtomicMap == Atomic!Spec
=============================================================================
