----------------------------- MODULE ElidedSteps -----------------------------
(***************************************************************************)
(* The steps of Elision.tla, one for one, on nodes that the prover can     *)
(* read. A node is a function from the keys of its range to children or to *)
(* values, in place of arrays. Sizes and failures are not counted, so a    *)
(* section may split or merge any node that it reaches, share it out in    *)
(* any way, and take the real lock at any attempt. Revisions count up.     *)
(*                                                                         *)
(* Speculate, FallBack and Open may wait. Nothing here is a ghost.         *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Threads, Nodes, Header, Keys, Values, Nil, Pending, Unset,
          Calls,         \* those of AtomicMap.tla, or any others that each read and update one key
          KeyOf(_),      \* that key
          After(_, _),   \* what a call leaves there, given what it finds
          Writes(_, _)   \* whether the tree then stores it

VARIABLES kind,    \* "unused", and then for ever "leaf", "inner", or "small": inner, with two children
          child,   \* child[n][k] is the link that a search for k takes from n, or else Nil
          entry,   \* entry[n][k] is k's value in the leaf n, or else Nil
          rev,     \* each node's revision, which is odd while it is claimed
          lock,    \* the real lock's revision, which is odd while it is held
          pc, local, call

heap == <<kind, child, entry>>
vars == <<heap, rev, lock, pc, local, call>>

Key(t) == KeyOf(call[t])
Results == Values \cup {Nil}

NothingSeen == [n \in Nodes |-> Unset]

NoLocals ==
    [holdsLock   |-> FALSE,
     lockRev     |-> Unset,
     seen        |-> NothingSeen,   \* the revision of each node that is opened and not yet validated
     at          |-> Header,        \* the last three nodes on the way down; above the header is the header
     parent      |-> Header,
     grandparent |-> Header,
     sibling     |-> Unset,
     next        |-> Unset,         \* the node to open, or to link
     current     |-> Unset,         \* the value that was read
     plan        |-> Unset,         \* "answer", "write", "split" or "merge"
     claimed     |-> Unset,
     answer      |-> Pending]

\* The header links to one empty leaf.
EmptyTree(root) ==
    /\ kind = [n \in Nodes |-> IF n = Header THEN "inner" ELSE IF n = root THEN "leaf" ELSE "unused"]
    /\ child = [n \in Nodes |-> [k \in Keys |-> IF n = Header THEN root ELSE Nil]]
    /\ entry = [n \in Nodes |-> [k \in Keys |-> Nil]]

Init == /\ \E root \in Nodes \ {Header} : EmptyTree(root)
        /\ rev = [n \in Nodes |-> 0]
        /\ lock = 0
        /\ pc = [t \in Threads |-> "Call"]
        /\ local = [t \in Threads |-> NoLocals]
        /\ call = [t \in Threads |-> Nil]

Even(revision) == revision % 2 = 0

\* The one node of the tree that a plan changes. A split or a merge replaces the parent with a copy.
Written(l) == IF l.plan = "write" THEN l.at ELSE l.grandparent

\* A write is many stores, at any time from the commit until the step Write.
Torn(leaf) == \E u \in Threads : pc[u] = "Write" /\ local[u].at = leaf

-----------------------------------------------------------------------------
\* Where a thread goes next, with the locals l.

Go(t, label, l) == pc' = [pc EXCEPT ![t] = label] /\ local' = [local EXCEPT ![t] = l]

\* Between two sections a thread keeps only its answer, if it has one.
AfterSection(t, result) ==
    \E label \in IF result = Pending THEN {"Speculate", "FallBack"} ELSE {"Return"} :
        Go(t, label, [NoLocals EXCEPT !.answer = result])

GoRelease(t, l, result) ==
    Go(t, "Release", [NoLocals EXCEPT !.holdsLock = l.holdsLock, !.claimed = l.claimed, !.answer = result])

GoChange(t, l) ==
    Go(t, IF l.plan = "write" THEN "Write" ELSE "Copy", [l EXCEPT !.seen = NothingSeen, !.lockRev = Unset])

Succeed(t, l) == IF l.plan = "answer" THEN AfterSection(t, l.current) ELSE GoChange(t, l)

Fail(t, l) == Go(t, "Abort", [NoLocals EXCEPT !.claimed = l.claimed])

GoValidate(t, l) == Go(t, IF \A n \in Nodes : l.seen[n] = Unset THEN "CheckLock" ELSE "Validate", l)

\* The section has read all that it needs, and has a change to make or has none.
Commit(t, l) == IF l.holdsLock THEN GoChange(t, l) ELSE Go(t, "Claim", l)
Conclude(t, l) == IF l.holdsLock THEN GoRelease(t, l, l.current) ELSE GoValidate(t, l)

GoMerge(t, l) == l.parent # Header /\ Go(t, "ReadSibling", [l EXCEPT !.plan = "merge"])

\* The way down passes no small node but the root.
Descend(t, l) ==
    \/ /\ kind[l.at] = "small" => l.parent = Header
       /\ Go(t, IF kind[l.at] = "leaf" THEN "ReadLeaf" ELSE "ReadChild", l)
    \/ /\ kind[l.at] # "leaf" /\ l.at # Header
       /\ Commit(t, [l EXCEPT !.plan = "split"]) \/ GoMerge(t, l)

-----------------------------------------------------------------------------
\* The nodes that a split or a merge makes. It deals out what its node and any sibling hold to
\* the parts `low` and `high`, which may be one. `low` gets the keys, or the children, in `share`.
\* `top` is the parent's copy, or a new root. If a parent's only two children merge into one, it is that one.

Source(l, k) == child[l.parent][k]
Moves(l, k) == Source(l, k) \in {l.at, l.sibling}

CopyInto(t, low, high, top, share, small) ==
    LET l == local[t]
        parts == {low, high}
        PartFor(k) == IF (IF kind[l.at] = "leaf" THEN k ELSE child[Source(l, k)][k]) \in share THEN low ELSE high
        Part(n, field) == [k \in Keys |-> IF Moves(l, k) /\ PartFor(k) = n THEN field[Source(l, k)][k] ELSE Nil]
        Parent == [k \in Keys |-> IF Moves(l, k) THEN PartFor(k) ELSE Source(l, k)]
    IN /\ kind[low] = "unused" /\ kind[high] = "unused" /\ kind[top] = "unused"
       /\ top \in parts => /\ low = high /\ l.plan = "merge" /\ kind[l.parent] = "small"
                           /\ \A k \in Keys : Source(l, k) = Nil \/ Moves(l, k)
       /\ kind' = [n \in Nodes |-> IF n \notin {low, high, top} THEN kind[n]
                                   ELSE IF n \in parts /\ kind[l.at] = "leaf" THEN "leaf"
                                   ELSE IF n \in small THEN "small" ELSE "inner"]
       /\ child' = [n \in Nodes |-> IF n \in parts THEN Part(n, child) ELSE IF n = top THEN Parent ELSE child[n]]
       /\ entry' = [n \in Nodes |-> IF n \in parts THEN Part(n, entry) ELSE entry[n]]
       /\ Go(t, "Link", [l EXCEPT !.next = top])
       /\ UNCHANGED <<rev, lock, call>>

