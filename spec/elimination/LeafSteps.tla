----------------------------- MODULE LeafSteps -----------------------------
(***************************************************************************)
(* What a call does at its leaf: the double collect, elimination, and a    *)
(* change in place. AbTree.java and ElimAbTree.java carry the same names.  *)
(*                                                                         *)
(* Each update is one call of the Java's primitive, exchange. The Java's   *)
(* replace(k, a, b) is a "get" and then, if that gave a, a "replace" here. *)
(***************************************************************************)
EXTENDS AbNodes

\* The Java reads and writes word by word, so a read that overlaps a write can give anything.
Torn(t, writes) == Leaf(t).lock # Nil /\ pc[Leaf(t).lock] \in writes

Unchanged(t) == Leaf(t).version = local[t].version
AtLeaf(t) == [NoLocals EXCEPT !.leaf = local[t].leaf]
Answer(t) == Goto(t, "Return", [NoLocals EXCEPT !.value = local[t].value])

\* A put always writes, so it neither searches its leaf nor can be eliminated.
OnArrival(t) == IF call[t][1] = "put" THEN "Lock" ELSE "ReadVersion"

(***************************************************************************)
(* The double collect (Figure 2). An update of the Elim-ABtree tries once. *)
(***************************************************************************)

AfterTornSearch(t) == IF Eliminates /\ call[t][1] # "get" THEN "ReadStart" ELSE "ReadVersion"

ReadVersion(t) ==
    /\ pc[t] = "ReadVersion"
    /\ IF Leaf(t).version % 2 = 1
       THEN Goto(t, AfterTornSearch(t), local[t])
       ELSE Goto(t, "ReadValue", [local[t] EXCEPT !.version = Leaf(t).version])
    /\ UNCHANGED <<heap, call, todo>>

ReadValue(t) ==
    /\ pc[t] = "ReadValue"
    /\ \E value \in IF Torn(t, {"WriteSlot"}) THEN Values \cup {Nil} ELSE {Leaf(t).entries[Key(t)]} :
          Goto(t, "Validate", [local[t] EXCEPT !.value = value])
    /\ UNCHANGED <<heap, call, todo>>

Validate(t) ==
    /\ pc[t] = "Validate"
    /\ IF ~Unchanged(t) THEN Goto(t, AfterTornSearch(t), AtLeaf(t))
       ELSE IF ~Writes(call[t], local[t].value) THEN Answer(t)
       ELSE Goto(t, IF Eliminates THEN "ReadStart" ELSE "Lock", AtLeaf(t))
    /\ UNCHANGED <<heap, call, todo>>

