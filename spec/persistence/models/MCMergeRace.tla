---------------------------- MODULE MCMergeRace -----------------------------
(***************************************************************************)
(* In a (2,3)-tree, a delete sets off a merge while another thread updates *)
(* the sibling.                                                            *)
(***************************************************************************)
EXTENDS AbModels

Init == InitWith(<<InnerWords(<<3>>, <<2, 3>>, FALSE), Old(<<1, 2>>), Old(<<3, 4>>)>>,
                 [t1 |-> <<{<<"remove", 1>>}>>, t2 |-> <<{<<"put", 3, "new">>, <<"remove", 3>>, <<"get", 1>>}>>])

Witnesses == WitnessesOf(Searching \cup Changing \cup Replacing \cup {"ReadSibling"})

Spec == Init /\ [][Next]_vars
=============================================================================