-----------------------------------------------------------------------------

Call(t) ==
    /\ pc[t] = "Call"
    /\ \E c \in Calls : call' = [call EXCEPT ![t] = c]
    /\ AfterSection(t, Pending)
    /\ UNCHANGED <<heap, rev, lock>>

Speculate(t) ==
    /\ pc[t] = "Speculate"
    /\ Even(lock)
    /\ Go(t, "Open", [NoLocals EXCEPT !.lockRev = lock, !.next = Header])
    /\ UNCHANGED <<heap, rev, lock, call>>

FallBack(t) ==
    /\ pc[t] = "FallBack"
    /\ Even(lock)
    /\ lock' = lock + 1
    /\ Go(t, "Open", [NoLocals EXCEPT !.holdsLock = TRUE, !.next = Header])
    /\ UNCHANGED <<heap, rev, call>>

\* The holder of the real lock waits here too.
Open(t) ==
    /\ pc[t] = "Open"
    /\ Even(rev[local[t].next])
    /\ LET n == local[t].next
           l == [local[t] EXCEPT !.seen[n] = rev[n], !.next = Unset]
       IN IF l.plan = "merge" THEN Commit(t, [l EXCEPT !.sibling = n])
          ELSE Descend(t, [l EXCEPT !.at = n, !.parent = l.at, !.grandparent = l.parent])
    /\ UNCHANGED <<heap, rev, lock, call>>

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ Go(t, "Open", [local[t] EXCEPT !.next = child[local[t].at][Key(t)]])
    /\ UNCHANGED <<heap, rev, lock, call>>

