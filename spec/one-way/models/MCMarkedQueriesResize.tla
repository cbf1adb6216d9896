----------------------- MODULE MCMarkedQueriesResize ------------------------
(* A query stays in an array while it is replaced, and a key is removed from the new one. *)
EXTENDS MarkedSteps, PackedQueries

Init == /\ InitWith(Laid(<<Low, 1, 2, High>>),
                    [t1 |-> <<{<<"put", 0, "new">>}, {<<"remove", 2>>}>>,
                     t2 |-> <<{<<"scan", 0, 2>>, <<"ceiling", 1>>, <<"floor", 2>>}>>])
        /\ Watching /\ NothingAsked

Spec == Init /\ [][NextWithQueries]_<<watched, during>>
=============================================================================
