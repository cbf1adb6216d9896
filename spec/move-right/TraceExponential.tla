-------------------------- MODULE TraceExponential --------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `on` is the object    *)
(* that the step's statement works on, `got` is what it assigns, and       *)
(* `wrote` is every field of the tree that differs after it.               *)
(***************************************************************************)
EXTENDS ExponentialChain

\* The Java's heap is a set of <<object, field, value>>. Its lock does not know its holder.
Fields(n, g) == {<<n, "locked", g.lock # Nil>>, <<n, "right", g.right>>, <<n, "vectors", g.vectors>>}
RootField(n) == <<<<>>, "root", n>>

StartsAs(fields, calls) ==
    LET vectors == {f \in fields : f[2] = "vectors"}
    IN /\ InitWith([n \in {f[1] : f \in vectors} |-> (CHOOSE f \in vectors : f[1] = n)[3][1]], calls)
       /\ fields = {RootField(root)} \cup UNION {Fields(n, heap[n]) : n \in DOMAIN heap}
       \* Without the "= TRUE", TLC would take each disjunct in these for a way to start.
       /\ (VectorsInOrder /\ WholeAtRest) = TRUE

Wrote ==
    (IF root' = root THEN {} ELSE {RootField(root')})
    \cup IF heap' = heap THEN {}
         ELSE UNION {IF n \notin DOMAIN heap THEN Fields(n, heap'[n])
                     ELSE IF heap'[n] = heap[n] THEN {}
                     ELSE Fields(n, heap'[n]) \ Fields(n, heap[n]) : n \in DOMAIN heap'}

On(action, t) ==
    IF action \in {"Call", "Return", "ReadRoot", "ReadSlot", "ReadLeafSlot"} THEN Unset ELSE local[t].node

Got(action, t) ==
    CASE action = "Call"                             -> call'[t]
      [] action = "ReadRoot"                         -> local'[t].node
      [] action \in {"ReadVector", "ReadLeafVector"} -> local'[t].vector
      [] action \in {"ReadRight", "ReadLeafRight"}   -> Node(t).right
      [] action = "ReadIndex"                        -> local'[t].slot - 1
      [] action \in {"ReadSlot", "ReadLeafSlot"}     -> Scanned(t)[local[t].slot]
      [] action = "ReadCurrent"                      -> local'[t].value
      [] action = "GrowRoot"                         -> root'
      [] action = "Return"                           -> local[t].value
      [] OTHER                                       -> Unset

Seen(action, t) == [on |-> On(action, t), got |-> Got(action, t), wrote |-> Wrote]
=============================================================================
