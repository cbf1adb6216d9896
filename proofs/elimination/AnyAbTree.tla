----------------------------- MODULE AnyAbTree -----------------------------
(***************************************************************************)
(* Both (a,b)-trees, in the form that AbTreeProof.tla proves. The steps    *)
(* are those of Elimination.tla, one for one: the same locks, marks,       *)
(* versions, records and torn reads. TreeRefinement.tla has the mapping.   *)
(*                                                                         *)
(* What is left out is the sizes of nodes. Wherever the step spec decides  *)
(* by a size, this one may do either: any insert may split its leaf, at    *)
(* any key, and a call that has its answer may repair any nodes.           *)
(***************************************************************************)
EXTENDS Integers, TLC

CONSTANTS Threads, MaxKey, Values, Nil,
          Eliminates,     \* TRUE for the Elim-ABtree
          Nodes,          \* all the nodes that could ever be made
          Entry,          \* the one above the root
          Leaves, Tags,   \* those that are leaves, and those that are tagged inner nodes
          low, high       \* the range of keys that each has for all its life

VARIABLES made,      \* the nodes that have ever been linked, which have the next six fields
          children,  \* an inner node's children, whose ranges give their order
          entries,   \* a leaf's value for each key of its range
          lock, marked, version, record,
          pc, call, local

fields == <<made, children, entries, lock, marked, version, record>>
vars == <<fields, pc, call, local>>

Keys == 0..MaxKey
Results == Values \cup {Nil}

\* Only for its calls, and what each does to its key.
Atomic == INSTANCE AtomicMap WITH Pending <- Nil, map <- Nil, answer <- Nil

IsLeaf(n) == n \in Leaves
IsTagged(n) == n \in Tags
IsRoot(n) == low[n] = 0 /\ high[n] = MaxKey
Has(n, k) == low[n] <= k /\ k <= high[n]
SameRange(m, n) == low[m] = low[n] /\ high[m] = high[n]

NoRecord == [key |-> 0, version |-> -1, overwrote |-> FALSE, removed |-> Nil]
NoAnswer == "no answer"

\* A local variable for a node holds Entry while it is not in use.
NoLocals == [parent      |-> Entry,  \* the inner node where a search stands
             grandparent |-> Entry,  \* the one before that, in a search for a node
             target      |-> Entry,  \* the node that is sought
             leaf        |-> Entry,  \* where the search for the call's key ended
             version     |-> 0,      \* the version against which a read is validated
             start       |-> 0,      \* the version on entering lockOrElim
             value       |-> Nil,    \* the value that was read
             settled     |-> FALSE,  \* whether that is the one to return
             locks       |-> <<Entry, Entry, Entry, Entry>>,  \* the nodes of a rebalancing step
             taken       |-> 0]      \* how far along them it has come

Goto(t, label, locals) == pc' = [pc EXCEPT ![t] = label] /\ local' = [local EXCEPT ![t] = locals]

Key(t) == Atomic!KeyOf(call[t])
Leaf(t) == local[t].leaf
Writes(t, current) == Atomic!Writes(call[t], current)
Stored(t) == Atomic!After(call[t], local[t].value)

\* The empty tree: one leaf.
Init == \E root \in Leaves :
    /\ IsRoot(root)
    /\ made = {Entry, root}
    /\ children = [n \in made |-> IF n = Entry THEN {root} ELSE {}]
    /\ entries = [n \in made |-> [k \in Keys |-> Nil]]
    /\ lock = [n \in made |-> Nil]
    /\ marked = [n \in made |-> FALSE]
    /\ version = [n \in made |-> 0]
    /\ record = [n \in made |-> NoRecord]
    /\ pc = [t \in Threads |-> "Call"]
    /\ call = [t \in Threads |-> Nil]
    /\ local = [t \in Threads |-> NoLocals]

(***************************************************************************)
(* A call, and its search for a leaf, which locks and validates nothing.   *)
(***************************************************************************)

Call(t) ==
    /\ pc[t] = "Call"
    /\ \E c \in Atomic!Calls : call' = [call EXCEPT ![t] = c]
    /\ Goto(t, "ReadChild", NoLocals)
    /\ UNCHANGED fields

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ \E c \in children[local[t].parent] :
          /\ Has(c, Key(t))
          /\ IF IsLeaf(c)
             THEN \E next \in {"ReadVersion", "Lock"} : Goto(t, next, [NoLocals EXCEPT !.leaf = c])
             ELSE Goto(t, "ReadChild", [NoLocals EXCEPT !.parent = c])
    /\ UNCHANGED <<fields, call>>