(***************************************************************************)
(* The lock. Its holder is the only writer of a node, so the holder's      *)
(* reads of that node need no steps of their own.                          *)
(***************************************************************************)

TakeLeaf(t) ==
    /\ heap' = [heap EXCEPT ![local[t].leaf].lock = t]
    /\ Goto(t, IF Leaf(t).marked THEN "Unlock" ELSE "ReadCurrent", AtLeaf(t))

Lock(t) ==
    /\ pc[t] = "Lock"
    /\ Leaf(t).lock = Nil
    /\ TakeLeaf(t)
    /\ UNCHANGED <<call, todo>>

\* A call whose answer is not settled has found a marked node, and starts again.
Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ heap' = [heap EXCEPT ![local[t].leaf].lock = Nil]
    /\ IF local[t].repairs = Unset THEN Search(t, NoLocals)
       ELSE Repair(t, local[t].value, local[t].repairs)
    /\ UNCHANGED <<call, todo>>

(***************************************************************************)
(* lockOrElim (Figure 10).                                                 *)
(***************************************************************************)

NoAnswer == "no answer"

\* The change that a record describes has the key absent on one side, unless it overwrote, and
\* present on the other. A call can be placed on a side where it would write nothing.
AnswerFrom(leaf, c) ==
    LET present == IF leaf.record.removed = Nil THEN leaf.entries[c[2]] ELSE leaf.record.removed
    IN IF leaf.record.key # c[2] THEN NoAnswer
       ELSE IF ~leaf.record.overwrote /\ ~Writes(c, Nil) THEN Nil
       ELSE IF present # Nil /\ ~Writes(c, present) THEN present
       ELSE NoAnswer

ReadStart(t) ==
    /\ pc[t] = "ReadStart"
    /\ Goto(t, "AwaitVersion", [local[t] EXCEPT !.start = Leaf(t).version])
    /\ UNCHANGED <<heap, call, todo>>

\* This and ValidateRecord give condition C2.
AwaitVersion(t) ==
    /\ pc[t] = "AwaitVersion"
    /\ Leaf(t).version % 2 = 0
    /\ Goto(t, "ReadRecord", [local[t] EXCEPT !.version = Leaf(t).version])
    /\ UNCHANGED <<heap, call, todo>>

\* The comparison is condition C1. The collector may take a removed value at any time.
ReadRecord(t) ==
    /\ pc[t] = "ReadRecord"
    /\ \E value \in IF Torn(t, {"Publish", "WriteSlot"}) THEN Values \cup {Nil, NoAnswer}
                    ELSE IF local[t].start > Leaf(t).record.version THEN {NoAnswer}
                    ELSE {AnswerFrom(Leaf(t), call[t]),
                          AnswerFrom([Leaf(t) EXCEPT !.record.removed = Nil], call[t])} :
          Goto(t, "ValidateRecord", [local[t] EXCEPT !.value = value])
    /\ UNCHANGED <<heap, call, todo>>

ValidateRecord(t) ==
    /\ pc[t] = "ValidateRecord"
    /\ LET again == [AtLeaf(t) EXCEPT !.start = local[t].start]
       IN IF ~Unchanged(t) THEN Goto(t, "AwaitVersion", again)
          ELSE IF local[t].value # NoAnswer THEN Answer(t)
          ELSE Goto(t, "TryLock", again)
    /\ UNCHANGED <<heap, call, todo>>

TryLock(t) ==
    /\ pc[t] = "TryLock"
    /\ IF Leaf(t).lock = Nil THEN TakeLeaf(t)
       ELSE Goto(t, "AwaitVersion", local[t]) /\ UNCHANGED heap
    /\ UNCHANGED <<call, todo>>

(***************************************************************************)
(* The change (Figures 4 and 5).                                           *)
(***************************************************************************)

ReadCurrent(t) ==
    /\ pc[t] = "ReadCurrent"
    /\ LET current == Leaf(t).entries[Key(t)]
           locals == [local[t] EXCEPT !.value = current]
       IN IF ~Writes(call[t], current) THEN Goto(t, "Unlock", [locals EXCEPT !.repairs = <<>>])
          ELSE IF current = Nil /\ Size(local[t].leaf) = B THEN SearchForNode(t, locals)
          ELSE Goto(t, "BeginChange", locals)
    /\ UNCHANGED <<heap, call, todo>>

BeginChange(t) ==
    /\ pc[t] = "BeginChange"
    /\ heap' = [heap EXCEPT ![local[t].leaf].version = @ + 1]
    /\ Goto(t, IF Eliminates THEN "Publish" ELSE "WriteSlot", local[t])
    /\ UNCHANGED <<call, todo>>

\* A remove is free to keep the value or not.
Publish(t) ==
    /\ pc[t] = "Publish"
    /\ \E removed \in IF Stored(call[t]) = Nil THEN {Nil, local[t].value} ELSE {Nil} :
          heap' = [heap EXCEPT ![local[t].leaf].record =
                      [key |-> Key(t),
                       version |-> Leaf(t).version,
                       overwrote |-> local[t].value # Nil /\ Stored(call[t]) # Nil,
                       removed |-> removed]]
    /\ Goto(t, "WriteSlot", local[t])
    /\ UNCHANGED <<call, todo>>

WriteSlot(t) ==
    /\ pc[t] = "WriteSlot"
    /\ heap' = [heap EXCEPT ![local[t].leaf].entries[Key(t)] = Stored(call[t])]
    /\ Goto(t, "EndChange", local[t])
    /\ UNCHANGED <<call, todo>>

EndChange(t) ==
    /\ pc[t] = "EndChange"
    /\ heap' = [heap EXCEPT ![local[t].leaf].version = @ + 1]
    /\ Goto(t, "Unlock", [local[t] EXCEPT !.repairs =
                IF Stored(call[t]) = Nil /\ NeedsRepair(local[t].leaf) THEN <<local[t].leaf>> ELSE <<>>])
    /\ UNCHANGED <<call, todo>>
=============================================================================
