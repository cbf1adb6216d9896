--------------------------- MODULE MCMarkedResize ---------------------------
(* An insert resizes the array, or makes room, while another call runs or helps. *)
EXTENDS MarkedModels

Init == /\ InitWith(Laid(<<Low, 1, High, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>}>>,
                     t2 |-> <<{<<"remove", 1>>, <<"get", 1>>}>>])
        /\ Watching

Spec == Init /\ [][Next]_watched
=============================================================================
