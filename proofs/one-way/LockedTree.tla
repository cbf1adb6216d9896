----------------------------- MODULE LockedTree -----------------------------
(***************************************************************************)
(* LockedSteps.tla in the form that is proved. Locking a region locks each *)
(* of its slots. A thread may give up its locks at any time, and any       *)
(* update may go on to rebalance, anywhere.                                *)
(***************************************************************************)
EXTENDS PackedTree

VARIABLES holder,  \* the thread that has locked each slot, or Nil
          spent    \* whether the slot's lock says that it has been copied

locks == <<holder, spent>>
vars == <<slots, frozen, resize, locks, pc, call, local, given>>

Init == AtRest /\ holder = EverySlot(Nil) /\ spent = EverySlot(FALSE)

LockAnywhere(t, l, purpose) ==
    \E i \in 0..(Length(t) - 1) :
        Go(t, "Lock", [Only(l) EXCEPT !.doing = purpose, !.slot = i, !.first = i, !.last = i - 1])

ReadSlot(t) ==
    /\ pc[t] = "ReadSlot"
    /\ LET entry == Array(t)[local[t].slot]
       IN IF local[t].doing = "sweep" THEN Sweep(t, entry)
          ELSE Search(t, entry, None, LAMBDA l : LockAnywhere(t, l, "find"))
    /\ UNCHANGED <<slots, frozen, resize, locks, call, given>>

(***************************************************************************)
(* What a thread may do next with the locks that it holds, in array a.     *)
(***************************************************************************)

WithNoRun(l) == [l EXCEPT !.first = 0, !.last = -1]
GiveUpLocks(t, l) == Go(t, "Unlock", [Only(l) EXCEPT !.first = l.first, !.last = l.last])

WithLocks(t, a, l) ==
    \/ l.last + 1 < Length(t) /\ Go(t, "Lock", [l EXCEPT !.slot = l.last + 1])
    \/ l.doing # "find" /\ Go(t, "WriteCopy", l)
    \/ l.doing = "make room" /\ ~Used(a[l.from]) /\ Go(t, "Write", [l EXCEPT !.slot = l.from])
    \/ GiveUpLocks(t, l)

\* The search again. Slot i has the key, or else a smaller one, and the next entry has a greater.
FindUnderLocks(t, a, l) ==
    \E i, j \in Region(l) :
        /\ Used(a[i])
        /\ a[i][1] = Key(t) \/ (a[i][1] < Key(t) /\ i < j /\ EmptyBetween(a, i, j) /\ a[j][1] > Key(t))
        /\ LET old == ValueFor(Key(t), a[i])
           IN IF ~Meaning!Writes(call[t], old) THEN GiveUpLocks(t, [l EXCEPT !.answer = old])
              ELSE IF old # Nil THEN Go(t, "Write", [l EXCEPT !.slot = i])
              ELSE WithLocks(t, a, [l EXCEPT !.doing = "make room", !.from = i + 1])

\* What a rebalance may do under its locks. SpreadingProof.tla shows that the Java's does nothing else.
IsMove(a, l, from, to) == l.from <= from /\ Used(a[from]) /\ from < to /\ EmptyBetween(a, from, to + 1)

(***************************************************************************)
(* Updates and rebalances.                                                 *)
(***************************************************************************)

\* It waits while another thread holds the region. It gives up if that is frozen.
Lock(t) ==
    /\ pc[t] = "Lock"
    /\ LET g == local[t].array
           next == local[t].slot
       IN \/ \E last \in next..(Length(t) - 1) :
                /\ \A i \in next..last : holder[g][i] = Nil /\ ~frozen[g][i]
                /\ holder' = [holder EXCEPT ![g] = [i \in Slots |-> IF i \in next..last THEN t ELSE @[i]]]
                /\ LET l == [local[t] EXCEPT !.slot = None, !.last = last]
                   IN WithLocks(t, Array(t), l) \/ (l.doing = "find" /\ FindUnderLocks(t, Array(t), l))
          \/ /\ frozen[g][next] /\ UNCHANGED holder
             /\ GiveUpLocks(t, IF next = local[t].first THEN WithNoRun(local[t]) ELSE local[t])
    /\ UNCHANGED <<slots, frozen, resize, spent, call, given>>

