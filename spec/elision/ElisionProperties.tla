------------------------- MODULE ElisionProperties --------------------------
(***************************************************************************)
(* What must hold of Elision.tla. A counterexample quotes the comment      *)
(* above its property. The variables added here only watch.                *)
(***************************************************************************)
EXTENDS Elision

VARIABLES map,     \* what a search for each key would find, if all else stood still
          held,    \* the values that the key of an unanswered call has had during it
          misled   \* the threads whose section, at its last read, had read what was not so then

watched == <<vars, map, held, misled>>

answer == [t \in Threads |-> local[t].answer]

Backwards == INSTANCE Hindsight

Contents(heap) == [k \in Keys |-> ValueIn(heap[Last(PathFrom(heap, Header, k))], k)]

\* Whether a section that ran now, in one step, would come to the same locals.
UpToDate(t, l) ==
    \E path \in {PathFrom(nodes, Header, Key(t))}, node \in {nodes[At(l)]} :
        /\ Len(l.path) <= Len(path) /\ l.path = SubSeq(path, 1, Len(l.path))
        /\ l.sibling # Unset => l.sibling = SiblingFor(nodes[Parent(l)], Key(t))
        /\ IsLeaf(node) => /\ ~Torn(At(l))
                           /\ l.current = ValueIn(node, Key(t))
                           /\ l.plan = PlanAtLeaf(call[t], l.path, l.current, Size(node))

Deciding == {"Claim", "Validate", "CheckLock"}

Watching == map = Contents(nodes) /\ held = [t \in Threads |-> {}] /\ misled = {}

Proceed(t) ==
    /\ Step(t)
    /\ map' = IF nodes' = nodes THEN map ELSE Contents(nodes')
    /\ Backwards!KeepHistory
    /\ misled' = IF pc'[t] = "Abort" THEN misled \ {t}
                 ELSE IF pc[t] \notin Deciding /\ pc'[t] \in Deciding /\ ~UpToDate(t, local'[t])
                      THEN misled \cup {t} ELSE misled

AtRest == \A t \in Threads : pc[t] = "Call"

\* So that TLC takes any other state with no step for a deadlock.
Finished == AtRest /\ (\A t \in Threads : todo[t] = <<>>) /\ UNCHANGED watched

Next == (\E t \in Threads : Proceed(t)) \/ Finished

-----------------------------------------------------------------------------

Holders == {t \in Threads : local[t].holdsLock}

\* These have been told yes, by validation or by the real lock, and have yet to make their change.
Committed == {t \in Threads : pc[t] \in {"Write", "Copy", "Link"}}

\* The nodes that a commit writes or copies.
Used(l) == {Written(l), At(l)} \cup (IF l.plan = "write" THEN {} ELSE {Parent(l), l.sibling} \ {Unset})

\* A speculation passes validation only if all that it read was so at the instant of its last read.
MisledNeverPass == \A t \in misled : pc[t] \in Deciding

\* No other commit writes a node that the holder of the real lock has opened.
HolderIsUndisturbed ==
    \A t \in Holders : \A u \in Committed \ {t} : Written(local[u]) \notin Range(local[t].path) \cup {local[t].sibling}

\* No commit writes a node that another is writing or copying.
CommitsDoNotConflict == \A t, u \in Committed : t # u => Written(local[t]) \notin Used(local[u])

\* What a commit writes or copies is in the tree.
CommitsAreInTheTree == \A t \in Committed : Used(local[t]) \subseteq Below(nodes, Header)

\* When no call is running, nothing is held, the leaves are at one depth, and sizes are as Inspection.java demands.
BalancedAtRest ==
    AtRest => LET root == nodes[Header].children[1]
                  Least(n) == IF IsLeaf(nodes[n]) THEN (IF n = root THEN 0 ELSE Small)
                              ELSE (IF n = root THEN Small ELSE Small + 1)
                  Most(n) == IF IsLeaf(nodes[n]) THEN Capacity ELSE Capacity - 1
              IN /\ Even(lock) /\ \A n \in DOMAIN rev : Even(rev[n])
                 /\ Cardinality({Len(PathFrom(nodes, root, k)) : k \in Keys}) = 1
                 /\ \A n \in Below(nodes, root) : Size(nodes[n]) \in Least(n)..Most(n)

\* A key changes only at the Write of a call. Any other call answers with a value that its key had during it.
RefinesHindsight == Backwards!Spec

\* However the threads are scheduled, they run out of steps. With no deadlock, every call then returns.
NoLivelock == <>[][FALSE]_vars
=============================================================================
