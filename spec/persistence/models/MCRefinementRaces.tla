------------------------- MODULE MCRefinementRaces --------------------------
(***************************************************************************)
(* The same with elimination, and a crash in each kind of restructuring.   *)
(* Then two threads: a change in place or a split against a call on its    *)
(* key, and, with no crash, a merge against an update of the sibling.      *)
(***************************************************************************)
EXTENDS MCRefinement

Crashing ==
    \/ OneThread
    \/ InitWith(<<Leaf(<<>>)>>, Script({<<"put", 1, "new">>}, {<<"putIfAbsent", 1, "newer">>}))
    \/ InitWith(<<Leaf(<<1>>)>>, Script({<<"remove", 1>>}, {<<"remove", 1>>}))
    \/ InitWith(<<Leaf(<<1, 3>>)>>, Script({<<"put", 2, "new">>}, {<<"get", 2>>}))

Merging == InitWith(<<Root(<<2>>, <<2, 3>>), Leaf(<<1>>), Leaf(<<2>>)>>,
                    Script({<<"remove", 1>>}, {<<"put", 2, "new">>, <<"remove", 2>>}))

RacingWitnesses == Steps!WitnessesOf(Actions \cup Steps!Eliminating)

RacingInit == (Crashing /\ crashesLeft = 1) \/ (Merging /\ crashesLeft = 0)

RacingSpec == RacingInit /\ [][Proceed]_allVars
=============================================================================
