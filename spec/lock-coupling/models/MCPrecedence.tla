---------------------------- MODULE MCPrecedence ----------------------------
(* A tree so tall that an update lets go of the header before it has its leaf. *)
EXTENDS Precedence

Init == /\ InitWith(Over(Holding({0}), Over(Over(Holding({1}), Holding({2, 4})), Holding({5}))),
                    [t1 |-> <<Puts({2, 3})>>, t2 |-> <<Removes({0, 3}) \cup Gets({2})>>])
        /\ NoHistory

Spec == Init /\ [][Proceed]_<<vars, history>>
=============================================================================
