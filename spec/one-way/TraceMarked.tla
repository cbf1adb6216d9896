----------------------------- MODULE TraceMarked -----------------------------
(***************************************************************************)
(* The lock-free tree, as the Java shows it. The binding counts the        *)
(* objects that a slot has held, so a run in which one comes back has a    *)
(* tag that the spec does not.                                             *)
(***************************************************************************)
EXTENDS MarkedSteps, TracePacked

Shown(mark) == <<"mark", mark.from, mark.entry, mark.to, mark.arriving>>

\* The three kinds of tuple differ in length, or TLC would compare a key with a string.
Holds(a, i) == IF a.guards[i].mark # Nil THEN Shown(a.guards[i].mark)
               ELSE IF a.guards[i].frozen THEN <<"frozen", "with", a.slots[i]>> ELSE a.slots[i]

Cell(a, i) == [holds |-> Holds(a, i), tag |-> a.guards[i].tag]
NoMore(g, a) == {}

StartsAs(heap, calls) ==
    /\ \E cells \in {CellsIn(heap)} : InitWith([i \in DOMAIN cells |-> cells[i].holds], calls)
    /\ Shows(heap, Cell, NoMore)

On(action, t) == IF action \in {"Arrive", "Unmark"} THEN Shown(local[t].mark) ELSE SharedOn(action, t)

Got(action, t) ==
    CASE action = "ReadSlot"                   -> Holds(Array(t), local[t].slot)
      [] action \in {"Swap", "Mark", "Freeze"} -> arrays' # arrays
      [] action = "Arrive"                     -> HasArrived(arrays'[local[t].array], local[t].mark)
      [] OTHER                                 -> SharedGot(action, t)

Seen(action, t) == [on    |-> On(action, t),
                    got   |-> Got(action, t),
                    wrote |-> WroteWith(Cell, NoMore, LAMBDA a, b, i : a.guards[i] # b.guards[i])]
=============================================================================
