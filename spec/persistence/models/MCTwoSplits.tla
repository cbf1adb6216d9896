---------------------------- MODULE MCTwoSplits -----------------------------
(***************************************************************************)
(* Two leaves of one parent split, so each thread may find that parent     *)
(* replaced, or its copy not yet flushed.                                  *)
(***************************************************************************)
EXTENDS AbModels

Init == InitWith(<<InnerWords(<<4>>, <<2, 3>>, FALSE), Old(<<1, 3>>), Old(<<4, 6>>)>>,
                 [t1 |-> <<{<<"put", 2, "new">>}>>, t2 |-> <<{<<"putIfAbsent", 5, "new">>}>>])

Witnesses == WitnessesOf(Searching \cup Replacing)

Spec == Init /\ [][Next]_vars
=============================================================================
