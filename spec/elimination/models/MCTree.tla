------------------------------- MODULE MCTree -------------------------------
(* The Elim-ABtree goes through every kind of restructuring, and the smaller ones meet another call. *)
EXTENDS TreeRefinement

Init == InitWithOneOf({<<1, {<<"remove", 0>>}, {<<"putIfAbsent", 0, "new">>}>>,
                       <<3, {<<"put", 3, "new">>}, {<<"replace", 0, "old", "new">>}>>,
                       <<4, {<<"remove", 0>>}, {<<"put", 0, "new">>}>>,
                       <<5, {<<"put", 5, "new">>}, {<<"remove", 0>>}>>,
                       <<10, {<<"remove", 0>>}, {}>>,
                       <<12, {<<"remove", 0>>}, {}>>})

Spec == Init /\ [][InTurn]_vars
=============================================================================
