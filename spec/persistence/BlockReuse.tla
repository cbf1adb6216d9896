----------------------------- MODULE BlockReuse -----------------------------
(***************************************************************************)
(* Gate.java and FreeBlocks.java: when the block of a replaced node may be *)
(* used again. The tree is one link, which every call follows, and which a *)
(* call may change to a fresh block. The gate has one stripe. Nothing here *)
(* is persistent, since recovery frees each block that it does not reach.  *)
(***************************************************************************)
EXTENDS Integers, FiniteSets

CONSTANTS Threads, Nil,
          Calls  \* how many each thread makes

VARIABLES epoch, counts,            \* the gate
          link,
          free, retiredNow, retiredBefore, lock,
          length,                   \* the blocks of the file
          pc, local

gate == <<epoch, counts>>
piles == <<free, retiredNow, retiredBefore, lock, length>>
vars == <<gate, link, piles, pc, local>>

Init == /\ epoch = 0 /\ counts = [parity \in {0, 1} |-> 0]
        /\ link = 1 /\ length = 1
        /\ free = {} /\ retiredNow = {} /\ retiredBefore = {} /\ lock = Nil
        /\ pc = [t \in Threads |-> "ReadEpoch"]
        /\ local = [t \in Threads |-> [seen |-> Nil, node |-> Nil, calls |-> Calls[t]]]

Goto(t, label, locals) == pc' = [pc EXCEPT ![t] = label] /\ local' = [local EXCEPT ![t] = locals]
Proceeds(t, label) == Goto(t, label, local[t])
Adds(t, change) == counts' = [counts EXCEPT ![local[t].seen % 2] = @ + change] /\ UNCHANGED epoch

ReadEpoch(t) ==
    /\ pc[t] = "ReadEpoch" /\ local[t].calls > 0
    /\ Goto(t, "Count", [local[t] EXCEPT !.seen = epoch])
    /\ UNCHANGED <<gate, link, piles>>

Count(t) == pc[t] = "Count" /\ Adds(t, 1) /\ Proceeds(t, "CheckEpoch") /\ UNCHANGED <<link, piles>>

CheckEpoch(t) ==
    /\ pc[t] = "CheckEpoch"
    /\ Proceeds(t, IF epoch = local[t].seen THEN "ReadChild" ELSE "Leave")
    /\ UNCHANGED <<gate, link, piles>>

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ \E next \in {"Link", "CheckCalls", "Leave"} : Goto(t, next, [local[t] EXCEPT !.node = link, !.calls = @ - 1])
    /\ UNCHANGED <<gate, link, piles>>

\* Takes a free block, or grows the file.
Link(t) ==
    /\ pc[t] = "Link" /\ lock = Nil
    /\ IF link # local[t].node THEN Proceeds(t, "Leave") /\ UNCHANGED <<link, free, length>>
       ELSE /\ IF free = {} THEN link' = length + 1 /\ length' = length + 1
               ELSE link' \in free /\ UNCHANGED length
            /\ free' = free \ {link'}
            /\ Proceeds(t, "Retire")
    /\ UNCHANGED <<gate, retiredNow, retiredBefore, lock>>

Retire(t) ==
    /\ pc[t] = "Retire" /\ lock = Nil
    /\ retiredNow' = retiredNow \cup {local[t].node}
    /\ Proceeds(t, "CheckCalls")
    /\ UNCHANGED <<gate, link, free, retiredBefore, lock, length>>

\* The next epoch may begin once every call of the last one has ended. Any call may try.
CheckCalls(t) ==
    /\ pc[t] = "CheckCalls" /\ lock = Nil
    /\ IF counts[(epoch + 1) % 2] = 0 THEN lock' = t /\ Proceeds(t, "Reclaim")
       ELSE UNCHANGED lock /\ Proceeds(t, "Leave")
    /\ UNCHANGED <<gate, link, free, retiredNow, retiredBefore, length>>

Reclaim(t) ==
    /\ pc[t] = "Reclaim"
    /\ epoch' = epoch + 1
    /\ free' = free \cup retiredBefore /\ retiredBefore' = retiredNow /\ retiredNow' = {}
    /\ lock' = Nil
    /\ Proceeds(t, "Leave")
    /\ UNCHANGED <<counts, link, length>>

Leave(t) ==
    /\ pc[t] = "Leave"
    /\ Adds(t, -1)
    /\ Goto(t, "ReadEpoch", [local[t] EXCEPT !.seen = Nil, !.node = Nil])
    /\ UNCHANGED <<link, piles>>

Finished == (\A t \in Threads : pc[t] = "ReadEpoch" /\ local[t].calls = 0) /\ UNCHANGED vars

Step(t) == \/ ReadEpoch(t) \/ Count(t) \/ CheckEpoch(t) \/ Leave(t)
           \/ ReadChild(t) \/ Link(t) \/ Retire(t) \/ CheckCalls(t) \/ Reclaim(t)

Spec == Init /\ [][Finished \/ \E t \in Threads : Step(t)]_vars

NoCallHoldsAFreeBlock == \A t \in Threads : local[t].node \notin free
=============================================================================
