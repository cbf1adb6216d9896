-------------------------- MODULE PersistentAbTree --------------------------
(***************************************************************************)
(* The p-OCC-ABtree and the p-Elim-ABtree (Section 5), with one action for *)
(* each write and each flush, and a crash at any step. This module has the *)
(* crashes and recovery, and those that it extends have the calls.         *)
(*                                                                         *)
(* The root never splits as an inner node, so but for tags it is the only  *)
(* one. Elimination.tla has trees of any height.                           *)
(* A wait is an action that is not enabled.                                *)
(***************************************************************************)
EXTENDS AbReplacingSteps

WriteBack == WritesBack /\ UNCHANGED heap
PowerCut == Crashes("ReadTree", NoLocals) /\ LoseUnflushed /\ heap' = NoHeap
Kill == volatile # persistent /\ Crashes("ReadTree", NoLocals) /\ UNCHANGED medium /\ heap' = NoHeap

\* One step, since it runs alone and writes nothing.
ReadTree ==
    /\ pc[Store] = "ReadTree"
    /\ IF IsSound(volatile, Entry, Keys)
       THEN LET found == NodesOf(volatile)
            IN /\ heap' = HeapOf(volatile)
               /\ Goto(Store, "FlushAll", [NoLocals EXCEPT !.queue = [i \in DOMAIN found |-> found[i][1]]])
       ELSE Proceeds(Store, "Refuse") /\ UNCHANGED heap
    /\ UNCHANGED <<medium, outside>>

FlushAll ==
    /\ pc[Store] = "FlushAll"
    /\ FlushFileAndForget(FreeBlocks)
    /\ Proceeds(Store, "FindRepair")
    /\ UNCHANGED <<heap, outside>>

\* The threads that owed these repairs are gone. One that has to wait goes to the back of the queue.
FindRepair ==
    /\ pc[Store] = "FindRepair"
    /\ LET owed == SelectSeq(local[Store].queue, NeedsRepair)
       IN IF owed = <<>> THEN Goto(Store, "Open", NoLocals) ELSE Seek(Store, Head(owed), Unset, Tail(owed))
    /\ UNCHANGED <<medium, heap, outside>>

Open == pc[Store] = "Open" /\ Opens(ContentsOf(volatile)) /\ UNCHANGED heap

Finished == AllDone /\ UNCHANGED vars

\* An action is one shared access of the Java, but for these. A lock reads before its CAS, and its
\* waiters queue. Only the lock's holder writes the version. The slots and the record are read and
\* written while the version tells of any overlap. A thread's unlocks could as well come together.
\* Lock, LockNext accesses: locked, tail, first, next
\* TryLock, UnlockAll accesses: locked
\* BeginChange, EndChange, AwaitVersion accesses: version
\* ReadValue accesses: used, chunks
\* Publish accesses: recordKey, recordVersion, recordOverwrote, recordRemoved
\* ReadRecord accesses: recordKey, recordVersion, recordOverwrote, recordRemoved, used, chunks
\*
\* `used` repeats which key words are not Nil, and catches up before the version is even again. The
\* gate and the free blocks are in BlockReuse.tla, and the other `counts` are only for the checks.
\* Unwatched: used in insert, used in delete, counts, epoch, low, backlogged
Step(t) ==
    \/ Call(t) \/ ReadChild(t) \/ AwaitUnmarked(t) \/ ReadVersion(t) \/ ReadValue(t) \/ Validate(t)
    \/ ReadStart(t) \/ AwaitVersion(t) \/ ReadRecord(t) \/ ValidateRecord(t) \/ TryLock(t)
    \/ Lock(t) \/ Unlock(t) \/ Return(t)
    \/ BeginChange(t) \/ Publish(t) \/ WriteValue(t) \/ FlushValue(t) \/ WriteKey(t) \/ FlushKey(t) \/ EndChange(t)
    \/ ReadSibling(t) \/ LockNext(t) \/ WriteNode(t) \/ FlushNode(t)
    \/ MarkLink(t) \/ Link(t) \/ WriteLink(t) \/ FlushLink(t) \/ Unmark(t) \/ Mark(t) \/ UnlockAll(t)

Next == \/ \E t \in Actors : Step(t)
        \/ WriteBack \/ PowerCut \/ Kill
        \/ ReadTree \/ FlushAll \/ FindRepair \/ Open
        \/ Finished

\* When no call is under way no node is tagged or underfull, not even one that a crash left.
BalancedAtRest == AllDone => \A b \in Reached(volatile, Entry) : ~NeedsRepair(b)
=============================================================================
