----------------------------- MODULE TraceLocked -----------------------------
(* The tree with locks, as the Java shows it. Its locks do not know their holders. *)
EXTENDS LockedSteps, TracePacked

Cell(a, i) == a.slots[i]

Locks(g, a) ==
    {<<<<g>>, "locks", [n \in 1..Cardinality(Regions(a)) |->
        LET lock == a.guards[n - 1] IN IF lock = Nil THEN "free" ELSE IF lock \in Threads THEN "held" ELSE lock]>>}

StartsAs(heap, calls) == InitWith(CellsIn(heap), calls) /\ Shows(heap, Cell, Locks)

Got(action, t) ==
    CASE action = "ReadSlot" -> Array(t).slots[local[t].slot]
      [] action = "Lock"     -> arrays' = arrays
      [] OTHER               -> SharedGot(action, t)

Seen(action, t) == [on    |-> SharedOn(action, t),
                    got   |-> Got(action, t),
                    wrote |-> WroteWith(Cell, Locks, LAMBDA a, b, i : a.slots[i] # b.slots[i])]
=============================================================================
