--------------------------- MODULE BoundedBuffer ---------------------------
(* A producer and a consumer share a buffer through two semaphores. The     *)
(* producer puts the numbers 1, 2, 3 and so on.                             *)
EXTENDS Naturals, Sequences

CONSTANT Capacity
ASSUME Capacity \in Nat

VARIABLES buffer,
          free, filled,        \* the semaphores
          reserved, claimed,   \* the permits that were taken and not yet used
          produced, consumed,  \* how many were put, and taken
          last                 \* what was taken last

TypeOK == /\ buffer \in Seq(Nat)
          /\ free \in Nat /\ filled \in Nat /\ reserved \in Nat /\ claimed \in Nat
          /\ produced \in Nat /\ consumed \in Nat /\ last \in Nat

Init == /\ buffer = <<>>
        /\ free = Capacity /\ filled = 0 /\ reserved = 0 /\ claimed = 0
        /\ produced = 0 /\ consumed = 0 /\ last = 0

Reserve == /\ free > 0
           /\ free' = free - 1 /\ reserved' = reserved + 1
           /\ UNCHANGED <<buffer, filled, claimed, produced, consumed, last>>

Put == /\ reserved > 0
       /\ buffer' = Append(buffer, produced + 1) /\ produced' = produced + 1
       /\ reserved' = reserved - 1 /\ filled' = filled + 1
       /\ UNCHANGED <<free, claimed, consumed, last>>

Claim == /\ filled > 0
         /\ filled' = filled - 1 /\ claimed' = claimed + 1
         /\ UNCHANGED <<buffer, free, reserved, produced, consumed, last>>

Take == /\ claimed > 0
        /\ last' = Head(buffer) /\ buffer' = Tail(buffer) /\ consumed' = consumed + 1
        /\ claimed' = claimed - 1 /\ free' = free + 1
        /\ UNCHANGED <<filled, reserved, produced>>

Next == Reserve \/ Put \/ Claim \/ Take

\* It never overflows, and the numbers come out in order with none lost.
Safe == Len(buffer) <= Capacity /\ last = consumed

\* For TLC. The numbers have no bound, so it needs one.
FewItems == produced < 7
=============================================================================
