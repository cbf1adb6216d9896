---------------------------- MODULE AbLeafSteps -----------------------------
(***************************************************************************)
(* The steps of AbTree.java, ElimAbTree.java and FileLeaf.java: the        *)
(* search, and all that a call does at its leaf.                           *)
(***************************************************************************)
EXTENDS NodeFile

CONSTANTS Eliminates,
          A  \* the least size of a leaf that is not the root

\* For each block, what its node has on the heap, which every crash loses. A block is free if this
\* is Unset. BlockReuse.tla has the reuse of a block between crashes.
VARIABLE heap

vars == <<medium, heap, pc, local, outside>>

NoLocals == [key |-> Unset, node |-> Unset, parent |-> Unset, grandparent |-> Unset, target |-> Unset,
             version |-> Unset, value |-> Unset, slot |-> Unset, drafts |-> Unset, old |-> Unset,
             owed |-> Unset, eliminated |-> Unset]

NewNode(children) ==
    [children |-> children, unflushed |-> Nil, lock |-> Nil, marked |-> FALSE, version |-> 0, record |-> Nil]

NoHeap == [b \in Blocks |-> Unset]
HeapOf(image) ==
    LET reached == Reached(image, Entry)
    IN [b \in Blocks |-> IF b \in reached THEN NewNode(LinksOf(image, b)) ELSE Unset]
FreeBlocks == {b \in Blocks : heap[b] = Unset}

InitWith(nodes, script) ==
    /\ OpenWith(FileOf(nodes), ContentsOf(FileOf(nodes)), script, NoLocals)
    /\ heap = HeapOf(FileOf(nodes))

IsLeaf(b) == heap[b].children = <<>>
IsTagged(b) == volatile[b].shape.tagged
IsUnderfull(b) == IsLeaf(b) /\ Len(PairsOf(volatile[b])) < A /\ heap[Entry].children # <<b>>
NeedsRepair(b) == IsTagged(b) \/ IsUnderfull(b)

Leaf(t) == heap[local[t].node]
Words(t) == volatile[local[t].node]
AtLeaf(t) == [NoLocals EXCEPT !.node = local[t].node]
Stored(t) == After(call[t], local[t].value)
Answer(t, value) == Goto(t, "Return", [NoLocals EXCEPT !.value = value])

