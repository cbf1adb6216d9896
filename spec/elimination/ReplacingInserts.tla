-------------------------- MODULE ReplacingInserts --------------------------
(***************************************************************************)
(* Section 7 of the paper: an insert that replaces, with elimination left  *)
(* as it is. An insert or a delete is eliminated by any record of its key. *)
(* The insert then returns the record's value, and the delete "absent",    *)
(* unless they return nothing at all.                                      *)
(***************************************************************************)
EXTENDS OneKey

CONSTANTS Updates,      \* what the threads may do: "insert", "delete" or both
          Eliminable,   \* those of them that are ever eliminated, to keep two faults apart
          Silent        \* those of them that return nothing; the others return the old value

TheEffect(c, v) == CASE c[1] = "insert" -> c[2] [] c[1] = "delete" -> Nil [] c[1] = "find" -> v
TheAnswer(c, v) == IF c[1] \in Silent THEN "nothing" ELSE v

\* Each thread inserts a value of its own.
CallsOf(t) == IF t = "reader" THEN {<<"find">>}
              ELSE {c \in {<<"insert", t>>, <<"delete">>} : c[1] \in Updates}

\* The paper's rec.val: the value that was inserted or deleted.
ValueOf(change) == IF change.after = Nil THEN change.before ELSE change.after

Call(t) == \E c \in CallsOf(t) : Starts(t, c)
Apply(t) == pc[t] = "called" /\ Applies(t, TheEffect(call[t], value) # value)
Eliminate(t) ==
    /\ pc[t] = "called" /\ HasRecord(t) /\ call[t][1] \in Eliminable
    /\ Eliminates(t, TheAnswer(call[t], IF call[t][1] = "insert" THEN ValueOf(record[t]) ELSE Nil))
Return(t) == pc[t] = "decided" /\ Returns(t)
Finished == Done(Threads) /\ UNCHANGED keyVars

Next == (\E t \in Threads : Call(t) \/ Apply(t) \/ Eliminate(t) \/ Return(t)) \/ Finished

Spec == (\E v \in {Nil, "old"} : InitWith(v)) /\ [][Next]_keyVars

Against(kind, before, after) ==
    \E t \in Threads : /\ Eliminate(t) /\ call[t][1] = kind /\ ~Apply(t)
                       /\ (record[t].before # Nil) = before /\ (record[t].after # Nil) = after

Witnesses == /\ Witness("an insert was eliminated by a first insert", Against("insert", FALSE, TRUE))
             /\ Witness("an insert was eliminated by one that replaced", Against("insert", TRUE, TRUE))
             /\ Witness("an insert was eliminated by a delete", Against("insert", TRUE, FALSE))
             /\ Witness("a delete was eliminated by an insert that replaced", Against("delete", TRUE, TRUE))
=============================================================================
