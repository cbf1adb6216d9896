-------------------------- MODULE EliminatedFinds ---------------------------
(***************************************************************************)
(* The last paragraph of the paper's section 4.1, which neither tree       *)
(* builds: a find whose scan of the leaf was torn takes its answer from    *)
(* the record, which it reads as in Figure 10. One thread keeps inserting  *)
(* and deleting a key, and another looks for that key.                     *)
(*                                                                         *)
(* The paper speaks of the interval between two updates. Here the find     *)
(* gets at least Pause steps in each: too few for a scan, and perhaps      *)
(* enough for the record.                                                  *)
(***************************************************************************)
EXTENDS Integers, TLC, Witness

CONSTANTS Slots,     \* a scan reads so many, and the key is in the last
          Pause,
          Updates,   \* how many there are in all
          Patience,  \* how many of them may end during the find
          Nil, Pending, Unset

VARIABLES version, value,
          record,        \* Figure 10's, without the key: the value that was inserted or deleted, and the odd version
          pc, local, call, result,
          paused,        \* the find's steps since the last update, up to Pause
          endured,       \* the updates that have ended during the find
          explanations

leaf == <<version, value, record>>
vars == <<leaf, pc, local, call, result, paused, endured, explanations>>

Threads == {"finder", "updater"}
Effect(c, v) == CASE c[1] = "insert" -> (IF v = Nil THEN c[2] ELSE v) [] c[1] = "delete" -> Nil [] OTHER -> v
Answer(c, v) == v
Monitor == INSTANCE Linearizability

NoLocals == [start |-> Unset, version |-> Unset, slot |-> Unset, read |-> Unset]

Init == /\ version = 0 /\ value \in {Nil, "old"} /\ record = [value |-> Nil, version |-> -1]
        /\ pc = [t \in Threads |-> "Call"]
        /\ local = [t \in Threads |-> NoLocals]
        /\ call = [t \in Threads |-> Nil]
        /\ result = [t \in Threads |-> Unset]
        /\ paused = Pause /\ endured = 0
        /\ Monitor!InitWith(value)

Goto(t, action, locals) == pc' = [pc EXCEPT ![t] = action] /\ local' = [local EXCEPT ![t] = locals]
Calls(t, c) == call' = [call EXCEPT ![t] = c] /\ UNCHANGED result /\ Monitor!Watch(result)
Returns(t, v) == call' = [call EXCEPT ![t] = Nil] /\ result' = [result EXCEPT ![t] = v] /\ Monitor!Watch(result')
Continues == UNCHANGED <<call, result, explanations>>
Finding == call["finder"] # Nil

(* The updater needs no lock, being alone. Each insert has a value of its own. *)

BeginChange(t) ==
    /\ t = "updater" /\ pc[t] = "Call" /\ version < 2 * Updates
    /\ Finding => paused = Pause
    /\ version' = version + 1
    /\ Calls(t, IF value = Nil THEN <<"insert", ToString(version)>> ELSE <<"delete">>)
    /\ Goto(t, "Publish", [NoLocals EXCEPT !.read = value])
    /\ UNCHANGED <<value, record, paused, endured>>

Publish(t) ==
    /\ pc[t] = "Publish"
    /\ record' = [value |-> IF value = Nil THEN call[t][2] ELSE value, version |-> version]
    /\ Goto(t, "WriteSlot", local[t]) /\ Continues
    /\ UNCHANGED <<version, value, paused, endured>>

WriteSlot(t) ==
    /\ pc[t] = "WriteSlot"
    /\ value' = Effect(call[t], value)
    /\ Goto(t, "EndChange", local[t]) /\ Continues
    /\ UNCHANGED <<version, record, paused, endured>>

EndChange(t) ==
    /\ pc[t] = "EndChange"
    /\ version' = version + 1
    /\ paused' = 0 /\ endured' = endured + (IF Finding THEN 1 ELSE 0)
    /\ Goto(t, "Call", NoLocals) /\ Returns(t, local[t].read)
    /\ UNCHANGED <<value, record>>

(* The find. To wait for an even version is no step. *)

Reads == paused' = (IF paused < Pause THEN paused + 1 ELSE paused) /\ UNCHANGED <<leaf, endured>>
Even == version % 2 = 0
Again(t) == [NoLocals EXCEPT !.start = local[t].start]

ReadStart(t) ==
    /\ t = "finder" /\ pc[t] = "Call" /\ Reads
    /\ Goto(t, "ReadVersion", [NoLocals EXCEPT !.start = version]) /\ Calls(t, <<"find">>)

ReadVersion(t) ==
    /\ pc[t] = "ReadVersion" /\ Even /\ Reads
    /\ Goto(t, "ReadSlot", [local[t] EXCEPT !.version = version, !.slot = 1]) /\ Continues

ReadSlot(t) ==
    /\ pc[t] = "ReadSlot" /\ Reads /\ Continues
    /\ IF local[t].slot < Slots THEN Goto(t, "ReadSlot", [local[t] EXCEPT !.slot = @ + 1])
       ELSE Goto(t, "Validate", [local[t] EXCEPT !.read = value])

Validate(t) ==
    /\ pc[t] = "Validate" /\ Reads
    /\ IF version = local[t].version THEN Goto(t, "Done", NoLocals) /\ Returns(t, local[t].read)
       ELSE Goto(t, "AwaitVersion", Again(t)) /\ Continues

AwaitVersion(t) ==
    /\ pc[t] = "AwaitVersion" /\ Even /\ Reads
    /\ Goto(t, "ReadRecord", [local[t] EXCEPT !.version = version]) /\ Continues

\* A record that is being published can be read in part.
ReadRecord(t) ==
    /\ pc[t] = "ReadRecord" /\ Reads /\ Continues
    /\ \E read \in {record} \cup (IF pc["updater"] = "Publish" THEN {[record EXCEPT !.value = "torn"]} ELSE {}) :
          Goto(t, "ValidateRecord", [local[t] EXCEPT !.read = read])

\* The comparison with the start is C1. The find goes just after an insert, or just before a delete.
ValidateRecord(t) ==
    /\ pc[t] = "ValidateRecord" /\ Reads
    /\ IF version # local[t].version THEN Goto(t, "AwaitVersion", Again(t)) /\ Continues
       ELSE IF local[t].start <= local[t].read.version THEN Goto(t, "Done", NoLocals) /\ Returns(t, local[t].read.value)
       ELSE Goto(t, "ReadVersion", Again(t)) /\ Continues

Finished == pc["finder"] = "Done" /\ UNCHANGED vars

Next == \/ \E t \in Threads :
              \/ BeginChange(t) \/ Publish(t) \/ WriteSlot(t) \/ EndChange(t)
              \/ ReadStart(t) \/ ReadVersion(t) \/ ReadSlot(t) \/ Validate(t)
              \/ AwaitVersion(t) \/ ReadRecord(t) \/ ValidateRecord(t)
        \/ Finished

Spec == Init /\ [][Next]_vars

\* Some order of the calls, each between its start and its return, gives the results so far.
Linearizable == Monitor!Linearizable

\* The find returns after a few updates, however many more are to come.
NotStarved == endured <= Patience

Witnesses ==
    pc["finder"] = "ValidateRecord" =>
        /\ Witness("a find was answered by an insert's record", pc'["finder"] = "Done" /\ value # Nil)
        /\ Witness("a find was answered by a delete's record", pc'["finder"] = "Done" /\ value = Nil)
        /\ Witness("a find had to read the record again", pc'["finder"] = "AwaitVersion")
        /\ Witness("a find used up its patience", endured = Patience)
=============================================================================
