------------------------ MODULE MCPrecedenceRotated -------------------------
(* Two updates, and a repair that may rotate before, between or after them. *)
EXTENDS Precedence

Init == /\ InitWith(Over(Holding({0}), Over(Over(Holding({1}), Holding({2, 4})), Holding({5}))),
                    [t1 |-> <<Puts({3})>>, t2 |-> <<Removes({0, 3})>>, rebalancer |-> <<{Repair}>>])
        /\ NoHistory

Spec == Init /\ [][Proceed]_<<vars, history>>
=============================================================================