Settled(t) == [NoLocals EXCEPT !.value = local[t].value, !.settled = TRUE]
Answer(t) == Goto(t, "Return", Settled(t))

\* Goes on to repair any node at all, or returns.
Repair(t) ==
    \E n \in made : Goto(t, IF n = Entry THEN "Return" ELSE "SeekTarget", [Settled(t) EXCEPT !.target = n])

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ Goto(t, "Call", NoLocals)
    /\ UNCHANGED fields

(***************************************************************************)
(* The double collect.                                                     *)
(***************************************************************************)

\* A read that overlaps one of these writes can give anything.
Torn(t, writes) == lock[Leaf(t)] # Nil /\ pc[lock[Leaf(t)]] \in writes

Unchanged(t) == version[Leaf(t)] = local[t].version
AtLeaf(t) == [NoLocals EXCEPT !.leaf = Leaf(t)]
AfterTornSearch(t) == IF Eliminates /\ call[t][1] # "get" THEN "ReadStart" ELSE "ReadVersion"

ReadVersion(t) ==
    /\ pc[t] = "ReadVersion"
    /\ IF version[Leaf(t)] % 2 = 1 THEN Goto(t, AfterTornSearch(t), local[t])
       ELSE Goto(t, "ReadValue", [local[t] EXCEPT !.version = version[Leaf(t)]])
    /\ UNCHANGED <<fields, call>>

ReadValue(t) ==
    /\ pc[t] = "ReadValue"
    /\ \E value \in Results :
          /\ ~Torn(t, {"WriteSlot"}) => value = entries[Leaf(t)][Key(t)]
          /\ Goto(t, "Validate", [local[t] EXCEPT !.value = value])
    /\ UNCHANGED <<fields, call>>

Validate(t) ==
    /\ pc[t] = "Validate"
    /\ IF ~Unchanged(t) THEN Goto(t, AfterTornSearch(t), AtLeaf(t))
       ELSE IF ~Writes(t, local[t].value) THEN Answer(t)
       ELSE Goto(t, IF Eliminates THEN "ReadStart" ELSE "Lock", AtLeaf(t))
    /\ UNCHANGED <<fields, call>>

