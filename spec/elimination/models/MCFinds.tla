------------------------------ MODULE MCFinds -------------------------------
(* A scan takes 6 steps, and the find gets at least 5 between two updates. *)
EXTENDS EliminatedFinds
=============================================================================