\* A read that overlaps a write may give any value.
ReadLeaf(t) ==
    /\ pc[t] = "ReadLeaf"
    /\ \E value \in Results : LET l == [local[t] EXCEPT !.current = value] IN
          /\ Torn(l.at) \/ value = entry[l.at][Key(t)]
          /\ IF Writes(call[t], value)
             THEN GoMerge(t, l) \/ \E plan \in {"write", "split"} : Commit(t, [l EXCEPT !.plan = plan])
             ELSE Conclude(t, [l EXCEPT !.plan = "answer"])
    /\ UNCHANGED <<heap, rev, lock, call>>

\* Any link of the parent but the one for its own key.
ReadSibling(t) ==
    /\ pc[t] = "ReadSibling"
    /\ \E k \in Keys : LET links == child[local[t].parent] IN
          /\ links[k] \notin {Nil, links[Key(t)]}
          /\ Go(t, "Open", [local[t] EXCEPT !.next = links[k]])
    /\ UNCHANGED <<heap, rev, lock, call>>

\* A compare-and-set from the revision at which the node was opened. It never waits.
Claim(t) ==
    /\ pc[t] = "Claim"
    /\ LET n == Written(local[t]) IN
          IF rev[n] = local[t].seen[n]
          THEN /\ rev' = [rev EXCEPT ![n] = @ + 1]
               /\ GoValidate(t, [local[t] EXCEPT !.claimed = n, !.seen[n] = Unset])
          ELSE Fail(t, local[t]) /\ UNCHANGED rev
    /\ UNCHANGED <<heap, lock, call>>

Validate(t) ==
    /\ pc[t] = "Validate"
    /\ \E n \in Nodes :
          /\ local[t].seen[n] # Unset
          /\ IF rev[n] = local[t].seen[n]
             THEN GoValidate(t, [local[t] EXCEPT !.seen[n] = Unset])
             ELSE Fail(t, local[t])
    /\ UNCHANGED <<heap, rev, lock, call>>

CheckLock(t) ==
    /\ pc[t] = "CheckLock"
    /\ IF lock = local[t].lockRev THEN Succeed(t, local[t]) ELSE Fail(t, local[t])
    /\ UNCHANGED <<heap, rev, lock, call>>

Abort(t) ==
    /\ pc[t] = "Abort"
    /\ IF local[t].claimed = Unset THEN AfterSection(t, Pending) ELSE GoRelease(t, local[t], Pending)
    /\ UNCHANGED <<heap, rev, lock, call>>

\* The last store of a write.
Write(t) ==
    /\ pc[t] = "Write"
    /\ entry' = [entry EXCEPT ![local[t].at][Key(t)] = After(call[t], local[t].current)]
    /\ GoRelease(t, local[t], local[t].current)
    /\ UNCHANGED <<kind, child, rev, lock, call>>

\* Many reads in the Java. One step will do, since by CommitsDoNotConflict nobody writes what they read.
Copy(t) ==
    /\ pc[t] = "Copy"
    /\ \E low, high, top \in Nodes, share \in SUBSET (Keys \cup Nodes), small \in SUBSET Nodes :
          CopyInto(t, low, high, top, share, small)

\* It writes one link, which serves all the keys that shared the link of its own.
Link(t) ==
    /\ pc[t] = "Link"
    /\ LET n == Written(local[t]) IN
          child' = [child EXCEPT ![n] = [k \in Keys |-> IF @[k] = @[Key(t)] THEN local[t].next ELSE @[k]]]
    /\ GoRelease(t, local[t], Pending)
    /\ UNCHANGED <<kind, entry, rev, lock, call>>

Release(t) ==
    /\ pc[t] = "Release"
    /\ IF local[t].holdsLock
       THEN lock' = lock + 1 /\ UNCHANGED rev
       ELSE rev' = [rev EXCEPT ![local[t].claimed] = @ + 1] /\ UNCHANGED lock
    /\ AfterSection(t, local[t].answer)
    /\ UNCHANGED <<heap, call>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ Go(t, "Call", NoLocals)
    /\ UNCHANGED <<heap, rev, lock>>

\* The steps that leave the tree's shape as it is.
Ordinary(t) == \/ Call(t) \/ Speculate(t) \/ FallBack(t) \/ Return(t)
               \/ Open(t) \/ ReadChild(t) \/ ReadLeaf(t) \/ ReadSibling(t)
               \/ Claim(t) \/ Validate(t) \/ CheckLock(t) \/ Abort(t) \/ Write(t) \/ Release(t)

Step(t) == Ordinary(t) \/ Copy(t) \/ Link(t)
=============================================================================
