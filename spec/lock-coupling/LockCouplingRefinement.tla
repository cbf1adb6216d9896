----------------------- MODULE LockCouplingRefinement -----------------------
(***************************************************************************)
(* The step spec as a behaviour of CouplingSteps.tla, which is proved for  *)
(* any size. Each step is the action of the same name there, and the two   *)
(* have the same nodes, locks, calls and results.                          *)
(***************************************************************************)
EXTENDS LockCouplingWitnesses

\* How many splits a model may make.
CONSTANT Splits

LeafNames == {"leaf0"} \cup {"newLeaf" \o ToString(i) : i \in 1..Splits}
NodeNames == {Header} \cup LeafNames \cup {"newRouter" \o ToString(i) : i \in 1..Splits}

EmptyWith(plans) ==
    /\ leaves = "leaf0" :> [low |-> 0, high |-> MaxKey, entries |-> {}]
    /\ routers = Header :> [key |-> 0, left |-> Nil, right |-> "leaf0"]
    /\ AtRestWith(plans)

\* One put after another, to build a tree.
PutsOf(keys) == [i \in DOMAIN keys |-> Puts({keys[i]})]

Padded(f, blank) == [n \in NodeNames |-> IF n \in DOMAIN f THEN f[n] ELSE blank]

LeafAs(n) == IF IsLeaf(n) THEN [leaves[n] EXCEPT !.entries = [k \in Keys |-> ValueIn(n, k)]]
             ELSE [low |-> MaxKey + 1, high |-> -1, entries |-> [k \in Keys |-> Nil]]

OrNil(x) == IF x = Unset THEN Nil ELSE x
Searches(t) == call[t] # Nil /\ call[t][1] = "get"

SearchOf(t) ==
    LET l == IF Searches(t) THEN local[t] ELSE NoLocals
    IN [next |-> OrNil(l.next), node |-> OrNil(l.node), behind |-> OrNil(l.behind), byLink |-> l.byLink = TRUE]

\* The nodes of a repair's rotation, from the top down.
Rotating(t) ==
    LET rotations == local[t].rotations
    IN IF rotations = <<>> THEN <<>>
       ELSE IF Len(rotations) = 1 THEN rotations[1] ELSE <<rotations[2][1]>> \o rotations[1]

WindowOf(t) ==
    LET l == IF Searches(t) THEN NoLocals ELSE local[t]
        mends == Repairs(t) /\ pc[t] \notin {"Call", "Unlock", "Return"}
        refills == l.aim \in {"refill", "borrow", "merge"}
        path == IF mends THEN Rotating(t) ELSE l.path
        Back(nodes, steps) == IF Len(nodes) > steps THEN nodes[Len(nodes) - steps] ELSE Nil
    IN [node |-> Back(path, 0), parent |-> Back(path, 1),
        grandparent |-> Back(path, 2), ancestor |-> Back(path, 3),
        taken     |-> IF mends THEN Held(t) ELSE Range(l.taken),
        exclusive |-> l.exclusive,
        next      |-> IF l.upgrades # <<>> THEN Head(l.upgrades) ELSE OrNil(l.next),
        aim       |-> IF mends THEN "mend" ELSE OrNil(l.aim),
        onRight   |-> refills /\ OnRight(t),
        neighbour |-> IF refills THEN Back(l.taken, 0) ELSE Nil,
        holder    |-> IF refills THEN Back(<<Parent(t)>> \o l.taken, 1) ELSE Nil,
        fresh     |-> OrNil(l.fresh)]

Proved == INSTANCE CouplingSteps WITH
    Nodes <- NodeNames, Leaves <- LeafNames,
    made <- DOMAIN leaves \cup DOMAIN routers,
    leaves <- [n \in NodeNames |-> LeafAs(n)],
    routers <- Padded(routers, [key |-> 0, left |-> Nil, right |-> Nil]),
    mode <- Padded(mode, Nil),
    readers <- Padded(readers, {}),
    search <- [t \in Threads |-> SearchOf(t)],
    window <- [t \in Threads |-> WindowOf(t)],
    result <- answer

\* Each run, from the empty tree on, is a run of the spec that is proved.
RefinesCouplingSteps == Proved!Behaviours
=============================================================================