(***************************************************************************)
(* A leaf's lock, and lockOrElim.                                          *)
(***************************************************************************)

TakeLeaf(t) ==
    /\ lock' = [lock EXCEPT ![Leaf(t)] = t]
    /\ Goto(t, IF marked[Leaf(t)] THEN "Unlock" ELSE "ReadCurrent", AtLeaf(t))

Lock(t) ==
    /\ pc[t] = "Lock"
    /\ lock[Leaf(t)] = Nil
    /\ TakeLeaf(t)
    /\ UNCHANGED <<made, children, entries, marked, version, record, call>>

Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ lock' = [lock EXCEPT ![Leaf(t)] = Nil]
    /\ IF local[t].settled THEN Repair(t) ELSE Goto(t, "ReadChild", NoLocals)
    /\ UNCHANGED <<made, children, entries, marked, version, record, call>>

ReadStart(t) ==
    /\ pc[t] = "ReadStart"
    /\ Goto(t, "AwaitVersion", [local[t] EXCEPT !.start = version[Leaf(t)]])
    /\ UNCHANGED <<fields, call>>

AwaitVersion(t) ==
    /\ pc[t] = "AwaitVersion"
    /\ version[Leaf(t)] % 2 = 0
    /\ Goto(t, "ReadRecord", [local[t] EXCEPT !.version = version[Leaf(t)]])
    /\ UNCHANGED <<fields, call>>

C1(t) == local[t].start <= record[Leaf(t)].version

\* Whether the record, with the slot, shows this value on one side of its change.
Shows(t, value) ==
    LET r == record[Leaf(t)]
    IN IF value = Nil THEN ~r.overwrote ELSE value \in {r.removed, entries[Leaf(t)][Key(t)]}

\* A call is free not to use a record.
ReadRecord(t) ==
    /\ pc[t] = "ReadRecord"
    /\ \E value \in Results \cup {NoAnswer} :
          /\ value # NoAnswer /\ ~Torn(t, {"Publish", "WriteSlot"}) =>
                C1(t) /\ record[Leaf(t)].key = Key(t) /\ Shows(t, value) /\ ~Writes(t, value)
          /\ Goto(t, "ValidateRecord", [local[t] EXCEPT !.value = value])
    /\ UNCHANGED <<fields, call>>

ValidateRecord(t) ==
    /\ pc[t] = "ValidateRecord"
    /\ IF Unchanged(t) /\ local[t].value # NoAnswer THEN Answer(t)
       ELSE Goto(t, IF Unchanged(t) THEN "TryLock" ELSE "AwaitVersion",
                 [AtLeaf(t) EXCEPT !.start = local[t].start])
    /\ UNCHANGED <<fields, call>>

TryLock(t) ==
    /\ pc[t] = "TryLock"
    /\ IF lock[Leaf(t)] = Nil THEN TakeLeaf(t) ELSE Goto(t, "AwaitVersion", local[t]) /\ UNCHANGED lock
    /\ UNCHANGED <<made, children, entries, marked, version, record, call>>

(***************************************************************************)
(* A change in place.                                                      *)
(***************************************************************************)

ReadCurrent(t) ==
    /\ pc[t] = "ReadCurrent"
    /\ LET current == entries[Leaf(t)][Key(t)]
           locals == [AtLeaf(t) EXCEPT !.value = current]
       IN IF ~Writes(t, current) THEN Goto(t, "Unlock", [locals EXCEPT !.settled = TRUE])
          ELSE \/ current = Nil /\ Goto(t, "SeekTarget", [locals EXCEPT !.target = Leaf(t)])
               \/ Goto(t, "BeginChange", locals)
    /\ UNCHANGED <<fields, call>>

BeginChange(t) ==
    /\ pc[t] = "BeginChange"
    /\ version' = [version EXCEPT ![Leaf(t)] = @ + 1]
    /\ Goto(t, IF Eliminates THEN "Publish" ELSE "WriteSlot", local[t])
    /\ UNCHANGED <<made, children, entries, lock, marked, record, call>>

Publish(t) ==
    /\ pc[t] = "Publish"
    /\ \E removed \in {Nil, local[t].value} :
          record' = [record EXCEPT ![Leaf(t)] = [key |-> Key(t),
                                                 version |-> version[Leaf(t)],
                                                 overwrote |-> local[t].value # Nil /\ Stored(t) # Nil,
                                                 removed |-> removed]]
    /\ Goto(t, "WriteSlot", local[t])
    /\ UNCHANGED <<made, children, entries, lock, marked, version, call>>

WriteSlot(t) ==
    /\ pc[t] = "WriteSlot"
    /\ entries' = [entries EXCEPT ![Leaf(t)][Key(t)] = Stored(t)]
    /\ Goto(t, "EndChange", local[t])
    /\ UNCHANGED <<made, children, lock, marked, version, record, call>>

EndChange(t) ==
    /\ pc[t] = "EndChange"
    /\ version' = [version EXCEPT ![Leaf(t)] = @ + 1]
    /\ Goto(t, "Unlock", [local[t] EXCEPT !.settled = TRUE])
    /\ UNCHANGED <<made, children, entries, lock, marked, record, call>>

(***************************************************************************)
(* Rebalancing. Each step has a list of four nodes. It replaces the first  *)
(* three, by a write to the last. A step with fewer repeats the first, and *)
(* begins to lock further along the list:                                  *)
(*                                                                         *)
(*     a split        <<leaf, leaf,  leaf,   parent>>       from the 4th   *)
(*     fixTagged      <<tag,  tag,   parent, grandparent>>  from the 2nd   *)
(*     fixUnderfull   <<left, right, parent, grandparent>>  from the 1st   *)
(***************************************************************************)

First(t) == local[t].locks[1]
Second(t) == local[t].locks[2]
Upper(t) == local[t].locks[3]
Holder(t) == local[t].locks[4]
Old(t) == {First(t), Second(t), Upper(t)}

\* A splitting insert still has its leaf, and that leaf's lock.
Splitting(t) == Leaf(t) # Entry
IsToLock(t, n) == n = Holder(t) \/ (~Splitting(t) /\ n \in Old(t))

