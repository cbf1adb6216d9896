-------------------------- MODULE MCLockedUpdates ---------------------------
(* Two updates of neighbouring keys, each of which may rebalance, on any plan. *)
EXTENDS LockedModels

Init == /\ InitWith(Laid(<<Low, 1, High, Nil, Nil, Nil>>),
                    [t1 |-> <<{<<"put", 0, "new">>}>>,
                     t2 |-> <<{<<"remove", 1>>, <<"put", 2, "new">>, <<"replace", 1, "old", "new">>, <<"putIfAbsent", 0, "old">>}>>])
        /\ Watching

Spec == Init /\ [][Next]_watched
=============================================================================
