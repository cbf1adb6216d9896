------------------------------ MODULE Spreading ------------------------------
(***************************************************************************)
(* How a window is chosen and spread, with the arithmetic of Window.java   *)
(* and Densities.java. One thread rebalances, a slot at a time. The others *)
(* fill and empty any slots that it has not locked, at any time.           *)
(***************************************************************************)
EXTENDS WindowArithmetic

Slots == 0..(Length - 1)

VARIABLES used,        \* whether each slot has an entry
          pc,
          underLocks,  \* whether the exploration locks each slot before it reads it
          low, high,   \* the slots that the thread has locked
          slot,        \* the slot that it reads next
          rank,        \* the rank of the last entry that it has spread
          from, first, end, entries, forInsert  \* the Window, or as much as is known of it

locks == <<underLocks, low, high>>
window == <<from, first, end, entries, forInsert>>
vars == <<tables, used, pc, locks, slot, rank, window>>

FirstRank == IF forInsert THEN 1 ELSE 0
SlotOf(r) == first + offset[entries][end - first][r]

Init == /\ Thresholds
        /\ used = [i \in Slots |-> FALSE]
        /\ pc = "Begin" /\ underLocks = FALSE /\ low = 0 /\ high = -1 /\ slot = 0 /\ rank = 0
        /\ from = 0 /\ first = 0 /\ end = 0 /\ entries = 0 /\ forInsert = FALSE

Interfere(i) ==
    /\ i \notin low..high
    /\ used' = [used EXCEPT ![i] = ~@]
    /\ UNCHANGED <<pc, locks, slot, rank, window>>

\* Locks are taken a region at a time, so as far as the slot to be read, or further.
Reach == /\ slot \in Slots
         /\ IF underLocks THEN low <= slot /\ high' \in Slots /\ high' >= high /\ high' >= slot
            ELSE high' = high
         /\ UNCHANGED <<underLocks, low>>

LockFromAnywhere == \E i \in Slots : low' = i /\ high' = i - 1

\* The new entry needs slot i, after another's. Only the lock-free tree explores for it without locks.
BeginInsert(i) ==
    /\ pc = "Begin" /\ ready /\ i > 0 /\ pc' = "ExploreRight"
    /\ underLocks' \in BOOLEAN /\ LockFromAnywhere
    /\ slot' = i /\ from' = i /\ first' = i /\ entries' = 1 /\ forInsert' = TRUE
    /\ UNCHANGED <<used, rank, end>>

\* The Java ends a delete's window at the first entry after the gap. Any slot will do.
ExploreLeftFrom(i) == pc' = "ExploreLeft" /\ end' = i + 1 /\ slot' = i /\ entries' = 0 /\ forInsert' = FALSE

BeginDelete(i) ==
    /\ pc = "Begin" /\ ready /\ underLocks' = FALSE
    /\ ExploreLeftFrom(i)
    /\ UNCHANGED <<used, low, high, rank, from, first>>

\* The window is known. It is spread from its right end.
Found == pc' = (IF underLocks' THEN "Spread" ELSE "Planned") /\ slot' = end' - 1 /\ rank' = entries'

\* One turn of Window.forInsert.
ExploreRight ==
    /\ pc = "ExploreRight" /\ Reach
    /\ entries' = IF used[slot] THEN entries + 1 ELSE entries
    /\ IF tooDense[entries'][slot + 1 - first] THEN slot' = slot + 1 /\ UNCHANGED <<pc, end, rank>>
       ELSE end' = slot + 1 /\ Found
    /\ UNCHANGED <<used, from, first, forInsert>>

\* One turn of Window.endingAt. Any entry may be the low sentinel, at which the last choice ends it.
ExploreLeft ==
    /\ pc = "ExploreLeft" /\ Reach
    /\ UNCHANGED <<used, end, forInsert>>
    /\ entries' = IF used[slot] THEN entries + 1 ELSE entries
    /\ IF used[slot] /\ ~tooSparse[entries'][end - slot] THEN from' = slot /\ first' = slot /\ Found
       ELSE \/ slot' = slot - 1 /\ UNCHANGED <<pc, from, first, rank>>
            \/ used[slot] /\ from' = slot /\ first' = end - widest[entries'] /\ Found

\* LockedArray.tryToClose. A window that was found without locks only says where to start locking.
LockWindow(i) ==
    /\ pc = "Planned" /\ ~forInsert /\ underLocks' = TRUE
    /\ LockFromAnywhere
    /\ ExploreLeftFrom(i)
    /\ UNCHANGED <<used, rank, from, first>>

IsSpreading == pc = "Spread" /\ slot >= from /\ rank > FirstRank

\* One turn of LockedArray.spread.
Spread ==
    /\ IsSpreading
    /\ slot' = slot - 1
    /\ IF used[slot] THEN rank' = rank - 1 /\ used' = [used EXCEPT ![slot] = FALSE, ![SlotOf(rank')] = TRUE]
       ELSE UNCHANGED <<rank, used>>
    /\ UNCHANGED <<pc, locks, window>>

\* It has finished, or it gives up.
Release ==
    /\ pc' = "Begin" /\ low' = 0 /\ high' = -1
    /\ UNCHANGED <<used, underLocks, slot, rank, window>>

\* The first step, before any rebalance.
Tabulate == MakeTables /\ UNCHANGED <<used, pc, locks, slot, rank, window>>

\* Slot i is the one that a step chooses, if it has a choice.
Step(i) ==
    \/ Tabulate
    \/ /\ \/ Interfere(i) \/ BeginInsert(i) \/ BeginDelete(i) \/ ExploreRight \/ ExploreLeft
          \/ LockWindow(i) \/ Spread \/ Release
       /\ UNCHANGED tables
=============================================================================
