-------------------------- MODULE MCMarkedQueries ---------------------------
(* An insert moves keys under a query of each kind. *)
EXTENDS MarkedSteps, PackedQueries

Init == /\ InitWith(Laid(<<Low, 1, 2, High, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>}>>,
                     t2 |-> <<{<<"scan", 0, 2>>, <<"ceiling", 1>>, <<"floor", 2>>}>>])
        /\ Watching /\ NothingAsked

Spec == Init /\ [][NextWithQueries]_<<watched, during>>
=============================================================================
