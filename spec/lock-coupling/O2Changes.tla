------------------------------ MODULE O2Changes -----------------------------
(***************************************************************************)
(* What a thread's next Write, Link or Rotate stores, as a function from   *)
(* each node that it writes to that node's new fields. The step and the    *)
(* invariant WritesAreExclusive both read it here, so no write escapes the *)
(* invariant.                                                              *)
(***************************************************************************)
EXTENDS O2Nodes

Leaf(t) == Above(t, 0)
Parent(t) == Above(t, 1)
Grandparent(t) == Above(t, 2)
OnRight(t) == routers[Parent(t)].right = Leaf(t)

\* The sibling's nearest leaf, and the two leaves in the order of their keys.
Neighbour(t) == Last(local[t].taken)
Left(t) == IF OnRight(t) THEN Neighbour(t) ELSE Leaf(t)
Right(t) == IF OnRight(t) THEN Leaf(t) ELSE Neighbour(t)

NewLeaf == "newLeaf" \o ToString(Cardinality(DOMAIN leaves))
NewRouter == "newRouter" \o ToString(Cardinality(DOMAIN routers))

\* Leaf.store
Stored(t) ==
    LET value == Atomic!After(call[t], ValueIn(Leaf(t), Key(t)))
    IN {e \in leaves[Leaf(t)].entries : e[1] # Key(t)} \cup IF value = Nil THEN {} ELSE {<<Key(t), value>>}

\* Leaf.shareWith and Leaves.separate: the left leaf gets so many of the entries.
Shared(left, right, low, high, entries, share) ==
    LET keys == KeysOf(entries)
        border == CHOOSE k \in keys : Cardinality({j \in keys : j < k}) = share
    IN left :> [low |-> low, high |-> border - 1, entries |-> {e \in entries : e[1] < border}]
       @@ right :> [low |-> border, high |-> high, entries |-> {e \in entries : e[1] >= border}]

WrittenLeaves(t) ==
    LET leaf == leaves[Leaf(t)]
        low == leaves[Left(t)].low
        high == leaves[Right(t)].high
        both == Stored(t) \cup leaves[Neighbour(t)].entries
    IN CASE local[t].aim = "store"  -> Leaf(t) :> [leaf EXCEPT !.entries = Stored(t)]
         [] local[t].aim = "split"  -> Shared(Leaf(t), NewLeaf, leaf.low, leaf.high, Stored(t), Minimum)
         [] local[t].aim = "borrow" -> Shared(Left(t), Right(t), low, high, both, Cardinality(both) \div 2)
         [] local[t].aim = "merge"  -> Left(t) :> [low |-> low, high |-> high, entries |-> both]
                                       @@ Right(t) :> [low |-> MaxKey + 1, high |-> -1, entries |-> {}]

\* The merged leaf takes the neighbour's place, and the sibling takes the parent's.
Merged(t) ==
    LET spine == Front(local[t].taken)
        holder == IF spine = <<>> THEN Parent(t) ELSE Last(spine)
        sibling == IF spine = <<>> THEN Left(t) ELSE Head(spine)
    IN Replaced(holder, Neighbour(t), Left(t)) @@ Replaced(Grandparent(t), Parent(t), sibling)

\* Balancing.rotate
Rotated(holder, top, child) ==
    LET between == Child(child, routers[top].left = child)
    IN Replaced(top, child, between) @@ Replaced(child, between, top) @@ Replaced(holder, top, child)

WrittenRouters(t) ==
    LET fresh == local[t].fresh
        rotation == Head(local[t].rotations)
    IN CASE local[t].aim = "split"  -> NewRouter :> [key |-> leaves[fresh].low, left |-> Leaf(t), right |-> fresh]
                                       @@ Replaced(Parent(t), Leaf(t), NewRouter)
         [] local[t].aim = "borrow" -> Parent(t) :> [routers[Parent(t)] EXCEPT !.key = leaves[Right(t)].low]
         [] local[t].aim = "merge"  -> Merged(t)
         [] local[t].aim = "mend"   -> Rotated(rotation[1], rotation[2], rotation[3])
=============================================================================
