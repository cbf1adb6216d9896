------------------------ MODULE MCO2RefinementRaces -------------------------
(***************************************************************************)
(* The same with the background's checkpoints: a borrow or a merge that a  *)
(* crash may cut, two threads on one leaf, and a crash in recovery.        *)
(***************************************************************************)
EXTENDS MCO2Refinement

Put == <<{<<"put", 1, "new">>}>>

RacingInit ==
    \/ Merging /\ crashesLeft = 1
    \/ InitWith(<<Old({1})>>, Script(Put, <<{<<"remove", 1>>, <<"get", 1>>}>>)) /\ crashesLeft = 1
    \/ InitWith(<<Old({1})>>, Script(Put, <<>>)) /\ crashesLeft = 2

RacingSpec == RacingInit /\ [][Proceed]_allVars
=============================================================================
