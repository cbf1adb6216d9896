------------------------- MODULE TraceLockCoupling --------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `on` is the object    *)
(* that the step's statement works on, `got` is what it assigns or tests,  *)
(* and `wrote` is every field of the tree that differs after it. Weights   *)
(* and the links between leaves are no fields here, as in the spec.        *)
(***************************************************************************)
EXTENDS LockCouplingProperties

\* A heap is a set of <<object, field, value>>. The Java's lock counts its readers, and does not know them.
FieldsOf(name, values) == {<<n, name, values[n]>> : n \in DOMAIN values}
Counts(sets) == [n \in DOMAIN sets |-> Cardinality(sets[n])]

StartsAs(heap, plans) ==
    LET Given(name) == LET own == {f \in heap : f[2] = name}
                       IN [n \in {f[1] : f \in own} |-> (CHOOSE f \in own : f[1] = n)[3]]
    IN /\ leaves = Given("leaf")
       /\ routers = Given("router")
       /\ AtRestWith(plans)
       /\ Ordered(Root, 0, MaxKey)
       /\ heap = FieldsOf("leaf", leaves) \cup FieldsOf("router", routers)
                 \cup FieldsOf("mode", mode) \cup FieldsOf("readers", Counts(readers))

Changed(old, new) ==
    IF new = old THEN <<>> ELSE [n \in {m \in DOMAIN new : m \notin DOMAIN old \/ new[m] # old[m]} |-> new[n]]

Wrote == FieldsOf("leaf", Changed(leaves, leaves')) \cup FieldsOf("router", Changed(routers, routers'))
         \cup FieldsOf("mode", Changed(mode, mode')) \cup FieldsOf("readers", Counts(Changed(readers, readers')))

On(action, t) ==
    CASE action \in {"ReadLock", "WriteLock"}    -> local[t].next
      [] action \in {"ReadChild", "CheckRange"}  -> local[t].node
      [] action = "ReadUnlock"                   -> local[t].behind
      [] action = "ReadLeaf"                     -> IF call[t][1] = "get" THEN local[t].node ELSE Leaf(t)
      [] action \in {"Upgrade", "AwaitReaders"}  -> Head(local[t].upgrades)
      [] action = "Write"                        -> Leaf(t)
      [] action = "Link"                         -> Parent(t)
      [] action = "Rotate"                       -> Head(local[t].rotations)[3]
      [] OTHER                                   -> Unset

Got(action, t) ==
    CASE action = "Call"                             -> IF call'[t] = Nil THEN Repair ELSE call'[t]
      [] action = "ReadChild"                        -> local'[t].next
      [] action = "FollowLink"                       -> IF local'[t].byLink = TRUE THEN local'[t].next ELSE Nil
      [] action = "CheckRange"                       -> pc'[t] = "ReadLeaf"
      [] action = "ReadLeaf" /\ call[t][1] # "get"   -> ValueIn(Leaf(t), Key(t))
      [] action = "AwaitReaders"                     -> FALSE
      [] action = "Return"                           -> IF Repairs(t) THEN Nil ELSE answer[t]
      [] OTHER                                       -> Unset

Seen(action, t) == [on |-> On(action, t), got |-> Got(action, t), wrote |-> Wrote]

AllDone == \A t \in Threads : pc[t] = "Call" /\ todo[t] = <<>>
=============================================================================
