--------------------------- MODULE PackedQueries ----------------------------
(* Either step spec, watched for what WeakConsistency.tla asks of a scan, a ceiling and a floor. *)
EXTENDS PackedModels

VARIABLE during

INSTANCE WeakConsistency WITH
    result <- [t \in Threads |-> IF pc[t] = "Return" /\ IsQuery(t) THEN local[t].given ELSE Nil]

ProceedWithQueries(t) == Proceed(t) /\ KeepDuring

Rest == AllDone /\ UNCHANGED <<watched, during>>

NextWithQueries == (\E t \in Threads : ProceedWithQueries(t)) \/ Rest

Actions == Searching \cup {"Visit"}

QueryWitnesses ==
    \A t \in Threads : Takes(t, pc[t]) =>
        /\ pc[t] \in Actions => EveryAction(Actions, pc[t])
        /\ local[t].doing = "sweep" =>
            /\ Witness("a scan met a key again",
                       pc[t] = "ReadSlot" /\ \E i \in DOMAIN local[t].given :
                                                local[t].given[i] = Array(t).slots[local[t].slot])
            /\ Witness("a scan finished another's move", pc[t] = "Arrive" /\ arrays' # arrays)
            /\ Witness("a scan gave a key that had since been removed",
                       pc[t] = "Visit" /\ map[local[t].entry[1]] = Nil)
            /\ Witness("a scan read a retired array", local[t].array # current)
=============================================================================
