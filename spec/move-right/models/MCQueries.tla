----------------------------- MODULE MCQueries ------------------------------
(* A query of each kind, while a leaf splits and a key is then removed. *)
EXTENDS LeafChain, Witness

VARIABLE during

INSTANCE WeakConsistency WITH
    map    <- Contents,
    result <- [t \in Threads |-> IF pc[t] = "Return" /\ Kind(t) \in {"scan", "ceiling", "floor"}
                                 THEN local[t].value ELSE Nil]

Init == /\ InitWith({<<0, 0>>, <<0, 2>>, <<1, 0>>}, 0 :> "old" @@ 3 :> "old",
                    [t1 |-> <<{<<"put", 2, "new">>}, {<<"remove", 3>>}>>,
                     t2 |-> <<{<<"scan", 0, 3>>, <<"ceiling", 1>>, <<"floor", 3>>}>>])
        /\ NothingAsked

Proceed(t) == StepOrQuery(t) /\ KeepDuring

\* A counterexample names a step of Proceed by its pc, and at "Write" there are two.
MakesSibling(t) == MakeSibling(t) /\ KeepDuring
BeginsChange(t) == BeginChange(t) /\ KeepDuring

Rest == AllDone /\ UNCHANGED <<vars, during>>

Spec == Init /\ [][(\E t \in Threads : MakesSibling(t) \/ BeginsChange(t) \/ Proceed(t)) \/ Rest]_<<vars, during>>

Validations == {"ValidateBatch", "ValidateCeiling", "ValidateFloor"}
Actions == Validations \cup {"ReadLeafRev", "ReadLeafHighKey", "ReadLeafRight", "ReadBatch", "ReadCeiling", "ReadFloor"}

Witnesses ==
    \A t \in Threads : pc'[t] # pc[t] /\ pc[t] \in Actions =>
        /\ EveryAction(Actions, pc[t])
        /\ pc[t] \in Validations =>
            /\ Witness("a torn read was thrown away", \E i \in DOMAIN local[t].batch : local[t].batch[i][2] = Unset)
            /\ Witness("a floor moved right", Unchanged(t) /\ local[t].beyond = TRUE)
            /\ Witness("a floor descended again", pc'[t] = "ReadRoot")
            /\ Witness("a scan read a sibling that had no parent",
                       Kind(t) = "scan" /\ \E u \in Threads : local[u].child # Unset /\ local[u].link = local[t].node)
=============================================================================
