--------------------------- MODULE CouplingGhosts ---------------------------
(***************************************************************************)
(* What the proof writes down beside each step of CouplingSteps.tla. Each  *)
(* variable here gets one next value, whatever the step, and that module   *)
(* cannot read them. So they hold no step back.                            *)
(***************************************************************************)
EXTENDS CouplingSteps

VARIABLES inTree,    \* the nodes that the routers lead to
          up,        \* the parent of each
          from, to,  \* the least and the greatest key that they send to each
          owner,     \* who has each node's w-lock or x-lock, or Nil
          ticket,    \* each writer's number, in the order in which they locked the header
          stamp,     \* the ticket of the last writer to lock or to make each node
          summit,    \* the first node that each writer upgraded
          map, answer, past  \* the atomic map of Observer.tla

places == <<inTree, up, from, to>>
ghosts == <<places, owner, ticket, stamp, summit, map, answer, past>>

Observer == INSTANCE Observer WITH KeyOf <- Atomic!KeyOf, After <- Atomic!After, held <- past

\* The header's range begins at -1, so that it too is wider than its child's.
Start ==
    /\ Init
    /\ inTree = {Header, Root}
    /\ up = [n \in Nodes |-> IF n = Root THEN Header ELSE Nil]
    /\ from = [n \in Nodes |-> IF n = Header THEN -1 ELSE 0]
    /\ to = [n \in Nodes |-> MaxKey]
    /\ owner = [n \in Nodes |-> Nil]
    /\ ticket = [t \in Threads |-> 0]
    /\ stamp = [n \in Nodes |-> 0]
    /\ summit = [t \in Threads |-> Nil]
    /\ Observer!StartsWith(NoEntries)

\* A writer draws its ticket as it locks the header, and stamps each node that it locks.
NoteOwners(t) ==
    LET Takes(n) == mode[n] = Nil /\ mode'[n] # Nil
    IN /\ owner' = [n \in Nodes |-> IF Takes(n) THEN t ELSE IF mode'[n] = Nil THEN Nil ELSE owner[n]]
       /\ ticket' = [ticket EXCEPT ![t] = IF Takes(Header) THEN stamp[Header] + 1 ELSE @]
       /\ stamp' = [n \in Nodes |-> IF Takes(n) THEN ticket'[t] ELSE stamp[n]]

\* The node gets its parent's range, and the parent keeps what lies on its side of the node's key.
NoteRotation(w) ==
    /\ up' = [up EXCEPT ![w.node] = w.grandparent, ![w.parent] = w.node, ![Between(w)] = w.parent]
    /\ from' = [from EXCEPT ![w.node] = from[w.parent],
                            ![w.parent] = IF OnRight(w) THEN @ ELSE routers[w.node].key]
    /\ to' = [to EXCEPT ![w.node] = to[w.parent],
                        ![w.parent] = IF OnRight(w) THEN routers[w.node].key - 1 ELSE @]
    /\ UNCHANGED <<inTree, stamp>>

\* The new router gets the leaf's range, and divides it at its key.
NoteSplit(t, w) ==
    LET router == IF OnRight(w) THEN routers'[w.parent].right ELSE routers'[w.parent].left
    IN /\ inTree' = inTree \cup {router, w.fresh}
       /\ up' = [up EXCEPT ![router] = w.parent, ![w.node] = router, ![w.fresh] = router]
       /\ from' = [from EXCEPT ![router] = from[w.node], ![w.fresh] = leaves[w.fresh].low]
       /\ to' = [to EXCEPT ![router] = to[w.node], ![w.fresh] = to[w.node], ![w.node] = leaves[w.node].high]
       /\ stamp' = [stamp EXCEPT ![router] = ticket[t]]

\* The border between the two leaves moves, for them and for every router of the spine.
NoteBorrow(w) ==
    LET border == leaves[Right(w)].low
        OnTheLeft(n) == IF w.onRight THEN n \in w.taken ELSE n = w.node
        OnTheRight(n) == IF w.onRight THEN n = w.node ELSE n \in w.taken
    IN /\ from' = [n \in Nodes |-> IF OnTheRight(n) THEN border ELSE from[n]]
       /\ to' = [n \in Nodes |-> IF OnTheLeft(n) THEN border - 1 ELSE to[n]]
       /\ UNCHANGED <<inTree, up, stamp>>

\* The spine grows by the leaf's range. The parent and the right leaf are gone.
NoteMerge(w) ==
    /\ inTree' = inTree \ {w.parent, Right(w)}
    /\ up' = [up EXCEPT ![Left(w)] = w.holder, ![Heir(w)] = w.grandparent]
    /\ from' = [n \in Nodes |-> IF n \in w.taken /\ ~w.onRight THEN from[w.node] ELSE from[n]]
    /\ to' = [n \in Nodes |-> IF n = Left(w) \/ (n \in w.taken /\ w.onRight) THEN to[Right(w)] ELSE to[n]]
    /\ UNCHANGED stamp

NotePlaces(t) ==
    LET w == window[t]
    IN IF pc[t] = "Rotate" THEN NoteRotation(w)
       ELSE IF w.aim = "split" THEN NoteSplit(t, w)
       ELSE IF w.aim = "merge" THEN NoteMerge(w)
       ELSE NoteBorrow(w)

\* In every step. A call takes effect in the one that gives it its result.
Watch(t) ==
    /\ Observer!Watch(t, result'[t] # Pending)
    /\ summit' = [summit EXCEPT ![t] = IF window[t].exclusive = {} THEN window[t].next ELSE @]
=============================================================================
