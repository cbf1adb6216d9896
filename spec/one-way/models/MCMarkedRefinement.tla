------------------------- MODULE MCMarkedRefinement -------------------------
(* An insert or a remove moves keys under a scan. The next insert may find no room, and resize. *)
EXTENDS MarkedRefinement

Init == /\ InitWith(Laid(<<Low, 1, High, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>, <<"remove", 1>>}, {<<"put", 2, "new">>}>>,
                     t2 |-> <<{<<"scan", 0, 2>>}>>])
        /\ StartsFlat

Spec == Init /\ [][Next]_<<vars, flat>>
=============================================================================
