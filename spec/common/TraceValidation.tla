-------------------------- MODULE TraceValidation --------------------------
(***************************************************************************)
(* Accepts a recorded run of the Java if it is a behaviour of a step spec. *)
(* Each event must be the spec's action of the same name, by the same      *)
(* thread, and all that the Java was seen to read and write must be equal  *)
(* to what the spec's step reads and writes. One TLC run takes many runs.  *)
(***************************************************************************)
\* The runner writes this module. It extends a protocol's Trace... module, which has
\*   StartsAs(heap, calls)  the spec's Init, for a heap and each thread's calls
\*   Seen(action, t)        [on, got, wrote]: what a step of the spec shows
\*   AllDone                every call has returned
\*   ComesNext(t, action, seen)  optional: t's step has left it ready for this one
\* and adds
\*   Scenarios              <<[heap, calls, runs]>>; a run is a sequence of places in Events
\*   Events                 <<[thread, action, seen]>>
\*   Actions                the names of the disjuncts of the spec's Step(t)
\*   Take(action, t)        the action of that name
\*   Fits(t, event)         ComesNext, or TRUE if there is none
EXTENDS RecordedRuns, Integers, Sequences, TLC

VARIABLES scenario, run, done

Run == Scenarios[scenario].runs[run]
Event == Events[Run[done + 1]]

Begin == /\ scenario \in DOMAIN Scenarios
         /\ StartsAs(Scenarios[scenario].heap, Scenarios[scenario].calls)
         /\ run \in DOMAIN Scenarios[scenario].runs
         /\ done = 0

Advance == done' = done + 1 /\ UNCHANGED <<scenario, run>>

Matches == /\ done < Len(Run)
           /\ LET e == Event IN Take(e.action, e.thread) /\ Seen(e.action, e.thread) = e.seen
           /\ Advance

\* Where a step chooses its thread's next, each wrong choice would live until that thread's next
\* event, and multiply with the other threads'. Looking ahead drops them, and can only reject more.
RECURSIVE FitsFrom(_, _)
FitsFrom(t, i) == IF i > Len(Run) THEN TRUE
                  ELSE IF Events[Run[i]].thread = t THEN Fits(t, Events[Run[i]]) ELSE FitsFrom(t, i + 1)

\* A run that is not printed is rejected.
Accept == Matches /\ FitsFrom(Event.thread, done + 2) = TRUE /\ (done' = Len(Run) /\ AllDone' => PrintT(<<"accepted", scenario, run>>))

\* For one rejected run: also prints each step that the spec allows the next event's thread.
Explain == \/ Matches /\ PrintT(<<"matched", done'>>)
           \/ /\ done < Len(Run)
              /\ \E a \in Actions : /\ Take(a, Event.thread)
                                    /\ PrintT(<<"allowed", done, a, Seen(a, Event.thread)>>)
                                    /\ FALSE
=============================================================================