LockAll(t, nodes, skipped) ==
    Goto(t, "LockNext", [local[t] EXCEPT !.locks = nodes, !.taken = skipped,
                                         !.parent = Entry, !.grandparent = Entry, !.target = Entry])

\* Where a search for a node goes on, having read this child. It is free to begin again, as a thread
\* does that waits for another's repair. Tags never change, and are looked at before any lock.
Seen(t, c) ==
    LET parent == local[t].parent
        found == c = local[t].target
        SeekFrom(n, above) == Goto(t, "SeekTarget", [local[t] EXCEPT !.parent = n, !.grandparent = above])
    IN \/ ~found /\ ~IsLeaf(c) /\ SeekFrom(c, parent)
       \/ (IF found THEN ~Splitting(t) ELSE IsLeaf(c)) /\ Repair(t)
       \/ found /\ Splitting(t) /\ SeekFrom(Entry, Entry)
       \/ found /\ Splitting(t) /\ LockAll(t, <<c, c, c, parent>>, 3)
       \/ /\ found /\ ~Splitting(t) /\ ~IsTagged(parent)
          /\ IF IsTagged(c) THEN LockAll(t, <<c, c, parent, local[t].grandparent>>, 1)
             ELSE Goto(t, "ReadSibling", local[t])

\* The step spec's ReadChild, in a search for a node.
SeekTarget(t) ==
    /\ pc[t] = "SeekTarget"
    /\ \E c \in children[local[t].parent] : Has(c, low[local[t].target]) /\ Seen(t, c)
    /\ UNCHANGED <<fields, call>>

ReadSibling(t) ==
    /\ pc[t] = "ReadSibling"
    /\ \/ Repair(t)
       \/ \E sibling \in children[local[t].parent] :
             LET node == local[t].target
                 left == IF low[node] < low[sibling] THEN node ELSE sibling
                 right == IF low[node] < low[sibling] THEN sibling ELSE node
             IN /\ Has(sibling, low[node] - 1) \/ Has(sibling, high[node] + 1)
                /\ ~IsTagged(sibling)
                /\ LockAll(t, <<left, right, local[t].parent, local[t].grandparent>>, 0)
    /\ UNCHANGED <<fields, call>>

NextLock(t) == CASE local[t].taken = 0 -> First(t)
                 [] local[t].taken = 1 -> Second(t)
                 [] local[t].taken = 2 -> Upper(t)
                 [] OTHER -> Holder(t)

\* With all its locks, a step looks at the marks and at nothing else. It is free to give up.
LockNext(t) ==
    /\ pc[t] = "LockNext"
    /\ lock[NextLock(t)] = Nil
    /\ lock' = [lock EXCEPT ![NextLock(t)] = t]
    /\ \E next \in {"LockNext", "Link", "UnlockAll"} :
          /\ next = "LockNext" <=> local[t].taken < 3
          /\ next = "Link" => \A n \in Old(t) \cup {Holder(t)} : IsToLock(t, n) => ~marked[n]
          /\ Goto(t, next, [local[t] EXCEPT !.taken = @ + 1])
    /\ UNCHANGED <<made, children, entries, marked, version, record, call>>

\* What is copied: the old nodes' other children, or the old leaves' entries and a split's insert.
IsOrphan(t, c) == c \notin Old(t) /\ \E n \in Old(t) : c \in children[n]
NewEntry(t, k) == IF Splitting(t) /\ k = Key(t) THEN Stored(t)
                  ELSE entries[IF Has(First(t), k) THEN First(t) ELSE Second(t)][k]

\* The contents of two siblings, or else of Upper, go into new nodes: left and right, which may be one.
Regroups(t) == First(t) # Second(t)
IsNewPart(t, n) == n \notin made /\ ~IsTagged(n) /\ (IsLeaf(n) <=> IsLeaf(First(t)))
IsLeft(t, n) == low[n] = low[IF Regroups(t) THEN First(t) ELSE Upper(t)] /\ IsNewPart(t, n)
IsRight(t, n) == high[n] = high[IF Regroups(t) THEN Second(t) ELSE Upper(t)] /\ IsNewPart(t, n)

\* A leaf is cut at any key, and an inner node after any child.
AreHalves(t, left, right) ==
    /\ high[left] + 1 = low[right]
    /\ IsLeaf(left) \/ \E c \in made : IsOrphan(t, c) /\ high[c] = high[left]

