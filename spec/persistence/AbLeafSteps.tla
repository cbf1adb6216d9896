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
             version |-> Unset, even |-> Unset, value |-> Unset, slot |-> Unset, locks |-> Unset, taken |-> Unset,
             drafts |-> Unset, old |-> Unset, owed |-> Unset, queue |-> Unset, eliminated |-> Unset]

\* `low` is the least key of the node's range.
NewNode(low, children) == [low |-> low, children |-> children, unflushed |-> Nil, lock |-> Nil,
                           marked |-> FALSE, version |-> 0, record |-> Nil]

NoHeap == [b \in Blocks |-> Unset]
NodesOf(image) == Walk(image, Entry, 1, 1)
HeapOf(image) ==
    LET nodes == Range(NodesOf(image))
    IN [b \in Blocks |-> IF \E n \in nodes : n[1] = b
                         THEN NewNode((CHOOSE n \in nodes : n[1] = b)[2], LinksOf(image, b)) ELSE Unset]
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

Search(t, key) == Goto(t, "ReadChild", [NoLocals EXCEPT !.key = key, !.parent = Entry])

Seek(t, target, value, queue) ==
    Goto(t, "ReadChild", [NoLocals EXCEPT !.key = heap[target].low, !.parent = Entry, !.target = target,
                                          !.value = value, !.queue = queue])

\* Goes on to repair this node, if it is not Unset. Recovery puts it at the back of its queue.
Owe(t, node) ==
    IF t = Store
    THEN Goto(t, "FindRepair", [NoLocals EXCEPT !.queue = local[t].queue \o IF node = Unset THEN <<>> ELSE <<node>>])
    ELSE IF node = Unset THEN Answer(t, local[t].value) ELSE Seek(t, node, local[t].value, Unset)

\* A repair that meets a tag searches again, until the tag is gone. If no thread is going to remove
\* it then this is not enabled, so that TLC shows the endless search as a deadlock.
WaitFor(t, tag) ==
    /\ t = Store \/ heap[tag].marked \/ \E u \in Threads : tag \in {local[u].target, local[u].owed}
    /\ Owe(t, local[t].target)

LockAll(t, nodes) == Goto(t, "LockNext", [local[t] EXCEPT !.node = local[t].target, !.locks = nodes, !.taken = 0])

\* Only a split comes with its target's lock. In the Java a split under two tags waits too.
AtTarget(t) ==
    LET l == local[t]
    IN IF heap[l.target].lock = t THEN LockAll(t, <<l.parent>>)
       ELSE IF IsTagged(l.parent) THEN WaitFor(t, l.parent)
       ELSE IF IsTagged(l.target) THEN LockAll(t, <<l.target, l.parent, l.grandparent>>)
       ELSE Proceeds(t, "ReadSibling")

AtSibling(t) ==
    IF IsTagged(local[t].node) THEN WaitFor(t, local[t].node) ELSE LockAll(t, local[t].locks)

Call(t) == Calls(t) /\ Search(t, call'[t][2]) /\ UNCHANGED heap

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
       IN IF l.node = l.target THEN AtTarget(t)
          ELSE IF l.locks # Unset THEN AtSibling(t)
          ELSE IF IsLeaf(l.node) /\ l.target # Unset THEN Owe(t, Unset)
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
          ELSE IF slots = {} THEN Seek(t, l.node, Nil, Unset)
          ELSE Goto(t, "BeginChange", [l EXCEPT !.slot = Min(slots)])

Lock(t) == pc[t] = "Lock" /\ Leaf(t).lock = Nil /\ TakeLeaf(t) /\ UNCHANGED <<medium, outside>>

\* A call that has no answer has met a replaced node, and starts again.
Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ heap' = [heap EXCEPT ![local[t].node].lock = Nil]
    /\ LET l == local[t]
       IN IF l.value = Unset THEN Search(t, Key(t))
          ELSE Owe(t, IF l.slot # Unset /\ Stored(t) = Nil /\ IsUnderfull(l.node) THEN l.node ELSE l.owed)
    /\ UNCHANGED <<medium, outside>>

ReadStart(t) ==
    /\ pc[t] = "ReadStart"
    /\ Goto(t, "AwaitVersion", [local[t] EXCEPT !.version = Leaf(t).version])
    /\ UNCHANGED <<medium, heap, outside>>

AwaitVersion(t) ==
    /\ pc[t] = "AwaitVersion"
    /\ Leaf(t).version % 2 = 0
    /\ Goto(t, "ReadRecord", [local[t] EXCEPT !.even = Leaf(t).version])
    /\ UNCHANGED <<medium, heap, outside>>

\* What the record lets t answer: the key's value on a side of the change where t would not write.
Eliminations(t) ==
    LET record == Leaf(t).record
    IN IF record = Nil \/ record.key # Key(t) \/ local[t].version > record.version THEN {}
       ELSE {value \in record.sides : ~Writes(call[t], value)}

\* A record may have lost a value, so a call may get no answer even so.
ReadRecord(t) ==
    /\ pc[t] = "ReadRecord"
    /\ \E value \in Eliminations(t) \cup {Unset} : Goto(t, "ValidateRecord", [local[t] EXCEPT !.value = value])
    /\ UNCHANGED <<medium, heap, outside>>

ValidateRecord(t) ==
    /\ pc[t] = "ValidateRecord"
    /\ LET l == local[t]
       IN IF Leaf(t).version # l.even THEN Goto(t, "AwaitVersion", [l EXCEPT !.even = Unset, !.value = Unset])
          ELSE IF l.value = Unset THEN Goto(t, "TryLock", [l EXCEPT !.even = Unset])
          ELSE Goto(t, "Return", [NoLocals EXCEPT !.value = l.value, !.eliminated = TRUE])
    /\ UNCHANGED <<medium, heap, outside>>

TryLock(t) ==
    /\ pc[t] = "TryLock"
    /\ IF Leaf(t).lock = Nil THEN TakeLeaf(t) ELSE Proceeds(t, "AwaitVersion") /\ UNCHANGED heap
    /\ UNCHANGED <<medium, outside>>

(***************************************************************************)
(* A change in place. An insert writes the value and then the key, an      *)
(* overwrite only the value, and a delete only the key.                    *)
(***************************************************************************)

FirstWrite(t) == IF Stored(t) = Nil THEN "WriteKey" ELSE "WriteValue"

BeginChange(t) ==
    /\ pc[t] = "BeginChange"
    /\ heap' = [heap EXCEPT ![local[t].node].version = @ + 1]
    /\ Proceeds(t, IF Eliminates THEN "Publish" ELSE FirstWrite(t))
    /\ UNCHANGED <<medium, outside>>

Publish(t) ==
    /\ pc[t] = "Publish"
    /\ heap' = [heap EXCEPT ![local[t].node].record =
                               [key |-> Key(t), version |-> Leaf(t).version, sides |-> {local[t].value, Stored(t)}]]
    /\ Proceeds(t, FirstWrite(t))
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
