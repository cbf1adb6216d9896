-------------------------- MODULE ElisionRefinement --------------------------
(***************************************************************************)
(* Elision.tla as the protocol that is proved for any size. Each step is   *)
(* the protocol's step of the same name, with the same call and answer.    *)
(* The variables added here only watch. They hold the protocol's state,    *)
(* which has ranges where the step spec has none, and revisions that count *)
(* up where the step spec reuses them.                                     *)
(***************************************************************************)
EXTENDS ElisionModels

CONSTANT MaxNode

VARIABLES flat,       \* each node's range, and its kind, links and values over that range
          count,      \* how often each node's revision has changed
          lockCount,  \* and the real lock's
          noted       \* each thread's locals, with these counts for revisions

mapped == <<watched, flat, count, lockCount, noted>>

Nodes == 1..MaxNode

\* Node n of the heap, if searches for these keys go down from `top`.
Flat(heap, n, top, keys) ==
    LET range == {k \in keys : n \in Range(PathFrom(heap, top, k))}
        made == n \in DOMAIN heap
    IN [range |-> range,
        kind  |-> IF ~made THEN "unused" ELSE IF IsLeaf(heap[n]) THEN "leaf"
                  ELSE IF Size(heap[n]) = Small THEN "small" ELSE "inner",
        child |-> [k \in Keys |-> IF k \in range /\ ~IsLeaf(heap[n]) THEN ChildFor(heap[n], k) ELSE Nil],
        entry |-> [k \in Keys |-> IF made /\ IsLeaf(heap[n]) THEN ValueIn(heap[n], k) ELSE Nil]]

Kept(old, new) == IF old = Unset THEN new ELSE old
Back(path, steps) == IF Len(path) > steps THEN path[Len(path) - steps] ELSE Header

\* The protocol's locals for l, if they were `old` before the step.
Noted(l, old) ==
    LET opened == {seen[1] : seen \in Range(l.readSet)} IN
    [holdsLock |-> l.holdsLock,
     lockRev   |-> IF l.lockRev = Unset THEN Unset ELSE Kept(old.lockRev, lockCount),
     seen      |-> [n \in Nodes |-> IF n \in opened THEN Kept(old.seen[n], count[n]) ELSE Unset],
     at |-> Back(l.path, 0), parent |-> Back(l.path, 1), grandparent |-> Back(l.path, 2),
     sibling |-> l.sibling, next |-> l.next, current |-> l.current, plan |-> l.plan,
     claimed |-> l.claimed, answer |-> l.answer]

Mapping ==
    /\ flat = [n \in Nodes |-> Flat(nodes, n, Header, Keys)]
    /\ count = [n \in Nodes |-> 0]
    /\ lockCount = 0
    /\ noted = [t \in Threads |-> Noted(local[t], Nil)]

ProceedMapped(t) ==
    /\ Proceed(t)
    /\ flat' = IF nodes' = nodes THEN flat ELSE
          [n \in Nodes |-> IF n \notin DOMAIN nodes' THEN flat[n]
                           ELSE IF n \notin DOMAIN nodes
                           THEN Flat(nodes', n, Len(nodes'), flat[Parent(local[t])].range)
                           ELSE IF nodes'[n] = nodes[n] THEN flat[n]
                           ELSE Flat(nodes', n, n, flat[n].range)]
    /\ count' = IF rev' = rev THEN count ELSE
          [n \in Nodes |-> IF n \in DOMAIN rev /\ rev'[n] # rev[n] THEN count[n] + 1 ELSE count[n]]
    /\ lockCount' = IF lock' = lock THEN lockCount ELSE lockCount + 1
    /\ noted' = [noted EXCEPT ![t] = Noted(local'[t], @)]

NextMapped == (\E t \in Threads : ProceedMapped(t)) \/ (Finished /\ UNCHANGED mapped)

-----------------------------------------------------------------------------

Field(name) == [n \in Nodes |-> flat[n][name]]

RECURSIVE Height(_)
Height(n) == IF IsLeaf(nodes[n]) THEN 0 ELSE 1 + Height(nodes[n].children[1])

\* The ghosts are given as they are in a first state. The protocol's steps read none of them.
Proved == INSTANCE ElisionProof WITH
    Calls <- Meaning!Calls, KeyOf <- Meaning!KeyOf, After <- Meaning!After, Writes <- Meaning!Writes,
    kind <- Field("kind"), child <- Field("child"), entry <- Field("entry"),
    rev <- count, lock <- lockCount, local <- noted,
    range <- Field("range"), tree <- DOMAIN nodes, aside <- [t \in Threads |-> {}], doomed <- {},
    height <- [n \in Nodes |-> IF n \in DOMAIN nodes \ {Header} THEN Height(n) ELSE -1]

ASSUME Proved!Assumptions

\* The proof's invariant holds of the prepared tree that a model starts from.
StartsWithinTheProof == AtRest /\ lockCount = 0 /\ (\A n \in Nodes : count[n] = 0) => Proved!Inv

\* The protocol's Copy has too many choices for TLC to try, so this names the one that was made.
SameCopy(t) ==
    LET low == Len(nodes) + 1
        top == Len(nodes')
        share == IF IsLeaf(nodes'[low]) THEN flat'[low].range ELSE Range(nodes'[low].children)
    IN Proved!CopyInto(t, low, IF top = low + 2 THEN low + 1 ELSE low, top, share,
                       {n \in Nodes : flat'[n].kind = "small"})

\* Each step is the proved protocol's step of the same name.
RefinesElidedSteps ==
    [][\E t \in Threads : IF pc[t] = "Copy" THEN pc'[t] = "Link" /\ SameCopy(t) ELSE Proved!Step(t)]_vars
=============================================================================
