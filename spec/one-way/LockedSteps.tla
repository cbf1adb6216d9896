----------------------------- MODULE LockedSteps -----------------------------
(***************************************************************************)
(* The packed-memory tree of §4, as LockedArray.java has it. An array's    *)
(* guards are its region locks: Nil, the holder, "frozen" or "copied".     *)
(* Only a region's holder writes it, so its reads there are no steps.      *)
(***************************************************************************)
EXTENDS PackedArrays

Unlocked(length) == [r \in 0..(length \div RegionSize(length) - 1) |-> Nil]

InitWith(slots, calls) == AtRestWith(ArrayOf(slots, Unlocked), calls)

LockFrom(t, l, region, purpose) ==
    Go(t, "Lock", [l EXCEPT !.doing = purpose, !.region = region, !.holds = {}, !.entry = Unset])

ReadSlot(t) ==
    /\ pc[t] = "ReadSlot"
    /\ \E entry \in {Array(t).slots[local[t].slot]} :
          IF local[t].doing = "sweep" THEN Sweep(t, entry)
          ELSE Search(t, entry, Unset, LAMBDA l : LockFrom(t, l, RegionOf(Array(t), l.near), "find"))
    /\ UNCHANGED <<current, arrays, call, todo>>

(***************************************************************************)
(* What a thread may do next with the locks that it holds, in array a.     *)
(***************************************************************************)

Held(a, l) == UNION {SlotsOf(a, r) : r \in l.holds}

\* Each move is <<from, to>>: to the right, over empty slots, and under locks.
Moves(a, l) ==
    LET mine == Held(a, l)
    IN {m \in Occupied(a, mine) \X mine : l.from <= m[1] /\ m[1] < m[2] /\ Occupied(a, (m[1] + 1)..m[2]) = {}}

MayLockMore(t, a, l) == Max(l.holds) + 1 \in Regions(a) /\ Go(t, "Lock", [l EXCEPT !.region = Max(l.holds) + 1])
MayMove(t, a, l) == Moves(a, l) # {} /\ Go(t, "WriteCopy", l)
GiveUpLocks(t, l) == Go(t, "Unlock", [Only(l) EXCEPT !.holds = l.holds, !.doing = l.doing])

MakeRoom(t, a, l) ==
    IF a.slots[l.from] = Nil THEN Go(t, "Write", [l EXCEPT !.slot = l.from])
    ELSE \/ MayMove(t, a, l)
         \/ l.doing = "explore" /\ MayLockMore(t, a, l)
         \/ /\ l.doing = "explore"
            /\ t \in Resizers \/ (Moves(a, l) = {} /\ Max(l.holds) + 1 \notin Regions(a))
            /\ Go(t, "StartResize", l)

\* The search again, from where the one without locks ended.
FindUnderLocks(t, a, l) ==
    LET ahead == {i \in Occupied(a, Held(a, l)) : i >= l.near}
        below == {i \in ahead : a.slots[i][1] <= Key(t)}
        old == ValueFor(Key(t), a.slots[Max(below)])
        next == [l EXCEPT !.near = Unset]
    IN IF \A i \in ahead : a.slots[i][1] < Key(t) THEN MayLockMore(t, a, l)
       ELSE IF below = {} THEN GiveUpLocks(t, l)
       ELSE IF ~Meaning!Writes(call[t], old) THEN GiveUpLocks(t, [l EXCEPT !.answer = old])
       ELSE IF old # Nil THEN Go(t, "Write", [next EXCEPT !.slot = Max(below)])
       ELSE MakeRoom(t, a, [next EXCEPT !.doing = "explore", !.from = Max(below) + 1])

WithLocks(t, a, l) ==
    CASE l.doing = "find"                  -> FindUnderLocks(t, a, l)
      [] l.doing \in {"explore", "spread"} -> MakeRoom(t, a, l)
      [] l.doing = "close"                 -> MayLockMore(t, a, l) \/ MayMove(t, a, l) \/ GiveUpLocks(t, l)
      [] l.doing = "closing"               -> MayMove(t, a, l) \/ GiveUpLocks(t, l)

(***************************************************************************)
(* Updates and rebalances.                                                 *)
(***************************************************************************)

Lock(t) ==
    /\ pc[t] = "Lock"
    /\ LET r == local[t].region
           l == [local[t] EXCEPT !.region = Unset]
       IN \/ /\ Array(t).guards[r] = Nil
             /\ Change(t, [Array(t) EXCEPT !.guards[r] = t])
             /\ \E more \in {[l EXCEPT !.holds = @ \cup {r}]} : WithLocks(t, Array(t), more)
          \/ /\ Array(t).guards[r] \in {"frozen", "copied"}
             /\ IF l.doing = "explore" THEN Go(t, "StartResize", l) ELSE GiveUpLocks(t, l)
             /\ UNCHANGED arrays
    /\ UNCHANGED <<current, call, todo>>

WriteCopy(t) ==
    /\ pc[t] = "WriteCopy"
    /\ \E m \in Moves(Array(t), local[t]) :
          /\ Change(t, [Array(t) EXCEPT !.slots[m[2]] = Array(t).slots[m[1]]])
          /\ Go(t, "ClearSource", [local[t] EXCEPT !.near = m[1]])
    /\ UNCHANGED <<current, call, todo>>

ClearSource(t) ==
    /\ pc[t] = "ClearSource"
    /\ \E a \in {[Array(t) EXCEPT !.slots[local[t].near] = Nil]} :
          /\ Change(t, a)
          /\ WithLocks(t, a, [local[t] EXCEPT !.near = Unset,
                                              !.doing = IF local[t].answer = Pending THEN "spread" ELSE "closing"])
    /\ UNCHANGED <<current, call, todo>>

Write(t) ==
    /\ pc[t] = "Write"
    /\ LET there == Array(t).slots[local[t].slot]
           old == IF there = Nil THEN Nil ELSE there[2]
           entry == NewEntry(t, old)
       IN /\ Change(t, [Array(t) EXCEPT !.slots[local[t].slot] = entry])
          /\ GiveUpLocks(t, [local[t] EXCEPT !.answer = old, !.doing = IF entry = Nil THEN "remove" ELSE Unset])
    /\ UNCHANGED <<current, call, todo>>

\* A remove then rebalances under a new run of locks, which may begin further left.
Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ Change(t, [Array(t) EXCEPT !.guards = [r \in DOMAIN @ |-> IF r \in local[t].holds THEN Nil ELSE @[r]]])
    /\ LET l == Only(local[t])
       IN \/ Go(t, "ReadResize", l)
          \/ /\ (t \in Closers /\ local[t].doing = "remove") \/ (t \in Blunderers /\ local[t].doing = "close")
             /\ \E r \in Regions(Array(t)) : LockFrom(t, [l EXCEPT !.from = 0], r, "close")
          \/ /\ local[t].doing \in {"remove", "close", "closing"} /\ t \in Resizers
             /\ Go(t, "StartResize", l)
    /\ UNCHANGED <<current, call, todo>>

(***************************************************************************)
(* The resize.                                                             *)
(***************************************************************************)

StartResize(t) ==
    /\ pc[t] = "StartResize"
    /\ Change(t, [Array(t) EXCEPT !.resizing = TRUE])
    /\ IF local[t].holds = Unset THEN Go(t, "ReadResize", local[t]) ELSE GiveUpLocks(t, local[t])
    /\ UNCHANGED <<current, call, todo>>

PickToCount(t) == PickToCountThen(t, LAMBDA l : Go(t, "Freeze", l))

Freeze(t) ==
    /\ pc[t] = "Freeze"
    /\ Array(t).guards[local[t].region] \notin Threads
    /\ Change(t, [Array(t) EXCEPT !.guards[local[t].region] = IF @ = Nil THEN "frozen" ELSE @])
    /\ Go(t, "Count", local[t])
    /\ UNCHANGED <<current, call, todo>>

Allocate(t) == AllocateWith(t, Unlocked)

PickToCopy(t) == PickToCopyThen(t, LAMBDA l : Go(t, "Copy", l))

\* One step, since the Java copies under the region's lock into an array that nobody reads yet.
Copy(t) ==
    /\ pc[t] = "Copy"
    /\ LET a == Array(t)
           r == local[t].region
           sources == Occupied(a, SlotsOf(a, r))
           copies == [j \in {NewSlot(a, i) : i \in sources} |-> a.slots[CHOOSE i \in sources : NewSlot(a, i) = j]]
       IN arrays' = IF a.guards[r] = "copied" THEN arrays
                    ELSE [arrays EXCEPT ![local[t].array].guards[r] = "copied",
                                        ![local[t].array + 1].slots = copies @@ @]
    /\ Go(t, "MarkCopied", local[t])
    /\ UNCHANGED <<current, call, todo>>

\* A lock reads before its CAS, a run of locks is given up one by one, and a copy holds its region.
\* Lock, Unlock, Freeze, Copy accesses: states
\*
\* A glance is for the index or for a plan, and the spec allows any of either.
\* Unwatched: slots in glance

Step(t) ==
    \/ Call(t) \/ ReadArray(t) \/ Hint(t) \/ ReadSlot(t) \/ BackUp(t) \/ Visit(t) \/ Return(t)
    \/ Lock(t) \/ WriteCopy(t) \/ ClearSource(t) \/ Write(t) \/ Unlock(t)
    \/ StartResize(t) \/ ReadResize(t) \/ PickToCount(t) \/ Freeze(t) \/ Count(t) \/ Allocate(t)
    \/ PickToCopy(t) \/ Copy(t) \/ MarkCopied(t) \/ Install(t)

(***************************************************************************)
(* What the properties need to know.                                       *)
(***************************************************************************)

EntriesOf(a) == a.slots
AnswerOf(t) == local[t].answer
IsAtRest(a) == a.guards = Unlocked(Length(a))
=============================================================================
