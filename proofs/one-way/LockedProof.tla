----------------------------- MODULE LockedProof -----------------------------
(***************************************************************************)
(* The tree with locks keeps its keys in order, gives the atomic map, has  *)
(* queries that miss nothing, and takes its locks in order. This module    *)
(* adds to PackedLemmas.tla what the locks do for that.                    *)
(***************************************************************************)
EXTENDS LockedTree, PackedLemmas

\* A change takes effect at Write. A key's home follows each write of it.
Ghosts(t) ==
    LET i == IF pc[t] = "Write" THEN local[t].slot ELSE local'[t].slot
        written == slots'[local[t].array][i]
    IN /\ Observer!Watch(t, pc[t] = "Write")
       /\ KeepDuring(t)
       /\ KeepHomes(t, pc[t] \in {"Write", "WriteCopy"},
                    IF pc[t] = "Write" THEN Key(t) ELSE written[1], IF Used(written) THEN i ELSE None)

Start == Init /\ GhostsStart
Watched == \E t \in Threads, action \in STRING, locals \in Locals :
               /\ Step(t)
               /\ OwnStep(t, action, locals)
               /\ Ghosts(t)
Spec == Start /\ [][Watched]_<<vars, map, answer, held, during, home>>

Writing == {"WriteCopy", "ClearSource", "Write"}
Locking == {"Lock", "Unlock"} \cup Writing

TypeOK ==
    /\ SharedTypes(Locking \cup {"Copy"})
    /\ holder \in [Arrays -> [Slots -> Threads \cup {Nil}]]
    /\ spent \in [Arrays -> [Slots -> BOOLEAN]]

\* Each step is for its own purposes, and a call has taken effect only if its thread has an answer.
LocalsFitTheStep ==
    \A t \in Threads : LET l == local[t] IN
        /\ l.doing \in {"nothing", "search", "sweep", "find", "make room", "close"}
        /\ l.doing \in {"search", "sweep"} <=> pc[t] \in {"ReadSlot", "Visit"}
        /\ l.doing \in {"find", "make room", "close"} <=> pc[t] \in Writing \cup {"Lock"}
        /\ pc[t] \in {"WriteCopy", "ClearSource"} => l.doing # "find"
        /\ pc[t] = "Write" => l.doing # "close"
        /\ l.doing \in {"find", "make room"} => l.answer = Pending
        /\ l.answer = Pending => answer[t] = Pending
        /\ pc[t] \in Locking => 0 <= l.first /\ l.first <= l.last + 1 /\ l.last < Length(t)
        /\ pc[t] = "Lock" => l.slot = l.last + 1 /\ l.slot < Length(t)

Holds(t, g, i) == pc[t] \in Locking /\ g = local[t].array /\ i \in Region(local[t])

\* A thread has the locks that it thinks it has.
HoldsItsLocks ==
    \A t \in Threads, i \in Slots : Holds(t, local[t].array, i) => holder[local[t].array][i] = t

\* And it has no other. None is frozen, so only the tree's own array has locks.
HoldsNoOtherLock ==
    \A g \in Arrays, i \in Slots :
        holder[g][i] # Nil => Holds(holder[g][i], g, i) /\ ~frozen[g][i] /\ g = current

\* Between the two writes of a move, the entry is in both slots, and its home is the one on the right.
MoveIsHalfDone ==
    \A t \in Threads : pc[t] = "ClearSource" => LET l == local[t] IN
        /\ l.first <= l.near /\ l.from <= l.near /\ l.near < l.slot /\ l.slot <= l.last
        /\ Used(Array(t)[l.near]) /\ Array(t)[l.slot] = Array(t)[l.near]
        /\ home[l.array][Array(t)[l.near][1]] = l.slot

\* No other entry is away from home.
NoStrayEntry ==
    \A g \in Arrays, i \in Slots : g <= current => LET t == holder[g][i] IN
        Used(slots[g][i]) /\ home[g][slots[g][i][1]] # i =>
            t # Nil /\ pc[t] = "ClearSource" /\ local[t].near = i

\* The place that an insert has found stays right while it makes room there.
InsertHasItsPlace ==
    \A t \in Threads : local[t].doing = "make room" => LET l == local[t] IN
        /\ l.first < l.from /\ l.from <= l.last /\ Meaning!After(call[t], Nil) # Nil
        /\ Array(t)[l.from - 1][1] \in Low..(Key(t) - 1)
        /\ \A i \in Slots : i >= l.from /\ Used(Array(t)[i]) => Array(t)[i][1] > Key(t)

\* A write is to that place, once it is empty, or else to the key's own slot.
WriteHasItsSlot ==
    \A t \in Threads : pc[t] = "Write" => LET l == local[t] IN
        /\ l.slot \in Region(l)
        /\ IF l.doing = "find" THEN Array(t)[l.slot][1] = Key(t) ELSE l.slot = l.from /\ ~Used(Array(t)[l.slot])

\* The sign for CopiesAreMade. A late helper sees it, and copies nothing.
IsSpent(g, i) == spent[g][i]

\* The entry of a spent slot is in the array that is being made.
SpentHasArrived ==
    \A g \in Arrays, i \in Slots : spent[g][i] =>
        /\ HasNext(g)
        /\ g = current /\ Used(slots[g][i]) => slots[g + 1][place[g][i]] = slots[g][i]

\* A thread waits in Lock, for slots to the right of all that it holds, or in a resize, holding none.
\* So no threads wait for each other in a ring.
LocksAreTakenInOrder ==
    \A g \in Arrays, i \in Slots : LET t == holder[g][i] IN
        t # Nil => pc[t] \in Locking /\ (pc[t] = "Lock" => g = local[t].array /\ i < local[t].slot)

Inv == /\ TypeOK /\ LocksAreTakenInOrder /\ SharedLemmas
       /\ LocalsFitTheStep /\ HoldsItsLocks /\ HoldsNoOtherLock /\ MoveIsHalfDone /\ NoStrayEntry
       /\ InsertHasItsPlace /\ WriteHasItsSlot /\ CopiesAreMade(IsSpent) /\ SpentHasArrived
=============================================================================
