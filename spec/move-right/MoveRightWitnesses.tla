------------------------- MODULE MoveRightWitnesses -------------------------
(* The races that the models exist for. models.yaml says which each must reach. *)
EXTENDS MoveRightRefinement, Witness

Takes(t, label) == pc[t] = label /\ pc'[t] # label
HopsRight(t) ==
    Takes(t, "ValidateHop") /\ local'[t].node # local[t].node
                            /\ Level(local'[t].node) = Level(local[t].node)

\* TLC evaluates these before the invariants, so they must not trip over a null link.
Witnesses ==
    \A t \in Threads : pc'[t] # pc[t] /\ local'[t].node # Nil =>
        /\ Witness("a reader moved right", HopsRight(t) /\ call[t][1] = "get")
        /\ Witness("a descent moved right above the leaves", HopsRight(t) /\ Level(local[t].node) > 0)
        /\ Witness("a reader saw the new high key with the old right link",
                   Takes(t, "ReadRight") /\ local'[t].next = Nil)
        /\ Witness("a torn read was thrown away",
                   Takes(t, "ValidateValue") /\ Torn(local[t].node) /\ pc'[t] = "ReadRev")
        /\ Witness("an update moved right", Takes(t, "UnlockLeft") /\ local[t].level = 0)
        /\ Witness("a separator moved right", Takes(t, "UnlockLeft") /\ local[t].level > 0)
        /\ Witness("a sibling was read before its separator reached the parent",
                   Takes(t, "ReadValue") /\ \E u \in Threads : /\ local[u].child # Unset
                                                               /\ local[u].link = local[t].node)
        /\ Witness("the root grew under an insert",
                   Takes(t, "GrowRoot") /\ \E u \in Threads : /\ pc[u] = "Lock"
                                                              /\ call[u][1] \in {"put", "putIfAbsent"})
        /\ Witness("an inner node split", Takes(t, "WriteRight") /\ local[t].level > 0)
=============================================================================
