----------------------------- MODULE MCTreeDeep -----------------------------
(* The restructurings of the OCC-ABtree meet a search, an insert, and removes near and far. *)
EXTENDS TreeRefinement

Others(n) == {<<"get", 1>>, <<"putIfAbsent", 0, "new">>, <<"remove", 2>>, <<"remove", n - 1>>}

Removes == {<<n, {<<"remove", 0>>}, Others(n)>> : n \in {4, 5, 8, 10, 12}}
Splits == {<<n, {<<"put", n, "new">>}, Others(n) \cup {<<"put", n + 1, "new">>}>> : n \in {3, 5, 7}}

Init == InitWithOneOf(Removes \cup Splits)

Spec == Init /\ [][InTurn]_vars
=============================================================================
