------------------------------ MODULE Peterson ------------------------------
(* Peterson's lock for two threads, from "Myths About the Mutual Exclusion  *)
(* Problem". Each step makes one access.                                    *)
EXTENDS Naturals

Threads == {0, 1}
Other(t) == 1 - t

VARIABLES wants, turn, pc

TypeOK == /\ wants \in [Threads -> BOOLEAN]
          /\ turn \in Threads
          /\ pc \in [Threads -> {"idle", "yield", "readWants", "readTurn", "inside"}]

Init == /\ wants = [t \in Threads |-> FALSE]
        /\ turn \in Threads
        /\ pc = [t \in Threads |-> "idle"]

Go(t, from, to) == pc[t] = from /\ pc' = [pc EXCEPT ![t] = to]

Want(t) == Go(t, "idle", "yield") /\ wants' = [wants EXCEPT ![t] = TRUE] /\ UNCHANGED turn

Yield(t) == Go(t, "yield", "readWants") /\ turn' = Other(t) /\ UNCHANGED wants

ReadWants(t) == /\ Go(t, "readWants", IF wants[Other(t)] THEN "readTurn" ELSE "inside")
                /\ UNCHANGED <<wants, turn>>

ReadTurn(t) == /\ Go(t, "readTurn", IF turn = t THEN "inside" ELSE "readWants")
               /\ UNCHANGED <<wants, turn>>

Leave(t) == Go(t, "inside", "idle") /\ wants' = [wants EXCEPT ![t] = FALSE] /\ UNCHANGED turn

Next == \E t \in Threads : Want(t) \/ Yield(t) \/ ReadWants(t) \/ ReadTurn(t) \/ Leave(t)

OneInside == ~(pc[0] = "inside" /\ pc[1] = "inside")
=============================================================================
