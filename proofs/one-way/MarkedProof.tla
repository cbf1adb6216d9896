----------------------------- MODULE MarkedProof -----------------------------
(***************************************************************************)
(* The lock-free tree keeps its keys in order, gives the atomic map, and   *)
(* has queries that miss nothing. This module adds to PackedLemmas.tla     *)
(* what the marks do for that.                                             *)
(***************************************************************************)
EXTENDS MarkedTree, PackedLemmas

VARIABLE marker  \* a ghost: the thread that last marked each slot

\* A change takes effect at Swap. An insert does so as its entry arrives, by whichever thread's step.
Ghosts(t) ==
    LET l == local[t]
        g == l.array
        m == l.mark
        swaps == pc[t] = "Swap" /\ Expects(g, l.near, l.tag)
        arrives == pc[t] = "Arrive" /\ Expects(g, m.to, m.vacancy)
        inserts == arrives /\ ~IsMove(m)
    IN /\ Observer!Watch(IF inserts THEN marker[g][m.from] ELSE t, swaps \/ inserts)
       /\ KeepDuring(t)
       /\ KeepHomes(t, swaps \/ arrives, IF arrives THEN m.arriving[1] ELSE Key(t),
                    IF arrives THEN m.to ELSE IF Used(slots'[g][l.near]) THEN l.near ELSE None)
       /\ marker' = IF pc[t] = "Mark" /\ Expects(g, m.from, m.tag)
                    THEN [marker EXCEPT ![g][m.from] = t] ELSE marker

Start == Init /\ GhostsStart /\ marker = EverySlot(Nil)
Watched == \E t \in Threads, action \in STRING, locals \in Locals :
               /\ Step(t)
               /\ OwnStep(t, action, locals)
               /\ Ghosts(t)
Spec == Start /\ [][Watched]_<<vars, map, answer, held, during, home, marker>>

Finishing == {"Arrive", "Unmark"}

TypeOK ==
    /\ SharedTypes(Finishing \cup {"Swap", "Mark", "Fill"})
    /\ tag \in [Arrays -> [Slots -> Nat]]
    /\ mark \in [Arrays -> [Slots -> Marks]]
    /\ linked \in [Threads -> Seq([slot : Int, entry : Entries, tag : Int])]
    /\ marker \in [Arrays -> [Slots -> Threads \cup {Nil}]]

\* A thread has a slot to read until it proposes a mark of its own.
HasSlot(t) == local[t].slot # None
Owns(t) == pc[t] \in Finishing /\ ~HasSlot(t)

\* Each step is for its own purposes.
LocalsFitTheStep ==
    \A t \in Threads : LET l == local[t] IN
        /\ l.doing # "nothing" <=> pc[t] \in {"ReadSlot", "Visit", "Mark", "Freeze"} \cup Finishing
        /\ pc[t] = "Freeze" => l.doing = "freeze"
        /\ pc[t] = "Mark" \/ Owns(t) => l.doing \in {"insert", "move"} /\ l.slot = None /\ l.near = None
        /\ l.doing # "nothing" /\ pc[t] # "Mark" /\ ~Owns(t) => l.slot \in 0..(Length(t) - 1)
        /\ l.doing \in {"insert", "move"} /\ HasSlot(t) => l.near \in 0..(l.slot - 1)
        /\ pc[t] = "Swap" => l.near # None /\ l.entry[1] = Key(t)
        /\ pc[t] = "Swap" \/ l.doing = "insert" => l.answer = Pending
        /\ l.near # None => pc[t] = "Swap" \/ l.doing \in {"search", "insert", "move"}
        /\ Len(linked[t]) > 0 => l.doing \in {"link", "move"}

(***************************************************************************)
(* An entry owns the gap after it.                                         *)
(***************************************************************************)

\* While slot i keeps the tag that was seen there, it has that entry and no mark, and the slots from
\* there to `end` are empty still. For whatever writes in a gap has marked the entry before it.
AsRead(g, i, entry, seen, end) ==
    /\ i \in 0..(length[g] - 1) /\ Used(entry) /\ seen <= tag[g][i]
    /\ seen = tag[g][i] => slots[g][i] = entry /\ ~IsMarked(g, i) /\ EmptyBetween(slots[g], i, end)

\* That holds of the last entry that a search has passed, or that a thread is about to change or move,
EntryIsAsRead ==
    \A t \in Threads : LET l == local[t] IN l.near # None => AsRead(l.array, l.near, l.entry, l.tag, l.slot)

\* of each that a rebalance has linked,
LinksAreAsRead ==
    \A t \in Threads : \A n \in 1..Len(linked[t]) :
        LET l == local[t]
            link == linked[t][n]
            source == IF HasSlot(t) THEN l.near ELSE l.mark.from
            end == Limit(linked[t], n, IF l.doing = "link" THEN l.slot ELSE source)
        IN link.slot < end /\ end < Length(t) /\ AsRead(l.array, link.slot, link.entry, link.tag, end)

\* and of one that is about to be marked.
ProposalIsAsRead ==
    \A t \in Threads : pc[t] = "Mark" => LET g == local[t].array  m == local[t].mark IN
        /\ AsRead(g, m.from, m.entry, m.tag, m.to + 1)
        /\ m.from < m.to /\ m.to < length[g] /\ m.vacancy <= tag[g][m.to]
        /\ m.tag = tag[g][m.from] => ~HasArrived(g, m)

\* So a mark stands on its entry, in the tree's own array, and has an empty way to its vacancy.
MarkHasItsGap ==
    \A g \in Arrays, i \in Slots : IsMarked(g, i) => LET m == mark[g][i] IN
        /\ m.from = i /\ slots[g][i] = m.entry /\ Used(m.entry) /\ g = current /\ ~frozen[g][i]
        /\ i < m.to /\ m.to < length[g] /\ m.vacancy <= tag[g][m.to]
        /\ EmptyBetween(slots[g], i, IF HasArrived(g, m) THEN m.to ELSE m.to + 1)

\* A mark is taken off only when its outcome is final, so a late helper changes nothing.
MarkStandsUntilDecided ==
    \A t \in Threads : pc[t] \in Finishing => LET g == local[t].array  m == local[t].mark IN
        /\ 0 <= m.from /\ m.from < m.to /\ m.to < length[g] /\ m.vacancy <= tag[g][m.to]
        /\ HasArrived(g, m) \/ frozen[g][m.to] \/ (pc[t] = "Arrive" /\ mark[g][m.from] = m)

\* An entry is at home, unless it has been moved and its old slot is still marked.
NoStrayEntry ==
    \A g \in Arrays, i \in Slots : g <= current /\ Used(slots[g][i]) => LET m == mark[g][i] IN
        home[g][slots[g][i][1]] # i <=> IsMarked(g, i) /\ IsMove(m) /\ HasArrived(g, m)

\* A move that has arrived leaves its way to the entry before, which is why that one need not look.
MoveClearsTheWay ==
    \A t \in Threads : local[t].doing = "move" /\ ~HasSlot(t) =>
        LET g == local[t].array
            m == local[t].mark
            before == linked[t][Len(linked[t])]
        IN /\ IsMove(m)
           /\ Owns(t) /\ HasArrived(g, m) /\ Len(linked[t]) > 0 /\ before.tag = tag[g][before.slot] =>
                 EmptyBetween(slots[g], IF mark[g][m.from] = m THEN m.from ELSE m.from - 1, m.to)

(***************************************************************************)
(* Inserts.                                                                *)
(***************************************************************************)

GreaterAfter(g, i, k) == \A j \in Slots : i < j /\ Used(slots[g][j]) => k < slots[g][j][1]

\* An insert's key belongs just after the entry that it found, for as long as that keeps its tag.
InsertHasItsPlace ==
    \A t \in Threads : local[t].doing = "insert" =>
        LET l == local[t]
            m == l.mark
            near == IF HasSlot(t) THEN l.near ELSE m.from
            seen == IF HasSlot(t) THEN l.tag ELSE m.tag
        IN /\ Meaning!After(call[t], Nil) # Nil
           /\ IF HasSlot(t) THEN l.entry[1] < Key(t) ELSE m.entry[1] < Key(t) /\ m.arriving = NewEntry(t, Nil)
           /\ ~Owns(t) /\ tag[l.array][near] = seen => GreaterAfter(l.array, near, Key(t))

\* And for as long as its mark waits there. The call is still running then.
MarkedInsertFits ==
    \A g \in Arrays, i \in Slots : LET m == mark[g][i]  t == marker[g][i] IN
        IsMarked(g, i) /\ ~IsMove(m) /\ ~HasArrived(g, m) /\ ~frozen[g][m.to] =>
            /\ t # Nil /\ Owns(t) /\ local[t].array = g /\ local[t].mark = m
            /\ GreaterAfter(g, i, m.arriving[1])

\* No other thread takes that mark for its own.
MarkHasOneOwner ==
    \A t \in Threads : Owns(t) => LET g == local[t].array  m == local[t].mark IN
        m.tag < tag[g][m.from] /\ (mark[g][m.from] = m => marker[g][m.from] = t)

\* A call with no answer yet has taken effect just if it is an insert whose entry has arrived.
EffectIsArrival ==
    \A t \in Threads : LET l == local[t] IN
        l.answer = Pending =>
            answer[t] = IF Owns(t) /\ l.doing = "insert" /\ HasArrived(l.array, l.mark) THEN Nil ELSE Pending

(***************************************************************************)
(* The resize.                                                             *)
(***************************************************************************)

\* A helper freezes its region from left to right, and never a mark.
FreezesInTurn ==
    \A t \in Threads : local[t].doing = "freeze" => LET l == local[t]  g == l.array IN
        /\ l.slot \in Region(l)
        /\ \A i \in Slots : l.first <= i /\ i < l.slot => frozen[g][i]
        /\ pc[t] = "Freeze" => l.tag <= tag[g][l.slot] /\ (l.tag = tag[g][l.slot] => ~IsMarked(g, l.slot))

\* The sign for CopiesAreMade: the entry's place has been used, so a late helper fills nothing.
IsFilled(g, i) == HasNext(g) /\ place[g][i] # None /\ tag[g + 1][place[g][i]] > 0

\* A helper fills the places of its region's entries from left to right.
FillsInTurn ==
    \A t \in Threads : pc[t] = "Fill" => LET l == local[t] IN
        /\ l.slot \in Region(l) /\ Used(Array(t)[l.slot])
        /\ \A i \in Slots : l.first <= i /\ i < l.slot /\ Used(Array(t)[i]) => IsFilled(l.array, i)

\* In the array that is being made, a place that has been used has its entry.
FilledHasArrived ==
    \A g \in Arrays, i \in Slots :
        /\ length[g] = 0 => tag[g][i] = 0
        /\ g = current /\ Used(slots[g][i]) /\ IsFilled(g, i) => slots[g + 1][place[g][i]] = slots[g][i]

Inv == /\ TypeOK /\ SharedLemmas /\ LocalsFitTheStep
       /\ EntryIsAsRead /\ LinksAreAsRead /\ ProposalIsAsRead /\ MarkHasItsGap /\ MarkStandsUntilDecided
       /\ NoStrayEntry /\ MoveClearsTheWay
       /\ InsertHasItsPlace /\ MarkedInsertFits /\ MarkHasOneOwner /\ EffectIsArrival
       /\ FreezesInTurn /\ CopiesAreMade(IsFilled) /\ FillsInTurn /\ FilledHasArrived
=============================================================================
