---------------------------- MODULE MarkedModels ----------------------------
(* The races that only the lock-free tree has. models.yaml says which each model must reach. *)
EXTENDS MarkedSteps, PackedModels

Updating == Searching \cup {"Swap", "Mark", "Arrive", "Unmark"}
Everything == Updating \cup Resizing \cup {"Fill"}

WitnessesOf(actions) ==
    /\ SharedWitnesses(actions)
    /\ \A t \in Threads : pc'[t] # pc[t] =>
        /\ pc[t] = "Arrive" =>
            LET m == local[t].mark
            IN /\ Witness("a helper finished another's move", Helps(t) /\ IsMove(m) /\ arrays' # arrays)
               /\ Witness("a helper finished another's insert", Helps(t) /\ ~IsMove(m) /\ arrays' # arrays)
               /\ Witness("a frozen slot refused an entry", ~HasArrived(Array(t), m) /\ arrays' = arrays)
               /\ Witness("a late helper found the slot empty again",
                          Helps(t) /\ HasArrived(Array(t), m) /\ Array(t).slots[m.to] = Nil)
        /\ Witness("a mark failed on an entry that looked the same",
                   pc[t] = "Mark" /\ arrays' = arrays
                      /\ LET m == local[t].mark
                             guard == Array(t).guards[m.from]
                         IN Array(t).slots[m.from] = m.entry /\ guard.mark = Nil /\ ~guard.frozen)
        /\ Witness("a key was removed while its old slot was still marked",
                   pc[t] = "Swap" /\ arrays' # arrays /\ Array(t)'.slots[local[t].near] = Nil
                      /\ local[t].entry \in Pairs(Array(t)'.slots))

Witnesses == WitnessesOf(Everything)
InOneArray == WitnessesOf(Updating) /\ BeforeAnyResize
=============================================================================
