----------------------- MODULE MCMarkedRefinementFree -----------------------
(* A remove with every freedom of the step spec, against an overwrite and each kind of read. *)
EXTENDS MarkedRefinement

Init == /\ InitWith(Laid(<<Low, 0, High, Nil>>),
                    [t1 |-> <<{<<"remove", 0>>}>>,
                     t2 |-> <<{<<"replace", 0, "old", "new">>, <<"get", 0>>,
                               <<"scan", 0, 1>>, <<"ceiling", 0>>, <<"floor", 1>>}>>])
        /\ StartsFlat

Spec == Init /\ [][Next]_<<vars, flat>>
=============================================================================
