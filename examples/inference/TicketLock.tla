----------------------------- MODULE TicketLock -----------------------------
(* A thread draws the next ticket, and enters when that ticket is served.   *)
EXTENDS Naturals

CONSTANT Threads

VARIABLES next,     \* the ticket that will be drawn next
          serving,  \* the ticket whose holder may enter
          ticket, pc

TypeOK == /\ next \in Nat /\ serving \in Nat
          /\ ticket \in [Threads -> Nat]
          /\ pc \in [Threads -> {"idle", "waiting", "inside"}]

Init == /\ next = 0 /\ serving = 0
        /\ ticket = [t \in Threads |-> 0]
        /\ pc = [t \in Threads |-> "idle"]

Go(t, from, to) == pc[t] = from /\ pc' = [pc EXCEPT ![t] = to]

Draw(t) == /\ Go(t, "idle", "waiting")
           /\ ticket' = [ticket EXCEPT ![t] = next]
           /\ next' = next + 1
           /\ UNCHANGED serving

Enter(t) == /\ Go(t, "waiting", "inside")
            /\ ticket[t] = serving
            /\ UNCHANGED <<next, serving, ticket>>

Leave(t) == /\ Go(t, "inside", "idle")
            /\ serving' = serving + 1
            /\ UNCHANGED <<next, ticket>>

Next == \E t \in Threads : Draw(t) \/ Enter(t) \/ Leave(t)

OneInside == \A t, u \in Threads : pc[t] = "inside" /\ pc[u] = "inside" => t = u

\* For TLC. The tickets have no bound, so it needs one.
FewTickets == next < 6
=============================================================================
