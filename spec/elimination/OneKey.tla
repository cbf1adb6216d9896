-------------------------------- MODULE OneKey --------------------------------
(***************************************************************************)
(* A bench for rules of elimination, right or wrong. There is one key, and *)
(* a change is one step. A call may use the last change that took effect   *)
(* while it was under way, which is what C1 and C2 give it. A model says   *)
(* what it may answer then, and the monitor judges the results.            *)
(***************************************************************************)
EXTENDS Witness

CONSTANTS Threads, Nil, Pending, Unset,
          Effect(_, _),   \* Effect(c, v) is what call c leaves to the key, if it finds v
          Answer(_, _)    \* Answer(c, v) is what it returns

VARIABLES value,
          record,   \* the change that each call may use: the key's value before and after it
          pc, call, result, explanations

Monitor == INSTANCE Linearizability

keyVars == <<value, record, pc, call, result, explanations>>

InitWith(v) == /\ value = v
               /\ record = [t \in Threads |-> Unset]
               /\ pc = [t \in Threads |-> "idle"]
               /\ call = [t \in Threads |-> Nil]
               /\ result = [t \in Threads |-> Unset]
               /\ Monitor!InitWith(v)

\* Each thread makes one call.
Starts(t, c) == /\ pc[t] = "idle"
                /\ pc' = [pc EXCEPT ![t] = "called"]
                /\ call' = [call EXCEPT ![t] = c]
                /\ UNCHANGED <<value, record, result>>
                /\ Monitor!Watch(result)

Decides(t, answer) == /\ pc[t] = "called"
                      /\ pc' = [pc EXCEPT ![t] = "decided"]
                      /\ result' = [result EXCEPT ![t] = answer]
                      /\ UNCHANGED call
                      /\ Monitor!Watch(result)

\* Under the lock. `writes` says whether it makes a change, and so publishes.
Applies(t, writes) ==
    /\ Decides(t, Answer(call[t], value))
    /\ value' = Effect(call[t], value)
    /\ record' = [u \in Threads |-> IF u = t THEN Unset
                                    ELSE IF writes /\ pc[u] = "called"
                                    THEN [before |-> value, after |-> value'] ELSE record[u]]

HasRecord(t) == record[t] # Unset

Eliminates(t, answer) == /\ Decides(t, answer)
                         /\ record' = [record EXCEPT ![t] = Unset]
                         /\ UNCHANGED value

Returns(t) == /\ pc[t] = "decided"
              /\ pc' = [pc EXCEPT ![t] = "done"]
              /\ call' = [call EXCEPT ![t] = Nil]
              /\ result' = [result EXCEPT ![t] = Unset]
              /\ UNCHANGED <<value, record>>
              /\ Monitor!Watch(result)

Done(threads) == \A t \in threads : pc[t] = "done"

\* Some order of the calls, each between its start and its return, gives the results so far.
Linearizable == Monitor!Linearizable
=============================================================================
