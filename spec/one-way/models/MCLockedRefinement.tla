------------------------- MODULE MCLockedRefinement -------------------------
(* An insert moves keys under a remove, a query, or another insert that finds no room and resizes. *)
EXTENDS LockedRefinement

Init == /\ InitWith(Laid(<<Low, 1, High, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>}>>,
                     t2 |-> <<{<<"put", 2, "new">>, <<"remove", 1>>, <<"scan", 0, 2>>}>>])
        /\ StartsFlat

Spec == Init /\ [][Next]_<<vars, flat>>
=============================================================================
