---------------------------- MODULE LockedModels ----------------------------
(* The races that only the tree with locks has. models.yaml says which each model must reach. *)
EXTENDS LockedSteps, PackedModels

Updating == Searching \cup {"Lock", "WriteCopy", "ClearSource", "Write", "Unlock"}
Everything == Updating \cup Resizing \cup {"Copy"}

WitnessesOf(actions) ==
    /\ SharedWitnesses(actions)
    /\ \A t \in Threads : pc'[t] # pc[t] =>
        /\ Witness("a remove moved a key", pc[t] = "WriteCopy" /\ answer[t] # Pending)
        /\ Witness("an update found that its place had moved",
                   pc[t] = "Lock" /\ pc'[t] = "Write" /\ local[t].near # Unset
                                  /\ Array(t).slots[local[t].near] = Nil)
        /\ Witness("an update with locks met a frozen region",
                   pc[t] = "Lock" /\ arrays' = arrays /\ local[t].holds # {})
        /\ Witness("a key was written while another region was frozen",
                   pc[t] = "Write" /\ \E r \in Regions(Array(t)) : Array(t).guards[r] = "frozen")

Witnesses == WitnessesOf(Everything)
InOneArray == WitnessesOf(Updating) /\ BeforeAnyResize
=============================================================================
