---------------------------- MODULE ElisionGhosts ----------------------------
(***************************************************************************)
(* What the proof keeps beside ElidedSteps.tla, which cannot read it.      *)
(* Each variable has one next value, whatever the step. So the two modules *)
(* together take just the steps that the protocol takes alone.             *)
(***************************************************************************)
EXTENDS ElidedSteps

VARIABLES range,    \* the keys that each node was made for
          height,   \* how far above the leaves it was made; the header has none, and so -1
          tree,     \* the nodes that have been linked, and not yet replaced
          aside,    \* the nodes that each thread has made, and not yet linked
          doomed,   \* the speculations that another thread has got in the way of
          map, answer, held

ghosts == <<range, height, tree, aside, doomed, map, answer, held>>

Observer == INSTANCE Observer

Reading == {"Open", "ReadChild", "ReadLeaf", "ReadSibling", "Claim"}
Checking == {"Validate", "CheckLock"}
Committed == {"Write", "Copy", "Link"}

Speculating(t) == pc[t] \in Reading \cup Checking /\ ~local[t].holdsLock
Opened(t, n) == local[t].seen[n] # Unset

\* Whether a split or a merge takes n out of the tree.
Replaces(l, n) == n \in {l.at, l.sibling, l.parent} /\ n # Header

Start ==
    /\ Init
    /\ range = [n \in Nodes |-> Keys]
    /\ height = [n \in Nodes |-> IF n = Header THEN -1 ELSE 0]
    /\ tree = {n \in Nodes : kind[n] # "unused"}
    /\ aside = [t \in Threads |-> {}]
    /\ doomed = {}
    /\ Observer!StartsWith([k \in Keys |-> Nil])

\* The new nodes get their ranges and heights, and are set aside.
TrackedCopy(t) ==
    /\ Copy(t)
    /\ LET l == local[t]
           top == local'[t].next
           fresh == {n \in Nodes : kind[n] = "unused" /\ kind'[n] # "unused"}
       IN /\ range' = [n \in Nodes |-> IF n \notin fresh THEN range[n]
                                       ELSE IF n = top THEN range[l.parent]
                                       ELSE {k \in Keys : child'[top][k] = n}]
          /\ height' = [n \in Nodes |-> IF n \notin fresh THEN height[n]
                                        ELSE IF n = top /\ child'[top][Key(t)] \in fresh THEN height[l.at] + 1
                                        ELSE height[l.at]]
          /\ aside' = [aside EXCEPT ![t] = fresh]
    /\ UNCHANGED tree

\* They then take the place of the old ones.
TrackedLink(t) ==
    /\ Link(t)
    /\ tree' = {n \in tree : ~Replaces(local[t], n)} \cup aside[t]
    /\ aside' = [aside EXCEPT ![t] = {}]
    /\ UNCHANGED <<range, height>>

\* Whether t's step takes the real lock, or claims a node that u has opened and not yet validated.
Dooms(t, u) ==
    \/ pc[t] = "FallBack"
    \/ pc[t] = "Claim" /\ pc'[t] # "Abort" /\ Opened(u, Written(local[t]))

\* A speculation stays doomed until it aborts or commits.
TrackDoom(t) ==
    doomed' = {u \in Threads : IF u = t THEN u \in doomed /\ pc'[t] \in Reading \cup Checking
                               ELSE u \in doomed \/ (Speculating(u) /\ Dooms(t, u))}

\* The protocol's Step, and the ghosts' beside it. A call that writes takes effect at its Write.
Next == \E t \in Threads :
    /\ \/ Ordinary(t) /\ UNCHANGED <<range, height, tree, aside>>
       \/ TrackedCopy(t)
       \/ TrackedLink(t)
    /\ TrackDoom(t)
    /\ Observer!Watch(t, pc[t] = "Write")

Spec == Start /\ [][Next]_<<vars, ghosts>>
=============================================================================
