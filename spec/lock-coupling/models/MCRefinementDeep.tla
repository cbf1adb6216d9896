-------------------------- MODULE MCRefinementDeep --------------------------
(***************************************************************************)
(* From the empty tree, one thread builds five leaves, with a spine of     *)
(* three routers. Its last call or repair then races another thread's.     *)
(***************************************************************************)
EXTENDS LockCouplingRefinement

Init == EmptyWith([builder |-> PutsOf(<<0, 1, 5, 6, 4, 2, 3>>) \o <<{Repair} \cup Removes({0, 1, 2})>>,
                   racer |-> <<Gets({2}) \cup Removes({1, 4})>>])

Proceed == Next /\ (todo["builder"] # <<>> => pc'["racer"] = "Call")

Spec == Init /\ [][Proceed]_vars
=============================================================================
