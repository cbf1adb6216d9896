-------------------------- MODULE PersistentAbTree --------------------------
(***************************************************************************)
(* The p-OCC-ABtree and the p-Elim-ABtree (Section 5), with one action for *)
(* each write and each flush, and a crash at any step. This module has the *)
(* crashes and recovery, and those that it extends have the calls.         *)
(*                                                                         *)
(* What does not touch the file is coarser than in Elimination.tla. The    *)
(* root never splits as an inner node, so but for tags it is the only one. *)
(* A wait is an action that is not enabled.                                *)
(***************************************************************************)
EXTENDS AbReplacingSteps

WriteBack == WritesBack /\ UNCHANGED heap
PowerCut == Crashes("ReadTree", NoLocals) /\ LoseUnflushed /\ heap' = NoHeap
Kill == volatile # persistent /\ Crashes("ReadTree", NoLocals) /\ UNCHANGED medium /\ heap' = NoHeap

\* One step, since it runs alone and writes nothing.
ReadTree ==
    /\ pc[Store] = "ReadTree"
    /\ IF IsSound(volatile, Entry, Keys) THEN heap' = HeapOf(volatile) /\ Proceeds(Store, "FlushAll")
       ELSE Proceeds(Store, "Refuse") /\ UNCHANGED heap
    /\ UNCHANGED <<medium, outside>>

FlushAll ==
    /\ pc[Store] = "FlushAll"
    /\ FlushFileAndForget(FreeBlocks)
    /\ Proceeds(Store, "FindRepair")
    /\ UNCHANGED <<heap, outside>>

Broken == {b \in Reached(volatile, Entry) : NeedsRepair(b)}

\* The threads that owed these repairs are gone. The Java tries them in turn, until one need not wait.
FindRepair ==
    /\ pc[Store] = "FindRepair"
    /\ IF Broken = {} THEN Proceeds(Store, "Open")
       ELSE LET tags == {b \in Broken : IsTagged(b)}
                highest == {b \in tags : \A above \in tags : b \notin Range(heap[above].children)}
            IN \E b \in IF tags = {} THEN Broken ELSE highest :
                  Search(Store, Min({k \in Keys : LeafFor(volatile, Entry, k) \in Reached(volatile, b)}), b, Unset)
    /\ UNCHANGED <<medium, heap, outside>>

Open == pc[Store] = "Open" /\ Opens(ContentsOf(volatile)) /\ UNCHANGED heap

Finished == AllDone /\ UNCHANGED vars

Step(t) ==
    \/ Call(t) \/ ReadChild(t) \/ AwaitUnmarked(t) \/ ReadVersion(t) \/ ReadValue(t) \/ Validate(t)
    \/ Lock(t) \/ ReadStart(t) \/ ReadRecord(t) \/ TryLock(t) \/ Unlock(t) \/ Return(t)
    \/ BeginChange(t) \/ WriteValue(t) \/ FlushValue(t) \/ WriteKey(t) \/ FlushKey(t) \/ EndChange(t)
    \/ LockAbove(t) \/ WriteNode(t) \/ FlushNode(t)
    \/ MarkLink(t) \/ Link(t) \/ WriteLink(t) \/ FlushLink(t) \/ Unmark(t) \/ Mark(t)

Next == \/ \E t \in Actors : Step(t)
        \/ WriteBack \/ PowerCut \/ Kill
        \/ ReadTree \/ FlushAll \/ FindRepair \/ Open
        \/ Finished

\* When no call is under way no node is tagged or underfull, not even one that a crash left.
BalancedAtRest == AllDone => Broken = {}
=============================================================================
