----------------------------- MODULE Elimination -----------------------------
(***************************************************************************)
(* The step spec of both (a,b)-trees: calls, the search that joins the     *)
(* steps at a leaf to those of rebalancing, and the invariants.            *)
(* EliminationIsAtomic.tla has the refinement of the atomic map.           *)
(***************************************************************************)
EXTENDS LeafSteps, RebalancingSteps

Call(t) ==
    /\ pc[t] = "Call"
    /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) : call' = [call EXCEPT ![t] = c]
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ Search(t, NoLocals)
    /\ UNCHANGED heap

SeeksNode(t) == local[t].grandparent # Unset
NextChild(t) == ChildFor(local[t].parent, IF SeeksNode(t) THEN Low(Target(t)) ELSE Key(t))

\* Figure 2's search. It takes no lock and validates nothing, so it may walk through replaced nodes.
ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ \E child \in {NextChild(t)} :
          IF SeeksNode(t) THEN SeekTarget(t, child)
          ELSE IF IsLeaf(child) THEN Goto(t, OnArrival(t), [NoLocals EXCEPT !.leaf = child])
          ELSE Goto(t, "ReadChild", [NoLocals EXCEPT !.parent = child])
    /\ UNCHANGED <<heap, call, todo>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ Goto(t, "Call", NoLocals)
    /\ UNCHANGED <<heap, todo>>

\* An action is one shared access of the Java, but for these. A node's lock is taken to be atomic,
\* with its queue of waiters, which Lincheck checks. Only the lock's holder writes the version. The
\* slots and the record are read and written while the version tells of any overlap.
\* Lock, LockNext accesses: locked, tail, next, first
\* TryLock, UnlockAll accesses: locked
\* BeginChange, EndChange accesses: version
\* ReadValue, WriteSlot accesses: used, prints0, keys, values
\* Publish accesses: recordKey, recordVersion, recordOverwrote, recordRemoved
\* ReadRecord accesses: recordKey, recordVersion, recordOverwrote, recordRemoved, used, prints0, keys, values
\*
\* The counts of restructurings are only for the checks.
\* Unwatched: counts

Step(t) ==
    \/ Call(t) \/ ReadChild(t) \/ ReadVersion(t) \/ ReadValue(t) \/ Validate(t) \/ Return(t)
    \/ ReadStart(t) \/ AwaitVersion(t) \/ ReadRecord(t) \/ ValidateRecord(t) \/ TryLock(t)
    \/ Lock(t) \/ ReadCurrent(t) \/ BeginChange(t) \/ Publish(t) \/ WriteSlot(t) \/ EndChange(t)
    \/ Unlock(t)
    \/ ReadSibling(t) \/ LockNext(t) \/ Link(t) \/ Mark(t) \/ UnlockAll(t)

AtRest == \A t \in Threads : pc[t] = "Call"
AllDone == AtRest /\ \A t \in Threads : todo[t] = <<>>

\* So that TLC takes any other state with no step for a deadlock.
Finished == AllDone /\ UNCHANGED vars

Next == (\E t \in Threads : Step(t)) \/ Finished

Moves(t) == pc'[t] # pc[t] \/ local'[t] # local[t]

\* This is WF_vars(Step(t)), for every step that changes anything moves its thread. TLC is slow to
\* find that Link is enabled, as it always is.
Fairness == \A t \in Threads : \/ []<><<Moves(t)>>_vars
                               \/ []<>(pc[t] # "Link" /\ ~ENABLED <<Step(t)>>_vars)

(***************************************************************************)
(* What must hold. A counterexample quotes the comment above its property. *)
(***************************************************************************)

\* A leaf changes only while it is in the tree, and locked by the thread that changes it.
ChangesOnlyTheOwner ==
    \A t \in Threads : pc[t] \in {"ReadCurrent", "BeginChange", "Publish", "WriteSlot", "EndChange"} =>
        Leaf(t).lock = t /\ local[t].leaf = Owner(Key(t))

\* A thread links new nodes only in place of nodes that are in the tree, and that it has locked.
\* With their holder they are at most four.
ReplacesOnlyTheTree ==
    \A t \in Threads : pc[t] = "Link" =>
        LET old == Old(t)
        IN /\ Holder(t) \in Subtree(Entry)
           /\ Cardinality(old) <= 3
           /\ \A n \in old \cup {Holder(t)} : heap[n].lock = t
           /\ \A n \in old : \E p \in old \cup {Holder(t)} : ~IsLeaf(p) /\ n \in Range(heap[p].children)

\* A thread that is about to read a node's sibling stands at a parent with a second child.
SiblingExists == \A t \in Threads : pc[t] = "ReadSibling" => Size(local[t].parent) >= 2

Tiled(n) ==
    IF IsLeaf(n) THEN Present(heap[n].entries) \subseteq Low(n)..High(n)
    ELSE LET children == heap[n].children
         IN /\ Low(children[1]) = Low(n) /\ High(Last(children)) = High(n)
            /\ \A i \in 2..Len(children) : Low(children[i]) = High(children[i - 1]) + 1

\* The depths of the leaves below a node. A tagged node does not count.
RECURSIVE Depths(_)
Depths(n) ==
    IF IsLeaf(n) THEN {0}
    ELSE {d + (IF IsTagged(n) THEN 0 ELSE 1) : d \in UNION {Depths(c) : c \in Range(heap[n].children)}}

Relaxed == /\ Cardinality(Depths(Entry)) = 1
           /\ \A n \in Subtree(Entry) : Tiled(n) /\ Size(n) <= B /\ (IsTagged(n) => Size(n) = 2)

\* After each Link, no node is larger than b, ranges tile, a tagged node has two children, and but
\* for those the leaves are level.
StaysRelaxed == (\E t \in Threads : pc[t] = "Mark") => Relaxed

\* When no call is running, it is a strict (a,b)-tree, and nothing in it is locked or marked.
WholeAtRest ==
    AtRest => /\ Relaxed
              /\ \A n \in Subtree(Entry) :
                    /\ ~NeedsRepair(n) /\ ~heap[n].marked /\ heap[n].lock = Nil
                    /\ IsLeaf(n) => heap[n].version % 2 = 0 /\ heap[n].record.version < heap[n].version

\* If no thread that can go on is stopped for ever, every call returns.
Termination == <>AllDone
=============================================================================