WriteCopy(t) ==
    /\ pc[t] = "WriteCopy"
    /\ \E from, to \in Region(local[t]) :
          /\ IsMove(Array(t), local[t], from, to)
          /\ slots' = [slots EXCEPT ![local[t].array][to] = Array(t)[from]]
          /\ Go(t, "ClearSource", [local[t] EXCEPT !.near = from, !.slot = to])
    /\ UNCHANGED <<frozen, resize, locks, call, given>>

ClearSource(t) ==
    /\ pc[t] = "ClearSource"
    /\ LET l == local[t]
       IN /\ slots' = [slots EXCEPT ![l.array][l.near] = Empty]
          /\ WithLocks(t, slots'[l.array], [l EXCEPT !.near = None, !.slot = None])
    /\ UNCHANGED <<frozen, resize, locks, call, given>>

Write(t) ==
    /\ pc[t] = "Write"
    /\ LET l == local[t]
           old == IF Used(Array(t)[l.slot]) THEN Array(t)[l.slot][2] ELSE Nil
       IN /\ slots' = [slots EXCEPT ![l.array][l.slot] = NewEntry(t, old)]
          /\ GiveUpLocks(t, [l EXCEPT !.answer = old])
    /\ UNCHANGED <<frozen, resize, locks, call, given>>

Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ LET l == local[t]
       IN /\ holder' = [holder EXCEPT ![l.array] = [i \in Slots |-> IF i \in Region(l) THEN Nil ELSE @[i]]]
          /\ Go(t, "ReadResize", Only(l)) \/ LockAnywhere(t, l, "close")
    /\ UNCHANGED <<slots, frozen, resize, spent, call, given>>

(***************************************************************************)
(* The resize.                                                             *)
(***************************************************************************)

PickToCount(t) == PickToCountThen(t, LAMBDA l : Go(t, "Freeze", l)) /\ UNCHANGED locks

Freeze(t) ==
    /\ pc[t] = "Freeze"
    /\ \A i \in Region(local[t]) : holder[local[t].array][i] = Nil
    /\ frozen' = Including(frozen, local[t])
    /\ Go(t, "Count", local[t])
    /\ UNCHANGED <<slots, resize, locks, call, given>>

PickToCopy(t) == PickToCopyThen(t, LAMBDA l : Go(t, "Copy", l)) /\ UNCHANGED locks

\* A slot is copied only once.
Copy(t) ==
    /\ pc[t] = "Copy"
    /\ LET g == local[t].array
           Sources(j) == {i \in Region(local[t]) : ~spent[g][i] /\ Used(slots[g][i]) /\ place[g][i] = j}
           Arriving(j) == slots[g][CHOOSE i \in Sources(j) : TRUE]
       IN slots' = [slots EXCEPT ![g + 1] = [j \in Slots |-> IF Sources(j) = {} THEN @[j] ELSE Arriving(j)]]
    /\ spent' = Including(spent, local[t])
    /\ Go(t, "MarkCopied", local[t])
    /\ UNCHANGED <<frozen, resize, holder, call, given>>

Step(t) ==
    \/ SharedStep(t) /\ UNCHANGED locks
    \/ ReadSlot(t) \/ Lock(t) \/ WriteCopy(t) \/ ClearSource(t) \/ Write(t) \/ Unlock(t)
    \/ PickToCount(t) \/ Freeze(t) \/ PickToCopy(t) \/ Copy(t)

Next == \E t \in Threads : Step(t) /\ local'[t] \in Locals /\ OwnStep(t, pc'[t], local'[t])
Behaviours == Init /\ [][Next]_vars
=============================================================================
