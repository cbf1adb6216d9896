----------------------------- MODULE TracePacked -----------------------------
(***************************************************************************)
(* What a step of either spec looks like from the Java. `got` is what its  *)
(* statement assigns or tests, and `wrote` is each field that differs      *)
(* after it. An object is <<array>> or <<array, slot>>.                    *)
(***************************************************************************)
EXTENDS PackedArrays

Everyone == Threads

\* The sizes of the Java's tiny trees.
TinyLength(count) == Min({n \in {4, 8, 16, 32, 64} : n >= 2 * count + (2 * count) \div 5})
TinyRegion(length) == IF length < 16 THEN 2 ELSE 4

\* Cell(a, i) is what the Java shows of a slot, and Own(g, a) is the fields that only one tree has.
Fields(g, a, slots, Cell(_, _), Own(_, _)) ==
    {<<<<g>>, "resizing", a.resizing>>,
     <<<<g>>, "counted", {<<r, a.counted[r]>> : r \in {r \in Regions(a) : a.counted[r] # Nil}}>>,
     <<<<g>>, "copied", {<<r, 0>> : r \in a.copied}>>}
    \cup Own(g, a) \cup {<<<<g, i>>, "cell", Cell(a, i)>> : i \in slots}

Current(g) == <<<<>>, "current", g>>

CellsIn(heap) == LET cells == {f \in heap : f[2] = "cell"}
                 IN [i \in {f[1][2] : f \in cells} |-> (CHOOSE f \in cells : f[1][2] = i)[3]]

Shows(heap, Cell(_, _), Own(_, _)) ==
    heap = {Current(1)} \cup Fields(1, arrays[1], DOMAIN arrays[1].slots, Cell, Own)

\* Differs(a, b, i) says whether slot i was written.
WroteWith(Cell(_, _), Own(_, _), Differs(_, _, _)) ==
    (IF current' = current THEN {} ELSE {Current(current')})
    \cup IF arrays' = arrays THEN {}
         ELSE UNION {IF g \notin DOMAIN arrays THEN Fields(g, arrays'[g], DOMAIN arrays'[g].slots, Cell, Own)
                     ELSE IF arrays'[g] = arrays[g] THEN {}
                     ELSE LET written == {i \in DOMAIN arrays[g].slots : Differs(arrays[g], arrays'[g], i)}
                          IN Fields(g, arrays'[g], written, Cell, Own)
                             \ Fields(g, arrays[g], {}, Cell, Own) : g \in DOMAIN arrays'}

ComesNext(t, action, seen) == pc'[t] = action /\ (action = "ReadSlot" => local'[t].slot = seen.on)

SharedOn(action, t) == CASE action = "ReadSlot"   -> local[t].slot
                         [] action = "ReadResize" -> local[t].array
                         [] action = "Visit"      -> local[t].entry
                         [] OTHER                 -> Unset

SharedGot(action, t) ==
    CASE action = "Call"                          -> call'[t]
      [] action = "ReadArray"                     -> current
      [] action \in {"Hint", "BackUp"}            -> local'[t].slot
      [] action = "StartResize"                   -> ~Array(t).resizing
      [] action = "ReadResize"                    -> IF Array(t).resizing THEN "a resize" ELSE Nil
      [] action \in {"PickToCount", "PickToCopy"} -> IF local'[t].region = Unset THEN -1 ELSE local'[t].region
      [] action = "Allocate"                      -> local[t].array + 1
      [] action = "Visit"                         -> pc'[t] = "Return"
      [] action = "Return"                        -> IF IsQuery(t) THEN local[t].given ELSE local[t].answer
      [] OTHER                                    -> Unset
=============================================================================
