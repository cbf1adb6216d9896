------------------------------ MODULE Elision -------------------------------
(***************************************************************************)
(* The BT-tree's one lock, elided in software: Section.java, and the steps *)
(* of BtTree.java and Balancing.java that run inside a section. An action  *)
(* is one shared access, and has the name of the Java's step comment.      *)
(* Call, Return and Abort touch nothing shared.                            *)
(*                                                                         *)
(* A speculation opens each node before it reads it. To write, it claims   *)
(* one node, and then finds the others and the real lock as they were.     *)
(* After two failures in a row it takes the real lock, and then claims and *)
(* validates nothing.                                                      *)
(*                                                                         *)
(* A wait is an action that is not enabled.                                *)
(***************************************************************************)
EXTENDS BtNodes

CONSTANTS Threads, MaxKey, Values, Pending, Unset,
          Impatient,   \* the threads that take the real lock at once, as with fallingBackAfter(0)
          AnyOrder     \* whether nodes are validated in any order, or as in the Java, last first

VARIABLES nodes,   \* the heap, from which nothing is ever removed
          rev,     \* each node's revision, which is odd while it is claimed
          lock,    \* the real lock's revision, which is odd while it is held
          pc, local, call,
          todo     \* for each call that a thread has yet to make, the set to choose it from

shared == <<nodes, rev, lock>>
vars == <<shared, pc, local, call, todo>>

Keys == 0..MaxKey
Meaning == INSTANCE AtomicMap WITH map <- Nil, answer <- Nil
Key(t) == Meaning!KeyOf(call[t])

NoLocals ==
    [failures  |-> 0,
     holdsLock |-> FALSE,
     lockRev   |-> Unset,
     readSet   |-> <<>>,    \* <<node, revision>> for each that is opened and not yet validated
     path      |-> <<>>,    \* the nodes opened on the way down, from the header
     sibling   |-> Unset,
     next      |-> Unset,   \* the node to open, or to link
     current   |-> Unset,   \* the value that was read
     plan      |-> Unset,   \* "answer", "write", "split" or "merge"
     claimed   |-> Unset,
     answer    |-> Pending]

InitWith(heap, calls) ==
    /\ nodes = heap
    /\ rev = [n \in DOMAIN heap |-> 0]
    /\ lock = 0
    /\ pc = [t \in Threads |-> "Call"]
    /\ local = [t \in Threads |-> NoLocals]
    /\ call = [t \in Threads |-> Nil]
    /\ todo = calls

Even(revision) == revision % 2 = 0

\* The Java counts up, but only ever compares for equality. So any number will do that no section
\* remembers, and with the least of them a model stays finite even if threads retry for ever.
EvenBut(remembered) == Min({2 * i : i \in 0..Cardinality(Threads)} \ remembered)
RevsSeenOf(n) == UNION {{seen[2] : seen \in {s \in Range(local[u].readSet) : s[1] = n}} : u \in Threads}

At(l) == Last(l.path)
Parent(l) == l.path[Len(l.path) - 1]
AtRoot(path) == Len(path) = 2

\* The one node of the tree that a plan changes. A split or a merge replaces the parent with a copy.
Written(l) == IF l.plan = "write" THEN At(l) ELSE IF AtRoot(l.path) THEN Header ELSE l.path[Len(l.path) - 2]

\* A write is many stores, at any time from the commit until the step Write.
Torn(leaf) == \E u \in Threads : pc[u] = "Write" /\ At(local[u]) = leaf

-----------------------------------------------------------------------------
\* Where a thread goes next, with the locals l.

Go(t, label, l) == pc' = [pc EXCEPT ![t] = label] /\ local' = [local EXCEPT ![t] = l]

Acquire(t, failures) ==
    Go(t, IF failures < 2 /\ t \notin Impatient THEN "Speculate" ELSE "FallBack",
       [NoLocals EXCEPT !.failures = failures])

AfterSection(t, l) ==
    IF l.answer = Pending THEN Acquire(t, l.failures) ELSE Go(t, "Return", [NoLocals EXCEPT !.answer = l.answer])

\* Only what Release needs is kept.
EndSection(t, l) ==
    IF l.holdsLock \/ l.claimed # Unset
    THEN Go(t, "Release", [NoLocals EXCEPT !.failures = l.failures, !.holdsLock = l.holdsLock,
                                           !.claimed = l.claimed, !.answer = l.answer])
    ELSE AfterSection(t, l)

Succeed(t, l) ==
    LET m == [l EXCEPT !.failures = 0, !.readSet = <<>>, !.lockRev = Unset]
    IN CASE l.plan = "answer" -> EndSection(t, [m EXCEPT !.answer = l.current])
         [] l.plan = "write"  -> Go(t, "Write", m)
         [] OTHER             -> Go(t, "Copy", m)

Fail(t, l) == Go(t, "Abort", [NoLocals EXCEPT !.failures = l.failures, !.claimed = l.claimed])

GoValidate(t, l) == Go(t, IF l.readSet = <<>> THEN "CheckLock" ELSE "Validate", l)

\* The section has read all that it needs.
Commit(t, l) ==
    IF l.holdsLock THEN Succeed(t, l)
    ELSE IF l.plan = "answer" THEN GoValidate(t, l)
    ELSE Go(t, "Claim", l)

Pursue(t, l) == IF l.plan = "merge" THEN Go(t, "ReadSibling", l) ELSE Commit(t, l)

\* An inner node's size never changes, so reading it is no step.
Descend(t, l) ==
    LET node == nodes[At(l)]
    IN IF IsLeaf(node) THEN Go(t, "ReadLeaf", l)
       ELSE IF Size(node) = Capacity THEN Pursue(t, [l EXCEPT !.plan = "split"])
       ELSE IF Size(node) = Small /\ ~AtRoot(l.path) THEN Pursue(t, [l EXCEPT !.plan = "merge"])
       ELSE Go(t, "ReadChild", l)

PlanAtLeaf(c, path, current, size) ==
    IF ~Meaning!Writes(c, current) THEN "answer"
    ELSE IF current = Nil /\ size = Capacity THEN "split"
    ELSE IF Meaning!After(c, current) = Nil /\ size <= Small /\ ~AtRoot(path) THEN "merge"
    ELSE "write"

-----------------------------------------------------------------------------

Call(t) ==
    /\ pc[t] = "Call" /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) : call' = [call EXCEPT ![t] = c]
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ Acquire(t, 0)
    /\ UNCHANGED shared

Speculate(t) ==
    /\ pc[t] = "Speculate"
    /\ Even(lock)
    /\ Go(t, "Open", [local[t] EXCEPT !.lockRev = lock, !.next = Header])
    /\ UNCHANGED <<shared, call, todo>>

FallBack(t) ==
    /\ pc[t] = "FallBack"
    /\ Even(lock)
    /\ lock' = lock + 1
    /\ Go(t, "Open", [local[t] EXCEPT !.holdsLock = TRUE, !.next = Header])
    /\ UNCHANGED <<nodes, rev, call, todo>>

\* The holder of the real lock waits here too.
Open(t) ==
    /\ pc[t] = "Open"
    /\ Even(rev[local[t].next])
    /\ \E n \in {local[t].next} :
       \E l \in {[local[t] EXCEPT !.readSet = Append(@, <<n, rev[n]>>), !.next = Unset]} :
          IF l.plan = "merge" THEN Commit(t, [l EXCEPT !.sibling = n])
          ELSE Descend(t, [l EXCEPT !.path = Append(@, n)])
    /\ UNCHANGED <<shared, call, todo>>

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ Go(t, "Open", [local[t] EXCEPT !.next = ChildFor(nodes[At(local[t])], Key(t))])
    /\ UNCHANGED <<shared, call, todo>>

\* A read that overlaps a write may give any value, and any size.
ReadLeaf(t) ==
    /\ pc[t] = "ReadLeaf"
    /\ \E l \in {local[t]} :
       \E read \in IF Torn(At(l)) THEN (Values \cup {Nil}) \X {Small, Small + 1, Capacity}
                   ELSE {<<ValueIn(nodes[At(l)], Key(t)), Size(nodes[At(l)])>>} :
          Pursue(t, [l EXCEPT !.current = read[1], !.plan = PlanAtLeaf(call[t], l.path, read[1], read[2])])
    /\ UNCHANGED <<shared, call, todo>>

ReadSibling(t) ==
    /\ pc[t] = "ReadSibling"
    /\ Go(t, "Open", [local[t] EXCEPT !.next = SiblingFor(nodes[Parent(local[t])], Key(t))])
    /\ UNCHANGED <<shared, call, todo>>

\* A compare-and-set from the revision at which the node was opened. It never waits.
Claim(t) ==
    /\ pc[t] = "Claim"
    /\ \E l \in {local[t]}, n \in {Written(local[t])} :
          IF <<n, rev[n]>> \in Range(l.readSet)
          THEN /\ rev' = [rev EXCEPT ![n] = @ + 1]
               /\ GoValidate(t, [l EXCEPT !.claimed = n, !.readSet = SelectSeq(@, LAMBDA seen : seen[1] # n)])
          ELSE Fail(t, l) /\ UNCHANGED rev
    /\ UNCHANGED <<nodes, lock, call, todo>>

Validate(t) ==
    /\ pc[t] = "Validate"
    /\ \E l \in {local[t]} : \E seen \in IF AnyOrder THEN Range(l.readSet) ELSE {Last(l.readSet)} :
          IF rev[seen[1]] = seen[2]
          THEN GoValidate(t, [l EXCEPT !.readSet = SelectSeq(@, LAMBDA other : other # seen)])
          ELSE Fail(t, l)
    /\ UNCHANGED <<shared, call, todo>>

CheckLock(t) ==
    /\ pc[t] = "CheckLock"
    /\ IF lock = local[t].lockRev THEN Succeed(t, local[t]) ELSE Fail(t, local[t])
    /\ UNCHANGED <<shared, call, todo>>

Abort(t) ==
    /\ pc[t] = "Abort"
    /\ EndSection(t, [local[t] EXCEPT !.failures = @ + 1])
    /\ UNCHANGED <<shared, call, todo>>

\* The last store of a write.
Write(t) ==
    /\ pc[t] = "Write"
    /\ \E l \in {local[t]} :
          /\ nodes' = [nodes EXCEPT ![At(l)] = Stored(@, Key(t), Meaning!After(call[t], l.current))]
          /\ EndSection(t, [l EXCEPT !.answer = l.current])
    /\ UNCHANGED <<rev, lock, call, todo>>

\* Many reads in the Java. One step will do, since by CommitsDoNotConflict nobody writes what they read.
Copy(t) ==
    /\ pc[t] = "Copy"
    /\ \E l \in {local[t]} :
       \E fresh \in {IF l.plan = "split" THEN Split(nodes, Parent(l), At(l), Key(t))
                     ELSE Merged(nodes, Parent(l), Key(t))} :
          /\ nodes' = nodes \o fresh
          /\ rev' = rev \o [i \in DOMAIN fresh |-> 0]
          /\ Go(t, "Link", [l EXCEPT !.next = Len(nodes')])
    /\ UNCHANGED <<lock, call, todo>>

\* The call is not answered yet, so it starts again from the header.
Link(t) ==
    /\ pc[t] = "Link"
    /\ \E l \in {local[t]}, n \in {Written(local[t])} :
          /\ nodes' = [nodes EXCEPT ![n].children[IndexOf(nodes[n], Key(t))] = l.next]
          /\ EndSection(t, l)
    /\ UNCHANGED <<rev, lock, call, todo>>

\* An aborted claim leaves a new revision too, though nothing was written.
Release(t) ==
    /\ pc[t] = "Release"
    /\ \E l \in {local[t]} :
          /\ IF l.holdsLock
             THEN lock' = EvenBut({local[u].lockRev : u \in Threads}) /\ UNCHANGED rev
             ELSE rev' = [rev EXCEPT ![l.claimed] = EvenBut(RevsSeenOf(l.claimed))] /\ UNCHANGED lock
          /\ AfterSection(t, l)
    /\ UNCHANGED <<nodes, call, todo>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ Go(t, "Call", NoLocals)
    /\ UNCHANGED <<shared, todo>>

\* An action is one shared access of the Java, but for these. The real lock is a flag, and a revision that
\* only the flag's holder writes. Only the thread that made a revision odd makes it even.
\* FallBack, Release accesses: locked, rev
\*
\* A leaf is read and written slot by slot. Torn stands for any overlap of the two.
\* ReadLeaf, Write accesses: keys, values, size

Step(t) == \/ Call(t) \/ Speculate(t) \/ FallBack(t) \/ Return(t)
           \/ Open(t) \/ ReadChild(t) \/ ReadLeaf(t) \/ ReadSibling(t)
           \/ Claim(t) \/ Validate(t) \/ CheckLock(t) \/ Abort(t)
           \/ Write(t) \/ Copy(t) \/ Link(t) \/ Release(t)
=============================================================================