\* The node that takes Upper's place. A single part does so itself, unless it is a merge that leaves
\* the root other children. Above the halves of a split goes a tag, unless that is a new root.
IsTop(t, top, left, right) ==
    IF left = right /\ (Regroups(t) => IsRoot(left)) THEN top = left
    ELSE /\ SameRange(top, Upper(t)) /\ top \notin made \cup {left, right} /\ ~IsLeaf(top)
         /\ IsTagged(top) <=> ~Regroups(t) /\ ~IsRoot(top)

\* Makes the new nodes, which no other thread can see until the one write to the holder's link.
Replace(t, top, left, right) ==
    LET new == {top, left, right}
        ParentOf(c) == IF Has(left, low[c]) THEN left ELSE IF Has(right, low[c]) THEN right ELSE top
        IsChild(c, n) == IF c \in new THEN n = top /\ c # top ELSE IsOrphan(t, c) /\ n = ParentOf(c)
        Slot(n, k) == IF IsLeaf(n) /\ Has(n, k) THEN NewEntry(t, k) ELSE Nil
        With(field, initial) == [n \in made' |-> IF n \in new THEN initial ELSE field[n]]
    IN /\ made' = {n \in Nodes : n \in made \cup new}
       /\ children' = [n \in made' |-> IF n \in new THEN {c \in made' : IsChild(c, n)}
                                       ELSE IF n # Holder(t) THEN children[n]
                                       ELSE {c \in children[n] : ~Has(c, low[top])} \cup {top}]
       /\ entries' = [n \in made' |-> [k \in Keys |-> IF n \in new THEN Slot(n, k) ELSE entries[n][k]]]
       /\ lock' = With(lock, Nil)
       /\ marked' = With(marked, FALSE)
       /\ version' = With(version, 0)
       /\ record' = With(record, NoRecord)

\* The new nodes are any of these that have the right ranges and kinds.
LinkSomeOf(t, nodes) ==
    /\ pc[t] = "Link"
    /\ \E top, left, right \in nodes :
          /\ IsLeft(t, left) /\ IsRight(t, right) /\ (left # right => AreHalves(t, left, right))
          /\ IsTop(t, top, left, right)
          /\ Replace(t, top, left, right)
    /\ Goto(t, "Mark", [local[t] EXCEPT !.settled = TRUE])
    /\ UNCHANGED call

Link(t) == LinkSomeOf(t, Nodes)

Mark(t) ==
    /\ pc[t] = "Mark"
    /\ marked' = [n \in made |-> n \in Old(t) \/ marked[n]]
    /\ Goto(t, "UnlockAll", local[t])
    /\ UNCHANGED <<made, children, entries, lock, version, record, call>>

UnlockAll(t) ==
    /\ pc[t] = "UnlockAll"
    /\ lock' = [n \in made |-> IF IsToLock(t, n) THEN Nil ELSE lock[n]]
    /\ IF Splitting(t) THEN Goto(t, "Unlock", [local[t] EXCEPT !.locks = NoLocals.locks, !.taken = 0])
       ELSE Repair(t)
    /\ UNCHANGED <<made, children, entries, marked, version, record, call>>

(***************************************************************************)
(* The steps. Only Link changes the shape of the tree.                     *)
(***************************************************************************)

KeepsTheShape(t) ==
    \/ Call(t) \/ ReadChild(t) \/ ReadVersion(t) \/ ReadValue(t) \/ Validate(t) \/ Return(t)
    \/ Lock(t) \/ ReadStart(t) \/ AwaitVersion(t) \/ ReadRecord(t) \/ ValidateRecord(t) \/ TryLock(t)
    \/ ReadCurrent(t) \/ BeginChange(t) \/ Publish(t) \/ WriteSlot(t) \/ EndChange(t) \/ Unlock(t)
    \/ SeekTarget(t) \/ ReadSibling(t) \/ LockNext(t) \/ Mark(t) \/ UnlockAll(t)

Step(t) == KeepsTheShape(t) \/ Link(t)

\* This is Init /\ [][\E t \in Threads : Step(t)]_vars, in a form that spares TLC from trying all nodes.
TreeSpec ==
    Init /\ [][\E t \in Threads : KeepsTheShape(t) \/ LinkSomeOf(t, (made' \ made) \cap Nodes)]_vars
=============================================================================
