--------------------------- MODULE TraceMoveRight ---------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `on` is the object    *)
(* that the step's statement works on, `got` is what it assigns or tests,  *)
(* and `wrote` is every field of the tree that differs after it.           *)
(***************************************************************************)
EXTENDS LeafChain

\* A heap is a set of <<object, field, value>>. The Java's lock does not know its holder.
Fields(n, g) == {<<n, "rev", g.rev>>,
                 <<n, "locked", g.lock # Nil>>,
                 <<n, "highKey", g.highKey>>,
                 <<n, "nextRight", g.nextRight>>,
                 <<n, "entries", {<<k, g.entries[k]>> : k \in Present(g.entries)}>>}
RootField(n) == <<<<>>, "root", n>>

StartsAs(heap, calls) ==
    LET nodes == {f[1] : f \in heap} \ {<<>>}
        pairs == UNION {f[3] : f \in {g \in heap : g[2] = "entries" /\ Level(g[1]) = 0}}
        contents == [k \in {p[1] : p \in pairs} |-> (CHOOSE p \in pairs : p[1] = k)[2]]
    IN /\ InitWith(nodes, contents, calls)
       /\ heap = {RootField(root)} \cup UNION {Fields(n, gnode[n]) : n \in nodes}

Wrote ==
    (IF root' = root THEN {} ELSE {RootField(root')})
    \cup IF gnode' = gnode THEN {}
         ELSE UNION {IF n \notin DOMAIN gnode THEN Fields(n, gnode'[n])
                     ELSE IF gnode'[n] = gnode[n] THEN {}
                     ELSE Fields(n, gnode'[n]) \ Fields(n, gnode[n]) : n \in DOMAIN gnode'}

On(action, t) ==
    CASE action \in {"Call", "Return", "ReadRoot", "GrowRoot"} -> Unset
      [] action = "LockRight"   -> Node(t).nextRight
      [] action = "UnlockChild" -> local[t].child
      [] OTHER                  -> local[t].node

Got(action, t) ==
    CASE action = "Call"                        -> call'[t]
      [] action = "ReadRoot"                    -> local'[t].node
      [] action = "ReadRev"                     -> local'[t].rev
      [] action = "ReadHighKey"                 -> pc'[t] = "ReadRight"
      [] action \in {"ReadRight", "ReadLink"}   -> local'[t].next
      [] action = "ValidateHop"                 -> local'[t].node # local[t].node
      [] action \in {"ReadValue", "ReadCurrent"} -> local'[t].value
      [] action = "ValidateValue"               -> pc'[t] = "Return"
      [] action = "MakeSibling"                 -> local'[t].sibling
      [] action = "GrowRoot"                    -> root'
      [] action = "Return"                      -> local[t].value
      [] action = "ReadLeafRev"                 -> local'[t].rev
      [] action = "ReadLeafHighKey"             -> local'[t].beyond
      [] action = "ReadLeafRight"               -> local'[t].next
      [] action \in {"ReadCeiling", "ReadFloor"} -> IF local'[t].batch = <<>> THEN Nil ELSE local'[t].batch[1]
      [] action = "ValidateCeiling"             -> Unchanged(t)
      [] action \in {"ValidateBatch", "ValidateFloor"} -> ~Unchanged(t)
      [] OTHER                                  -> Unset

Seen(action, t) == [on |-> On(action, t), got |-> Got(action, t), wrote |-> Wrote]
=============================================================================
