----------------------------- MODULE TicketLock -----------------------------
EXTENDS Naturals

CONSTANT Threads
VARIABLES next, serving, ticket, pc
vars == <<next, serving, ticket, pc>>

Init == /\ next = 0
        /\ serving = 0
        /\ ticket = [t \in Threads |-> 0]
        /\ pc = [t \in Threads |-> "idle"]

Take(t) == /\ pc[t] = "idle"
           /\ ticket' = [ticket EXCEPT ![t] = next]
           /\ next' = next + 1
           /\ pc' = [pc EXCEPT ![t] = "waiting"]
           /\ UNCHANGED serving

Await(t) == /\ pc[t] = "waiting"
            /\ serving = ticket[t]
            /\ pc' = [pc EXCEPT ![t] = "holding"]
            /\ UNCHANGED <<next, serving, ticket>>

Release(t) == /\ pc[t] = "holding"
              /\ serving' = serving + 1
              /\ pc' = [pc EXCEPT ![t] = "idle"]
              /\ UNCHANGED <<next, ticket>>

Next == \E t \in Threads : Take(t) \/ Await(t) \/ Release(t)
Spec == Init /\ [][Next]_vars

Exclusive == \A t, u \in Threads : pc[t] = "holding" /\ pc[u] = "holding" => t = u
FewTickets == next <= 6
=============================================================================
