------------------------------ MODULE Witness ------------------------------
(***************************************************************************)
(* A witness shows that a model reaches what it is meant to test. Listed   *)
(* under ACTION_CONSTRAINT, it is always true and so cuts off nothing, but *)
(* it prints its name the first time that a step satisfies `happened`.     *)
(* The runner requires the names that models.yaml lists.                   *)
(***************************************************************************)
LOCAL INSTANCE TLC

ASSUME TLCSet(1, {}) /\ TLCSet(2, {})

Witness(name, happened) ==
    IF name \notin TLCGet(1) /\ happened
    THEN TLCSet(1, TLCGet(1) \cup {name}) /\ PrintT(<<"witness", name>>)
    ELSE TRUE

\* TLC counts how often each action is taken, unless a model wraps them all in one, to keep up
\* variables of its own. Such a model passes each step's action to this instead.
EveryAction(actions, action) ==
    IF action \in TLCGet(2) THEN TRUE
    ELSE TLCSet(2, TLCGet(2) \cup {action}) /\ Witness("every action was taken", actions = TLCGet(2))
=============================================================================
