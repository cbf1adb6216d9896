----------------------- MODULE LockCouplingProperties -----------------------
(* What must hold. A counterexample quotes the comment above its property. *)
EXTENDS LockCoupling

\* No two threads hold w-locks on one node, and an x-lock stands beside no r-lock.
LocksExclude ==
    \A t \in Threads : /\ \A u \in Threads \ {t} : Held(t) \cap Held(u) = {}
                       /\ \A n \in local[t].exclusive : n \in Held(t) /\ mode[n] = "x" /\ readers[n] = {}

\* A node is locked only by a thread that knows of it, and will unlock it.
NoLockLeftBehind ==
    \A n \in DOMAIN mode : /\ mode[n] # Nil => \E t \in Threads : n \in Held(t)
                           /\ \A t \in readers[n] : n \in {local[t].node, local[t].behind}

\* A search reads a node only while it holds the r-lock.
ReadsAreLocked ==
    \A t \in Threads : local[t].node # Unset => t \in readers[local[t].node]

\* A thread writes only nodes that are new or that it has x-locked, so nobody sees a write half done.
WritesAreExclusive ==
    \A t \in Threads :
        /\ pc[t] = "Write" => DOMAIN WrittenLeaves(t) \subseteq local[t].exclusive \cup {NewLeaf}
        /\ pc[t] \in {"Link", "Rotate"} => DOMAIN WrittenRouters(t) \subseteq local[t].exclusive \cup {NewRouter}

\* The nodes that a call has coupled its way to are in the tree, and have its key in their range.
\* Those that a repair holds are in the tree.
OnTheKeysPath ==
    \A t \in Threads :
        IF local[t].path # <<>>
        THEN IF Repairs(t) THEN Held(t) \subseteq Subtree(Header)
             ELSE Range(local[t].path) \subseteq PathFrom(Header, Key(t))
        ELSE local[t].node # Unset /\ local[t].byLink = Unset => local[t].node \in PathFrom(Header, Key(t))

RECURSIVE Ordered(_, _, _)
Ordered(n, low, high) ==
    IF IsLeaf(n) THEN /\ leaves[n].low = low /\ leaves[n].high = high
                      /\ \A e \in leaves[n].entries : low <= e[1] /\ e[1] <= high
    ELSE /\ low < routers[n].key /\ routers[n].key <= high
         /\ Ordered(routers[n].left, low, routers[n].key - 1)
         /\ Ordered(routers[n].right, routers[n].key, high)

\* Except between a Write and its Link, the routers send each key to the leaf whose range has it.
SearchTreeOrder == (\A t \in Threads : pc[t] # "Link") => Ordered(Root, 0, MaxKey)

\* Each call takes effect at one instant, and returns the value that its key had then.
RefinesAtomicMap == Atomic!Spec

\* No run goes on for ever. As none ends in a deadlock, every call returns.
NoLivelock == <>[][FALSE]_vars
=============================================================================
