----------------------- MODULE MCLockedRefinementFree -----------------------
(* A remove with every freedom of the step spec, against each kind of call. *)
EXTENDS LockedRefinement

Init == /\ InitWith(Laid(<<Low, 0, High, Nil>>),
                    [t1 |-> <<{<<"remove", 0>>}>>,
                     t2 |-> <<{<<"put", 1, "new">>, <<"replace", 0, "old", "new">>, <<"get", 0>>,
                               <<"scan", 0, 1>>, <<"ceiling", 0>>, <<"floor", 1>>}>>])
        /\ StartsFlat

Spec == Init /\ [][Next]_<<vars, flat>>
=============================================================================
