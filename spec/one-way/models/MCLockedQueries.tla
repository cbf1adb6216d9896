-------------------------- MODULE MCLockedQueries ---------------------------
(* An insert or a remove moves keys under a query of each kind. *)
EXTENDS LockedSteps, PackedQueries

Init == /\ InitWith(Laid(<<Low, 1, 2, High, Nil, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>, <<"remove", 1>>}>>,
                     t2 |-> <<{<<"scan", 0, 2>>, <<"ceiling", 1>>, <<"floor", 2>>}>>])
        /\ Watching /\ NothingAsked

Spec == Init /\ [][NextWithQueries]_<<watched, during>>
=============================================================================
