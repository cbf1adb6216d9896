------------------------ MODULE MCExponentialQueries ------------------------
(* A query of each kind, while an insert shifts a leaf and may split it, and a key is then removed. *)
EXTENDS ExponentialChain, Witness

VARIABLES during,
          map  \* always Contents, which TLC then works out only when the heap changes

Contents == [k \in Keys |-> ValueIn(Vector(Owner(0, k)), k)]

INSTANCE WeakConsistency WITH
    result <- [t \in Threads |-> IF pc[t] = "Return" /\ Kind(t) \in {"scan", "ceiling", "floor"}
                                 THEN local[t].value ELSE Nil]

Init == /\ InitWith(<<0, 0>> :> << <<0, "old">>, <<2, "old">>, <<3, "old">>, Nil >>,
                    [t1 |-> <<{<<"put", 1, "new">>}, {<<"remove", 1>>}>>,
                     t2 |-> <<{<<"scan", 0, 3>>, <<"ceiling", 1>>, <<"floor", 1>>, <<"floor", 2>>}>>])
        /\ map = Contents /\ NothingAsked

Proceed(t) == StepOrQuery(t) /\ map' = (IF heap' = heap THEN map ELSE Contents') /\ KeepDuring

Rest == AllDone /\ UNCHANGED <<vars, map, during>>

Spec == Init /\ [][(\E t \in Threads : Proceed(t)) \/ Rest]_<<vars, map, during>>

Actions == {"ReadLeafVector", "ReadLeafRight", "ReadLeafSlot"}

Witnesses ==
    \A t \in Threads : local'[t] # local[t] /\ pc[t] \in Actions =>
        /\ EveryAction(Actions, pc[t])
        /\ pc[t] = "ReadLeafSlot" =>
            LET seen == Scanned(t)[local[t].slot]
            IN /\ Witness("a query met a key again", \E i \in DOMAIN Given(t) : Given(t)[i] = seen)
               /\ Witness("a query left a key to the sibling", seen # Nil /\ LeadsTo(local[t].right, KeyIn(seen)))
               /\ Witness("a query read a replaced vector", local[t].vector < Len(Node(t).vectors))
               /\ Witness("a floor descended again", pc'[t] = "ReadRoot")
=============================================================================