(***************************************************************************)
(* The search, for a key's leaf or for a target on the way to it.          *)
(***************************************************************************)

Search(t, key, target, value) ==
    Goto(t, "ReadChild", [NoLocals EXCEPT !.key = key, !.parent = Entry, !.target = target, !.value = value])

\* A thread that owes no more repairs.
Repaired(t) == IF t = Store THEN Goto(t, "FindRepair", NoLocals) ELSE Answer(t, local[t].value)

Call(t) == Calls(t) /\ Search(t, call'[t][2], Unset, Unset) /\ UNCHANGED heap

Return(t) ==
    /\ Returns(t)
    /\ Goto(t, "Call", [NoLocals EXCEPT !.eliminated = local[t].eliminated])
    /\ UNCHANGED heap

ChildIndex(t) == IndexOf(volatile[local[t].parent], local[t].key)

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ Goto(t, "AwaitUnmarked", [local[t] EXCEPT !.node = heap[local[t].parent].children[ChildIndex(t)]])
    /\ UNCHANGED <<medium, heap, outside>>

AwaitUnmarked(t) ==
    /\ pc[t] = "AwaitUnmarked"
    /\ heap[local[t].parent].unflushed # local[t].node
    /\ LET l == local[t]
       IN IF l.node = l.target THEN Proceeds(t, "LockAbove")
          ELSE IF IsLeaf(l.node) /\ l.target # Unset THEN Repaired(t)
          ELSE IF IsLeaf(l.node) THEN Goto(t, IF call[t][1] = "put" THEN "Lock" ELSE "ReadVersion", AtLeaf(t))
          ELSE Goto(t, "ReadChild", [l EXCEPT !.parent = l.node, !.node = Unset,
                                              !.grandparent = IF l.target = Unset THEN Unset ELSE l.parent])
    /\ UNCHANGED <<medium, heap, outside>>

(***************************************************************************)
(* The double collect. An update of the p-Elim-ABtree tries it once.       *)
(***************************************************************************)

MayBeEliminated(t) == Eliminates /\ call[t][1] # "get"

ReadVersion(t) ==
    /\ pc[t] = "ReadVersion"
    /\ IF Leaf(t).version % 2 = 0 THEN Goto(t, "ReadValue", [local[t] EXCEPT !.version = Leaf(t).version])
       ELSE MayBeEliminated(t) /\ Proceeds(t, "ReadStart")
    /\ UNCHANGED <<medium, heap, outside>>

ReadValue(t) ==
    /\ pc[t] = "ReadValue"
    /\ Goto(t, "Validate", [local[t] EXCEPT !.value = ValueIn(Words(t), Key(t))])
    /\ UNCHANGED <<medium, heap, outside>>

Validate(t) ==
    /\ pc[t] = "Validate"
    /\ LET unchanged == Leaf(t).version = local[t].version
       IN IF unchanged /\ ~Writes(call[t], local[t].value) THEN Answer(t, local[t].value)
          ELSE Goto(t, IF MayBeEliminated(t) THEN "ReadStart" ELSE IF unchanged THEN "Lock" ELSE "ReadVersion",
                    AtLeaf(t))
    /\ UNCHANGED <<medium, heap, outside>>

(***************************************************************************)
(* The leaf's lock, and elimination.                                       *)
(***************************************************************************)

\* With it comes the Java's ReadCurrent, since nobody else can write the leaf.
TakeLeaf(t) ==
    LET current == ValueIn(Words(t), Key(t))
        slots == SlotsOf(Words(t), IF current = Nil THEN Nil ELSE Key(t))
        l == [AtLeaf(t) EXCEPT !.value = current]
    IN /\ heap' = [heap EXCEPT ![l.node].lock = t]
       /\ IF Leaf(t).marked THEN Goto(t, "Unlock", AtLeaf(t))
          ELSE IF ~Writes(call[t], current) THEN Goto(t, "Unlock", l)
          ELSE IF slots = {} THEN Search(t, Key(t), l.node, Nil)
          ELSE Goto(t, "BeginChange", [l EXCEPT !.slot = Min(slots)])

Lock(t) == pc[t] = "Lock" /\ Leaf(t).lock = Nil /\ TakeLeaf(t) /\ UNCHANGED <<medium, outside>>

\* A call that has no answer has met a replaced node, and starts again.
Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ heap' = [heap EXCEPT ![local[t].node].lock = Nil]
    /\ LET l == local[t]
       IN IF l.value = Unset THEN Search(t, Key(t), Unset, Unset)
          ELSE IF l.slot # Unset /\ Stored(t) = Nil /\ IsUnderfull(l.node) THEN Search(t, Key(t), l.node, l.value)
          ELSE Answer(t, l.value)
    /\ UNCHANGED <<medium, outside>>

ReadStart(t) ==
    /\ pc[t] = "ReadStart"
    /\ Goto(t, "ReadRecord", [local[t] EXCEPT !.version = Leaf(t).version])
    /\ UNCHANGED <<medium, heap, outside>>

\* What the record lets t answer: the key's value on a side of the change where t would not write.
Eliminations(t) ==
    LET record == Leaf(t).record
    IN IF record = Nil \/ record.key # Key(t) \/ local[t].version > record.version THEN {}
       ELSE {value \in record.sides : ~Writes(call[t], value)}

\* One step for the Java's AwaitVersion, ReadRecord and ValidateRecord. A record may have lost a
\* value, so a call may go on to the lock even so.
ReadRecord(t) ==
    /\ pc[t] = "ReadRecord"
    /\ Leaf(t).version % 2 = 0
    /\ \/ \E value \in Eliminations(t) :
             Goto(t, "Return", [NoLocals EXCEPT !.value = value, !.eliminated = TRUE])
       \/ Proceeds(t, "TryLock")
    /\ UNCHANGED <<medium, heap, outside>>

TryLock(t) ==
    /\ pc[t] = "TryLock"
    /\ IF Leaf(t).lock = Nil THEN TakeLeaf(t) ELSE Proceeds(t, "ReadRecord") /\ UNCHANGED heap
    /\ UNCHANGED <<medium, outside>>

(***************************************************************************)
(* A change in place. An insert writes the value and then the key, an      *)
(* overwrite only the value, and a delete only the key.                    *)
(***************************************************************************)

\* It publishes the record too.
BeginChange(t) ==
    /\ pc[t] = "BeginChange"
    /\ LET record == [key |-> Key(t), version |-> Leaf(t).version + 1, sides |-> {local[t].value, Stored(t)}]
       IN heap' = [heap EXCEPT ![local[t].node].version = @ + 1,
                               ![local[t].node].record = IF Eliminates THEN record ELSE Nil]
    /\ Proceeds(t, IF Stored(t) = Nil THEN "WriteKey" ELSE "WriteValue")
    /\ UNCHANGED <<medium, outside>>

WriteValue(t) ==
    /\ pc[t] = "WriteValue"
    /\ Write(local[t].node, ValueWord[local[t].slot] :> Stored(t))
    /\ Proceeds(t, "FlushValue")
    /\ UNCHANGED <<heap, outside>>

FlushValue(t) ==
    /\ pc[t] = "FlushValue"
    /\ Flush(local[t].node, ValueWord[local[t].slot])
    /\ Proceeds(t, IF local[t].value = Nil THEN "WriteKey" ELSE "EndChange")
    /\ UNCHANGED <<heap, outside>>

WriteKey(t) ==
    /\ pc[t] = "WriteKey"
    /\ Write(local[t].node, KeyWord[local[t].slot] :> IF Stored(t) = Nil THEN Nil ELSE Key(t))
    /\ Proceeds(t, "FlushKey")
    /\ UNCHANGED <<heap, outside>>

FlushKey(t) ==
    /\ pc[t] = "FlushKey"
    /\ Flush(local[t].node, KeyWord[local[t].slot])
    /\ Proceeds(t, "EndChange")
    /\ UNCHANGED <<heap, outside>>

EndChange(t) ==
    /\ pc[t] = "EndChange"
    /\ heap' = [heap EXCEPT ![local[t].node].version = @ + 1]
    /\ Proceeds(t, "Unlock")
    /\ UNCHANGED <<medium, outside>>
=============================================================================
