-------------------------- MODULE MCFindsUnpaused ---------------------------
(* One update may follow another at once. *)
EXTENDS EliminatedFinds
=============================================================================
