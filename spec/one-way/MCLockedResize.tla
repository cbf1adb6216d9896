--------------------------- MODULE MCLockedResize ---------------------------
(* An insert resizes the array, or makes room, while another call runs or helps. *)
EXTENDS LockedModels

Init == /\ InitWith(Laid(<<Low, 1, High, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>}>>,
                     t2 |-> <<{<<"remove", 1>>, <<"get", 1>>, <<"put", 2, "new">>}>>])
        /\ Watching

Spec == Init /\ [][Next]_watched
=============================================================================
