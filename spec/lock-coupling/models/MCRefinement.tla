---------------------------- MODULE MCRefinement ----------------------------
(***************************************************************************)
(* From the empty tree, one thread builds a zigzag of four leaves, and     *)
(* then repairs it, or borrows and merges in every way. Or a scan races a  *)
(* split of the root.                                                      *)
(***************************************************************************)
EXTENDS LockCouplingRefinement

Alone(plan) == EmptyWith([writer |-> PutsOf(<<0, 1, 4, 5, 2, 3>>) \o plan, scanner |-> <<>>])

Init == \/ Alone(<<{Repair} \cup Conditionals(1)>>)
        \/ Alone(<<Removes({0, 1, 2}), Puts({1}) \cup Removes({4}), Removes(Keys)>>)
        \/ EmptyWith([writer |-> PutsOf(<<0, 1, 2>>), scanner |-> <<Gets({2})>>])

Spec == Init /\ [][Next]_vars
=============================================================================
