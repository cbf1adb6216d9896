--------------------------- MODULE MCO2Refinement ---------------------------
(***************************************************************************)
(* The proved spec follows one thread through a split, a borrow, a merge   *)
(* and a full log. A crash may come if the tree begins as one leaf.        *)
(***************************************************************************)
EXTENDS O2Refinement

Old(ks) == Steps!Old(ks)
NoCalls == Steps!NoCalls

Script(first, second) == [t1 |-> first, t2 |-> second]

Merging == \E right \in {{2}, {2, 3}} : InitWith(<<Old({1}), Old(right)>>, Script(<<{<<"remove", 1>>}>>, <<>>))

MCInit ==
    \/ InitWith(<<Old({1, 3})>>, Script(<<{<<"put", 2, "new">>}>>, <<>>)) /\ crashesLeft = 1
    \/ /\ InitWith(<<Old({1})>>, Script(<<{<<"remove", 1>>}, {<<"put", 1, "new">>, <<"get", 1>>}>>, <<>>))
       /\ crashesLeft = 1
    \/ Merging /\ crashesLeft = 0

Witnesses == Steps!WitnessesOf(Steps!Updating \cup {"ReadLeaf"})

Spec == MCInit /\ [][Proceed]_allVars
=============================================================================
