------------------------------ MODULE Witness ------------------------------
(***************************************************************************)
(* A witness shows that a model reaches what it is meant to test. Listed   *)
(* under ACTION_CONSTRAINT, it is always true and so cuts off nothing, but *)
(* it prints its name the first time that a step satisfies `happened`.     *)
(* The runner requires the names that models.yaml lists.                   *)
(***************************************************************************)
LOCAL INSTANCE TLC

ASSUME TLCSet(1, {})

Witness(name, happened) ==
    IF name \notin TLCGet(1) /\ happened
    THEN TLCSet(1, TLCGet(1) \cup {name}) /\ PrintT(<<"witness", name>>)
    ELSE TRUE
=============================================================================
