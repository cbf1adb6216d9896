----------------------------- MODULE MarkedTree -----------------------------
(***************************************************************************)
(* MarkedSteps.tla in the form that is proved. A rebalance may stop at any *)
(* time, and any update may go on to link a run of slots, anywhere.        *)
(***************************************************************************)
EXTENDS PackedTree

VARIABLES tag,    \* how often each slot has been changed, which stands for the identity of its cell
          mark,   \* its mark, or NoMark
          linked  \* the entries that each thread has read and may move

cells == <<slots, tag, mark>>
vars == <<cells, frozen, resize, pc, call, local, given, linked>>

Init == AtRest /\ tag = EverySlot(0) /\ mark = EverySlot(NoMark) /\ linked = [t \in Threads |-> <<>>]

IsMarked(g, i) == mark[g][i].from # None
Expects(g, i, seen) == tag[g][i] = seen /\ ~frozen[g][i]

\* A CAS.
StoreIf(succeeds, g, i, entry, m) ==
    /\ slots' = IF succeeds THEN [slots EXCEPT ![g][i] = entry] ELSE slots
    /\ tag' = IF succeeds THEN [tag EXCEPT ![g][i] = @ + 1] ELSE tag
    /\ mark' = IF succeeds THEN [mark EXCEPT ![g][i] = m] ELSE mark

IsMove(m) == m.arriving = m.entry
HasArrived(g, m) == tag[g][m.to] # m.vacancy

(***************************************************************************)
(* What a rebalance may do next.                                           *)
(***************************************************************************)

\* It keeps the first n of its links.
Keeps(t, links, n) == linked' = [linked EXCEPT ![t] = SubSeq(links, 1, n)]

Limit(links, n, end) == IF n = Len(links) THEN end ELSE links[n + 1].slot

\* The nth linked entry may go to any later slot before the place of the next.
MayMove(t, links, n, end) ==
    /\ n <= Len(links)
    /\ \E to \in Slots : LET source == links[n] IN
          /\ source.slot < to /\ to < Limit(links, n, end)
          /\ Read(t, [Only(local[t]) EXCEPT !.near = source.slot, !.entry = source.entry, !.tag = source.tag],
                  "move", to)

LeaveOrLink(t, l) ==
    \/ Go(t, "ReadResize", Only(l))
    \/ \E first \in Slots : first < Length(t) /\ Read(t, Only(l), "link", first)

(***************************************************************************)
(* Reading a slot, for each purpose.                                       *)
(***************************************************************************)

Update(t, l) ==
    IF l.entry[1] = Key(t) THEN Go(t, "Swap", [l EXCEPT !.doing = "nothing", !.slot = None])
    ELSE Read(t, l, "insert", l.near + 1)

ProposeMark(t, l, vacancy) ==
    LET m == [from |-> l.near, entry |-> l.entry, tag |-> l.tag, to |-> l.slot, vacancy |-> vacancy,
              arriving |-> IF l.doing = "move" THEN l.entry ELSE NewEntry(t, Nil)]
    IN Go(t, "Mark", [Only(l) EXCEPT !.doing = l.doing, !.mark = m])

FreezeNext(t, l) ==
    IF l.slot < l.last THEN Read(t, [l EXCEPT !.tag = None], "freeze", l.slot + 1)
    ELSE Go(t, "Count", [Only(l) EXCEPT !.first = l.first, !.last = l.last])

ReadUnmarked(t, l, entry, seen, isFrozen) ==
    \/ l.doing = "search" /\ Search(t, entry, seen, LAMBDA found : Update(t, found))
    \/ l.doing = "sweep" /\ Sweep(t, entry)
    \/ l.doing \in {"insert", "move"} /\ ~Used(entry) /\ ProposeMark(t, l, seen)
    \/ l.doing = "freeze" /\ IF isFrozen THEN FreezeNext(t, l) ELSE Go(t, "Freeze", [l EXCEPT !.tag = seen])

\* A rebalance links a run of slots from left to right, and then moves from right to left.
LinkOrStop(t, l, entry, seen) ==
    LET links == IF Used(entry) THEN Append(linked[t], [slot |-> l.slot, entry |-> entry, tag |-> seen])
                 ELSE linked[t]
    IN \E n \in 0..Len(links) :
          /\ Keeps(t, links, n)
          /\ \/ l.doing = "link" /\ n = Len(links) /\ l.slot + 1 < Length(t) /\ Read(t, l, "link", l.slot + 1)
             \/ l.doing = "link" /\ MayMove(t, links, n + 1, l.slot + 1)
             \/ l.doing \in {"insert", "link", "move"} /\ n = 0 /\ LeaveOrLink(t, l)

\* Whoever reads a mark finishes its work, and then reads again.
ReadSlot(t) ==
    /\ pc[t] = "ReadSlot"
    /\ LET l == local[t]
           g == l.array
           i == l.slot
       IN \/ /\ IF IsMarked(g, i) THEN Go(t, "Arrive", [l EXCEPT !.mark = mark[g][i]])
                ELSE ReadUnmarked(t, l, slots[g][i], tag[g][i], frozen[g][i])
             /\ UNCHANGED linked
          \/ ~IsMarked(g, i) /\ LinkOrStop(t, l, slots[g][i], tag[g][i])
    /\ UNCHANGED <<cells, frozen, resize, call, given>>

(***************************************************************************)
(* The CASes.                                                              *)
(***************************************************************************)

Swap(t) ==
    /\ pc[t] = "Swap"
    /\ LET l == local[t]
           succeeds == Expects(l.array, l.near, l.tag)
       IN /\ StoreIf(succeeds, l.array, l.near, NewEntry(t, l.entry[2]), NoMark)
          /\ LeaveOrLink(t, [l EXCEPT !.answer = IF succeeds THEN l.entry[2] ELSE @])
    /\ UNCHANGED <<frozen, resize, call, given, linked>>

Mark(t) ==
    /\ pc[t] = "Mark"
    /\ LET l == local[t]
           m == l.mark
           succeeds == Expects(l.array, m.from, m.tag)
       IN /\ StoreIf(succeeds, l.array, m.from, m.entry, m)
          /\ IF succeeds THEN Go(t, "Arrive", l) ELSE LeaveOrLink(t, l)
          /\ Keeps(t, linked[t], IF succeeds THEN Len(linked[t]) ELSE 0)
    /\ UNCHANGED <<frozen, resize, call, given>>

Arrive(t) ==
    /\ pc[t] = "Arrive"
    /\ LET l == local[t]
           m == l.mark
       IN StoreIf(Expects(l.array, m.to, m.vacancy), l.array, m.to, m.arriving, NoMark)
    /\ Go(t, "Unmark", local[t])
    /\ UNCHANGED <<frozen, resize, call, given, linked>>

\* A helper still has the slot to read.
Helps(t) == local[t].slot # None

Inserted(l) == [l EXCEPT !.answer = Nil]

\* The thread knows from its CAS in Arrive whether the entry has arrived. That cannot change afterwards.
Unmark(t) ==
    /\ pc[t] = "Unmark"
    /\ LET l == local[t]
           m == l.mark
           arrived == HasArrived(l.array, m)
       IN /\ StoreIf(mark[l.array][m.from] = m, l.array, m.from,
                     IF arrived /\ IsMove(m) THEN Empty ELSE m.entry, NoMark)
          /\ \E n \in 0..Len(linked[t]) :
                /\ Keeps(t, linked[t], n)
                /\ IF Helps(t) THEN n = Len(linked[t]) /\ Go(t, "ReadSlot", [l EXCEPT !.mark = NoMark])
                   ELSE \/ l.doing = "move" /\ arrived /\ MayMove(t, linked[t], n + 1, m.to)
                        \/ n = 0 /\ LeaveOrLink(t, IF l.doing = "insert" /\ arrived THEN Inserted(l) ELSE l)
    /\ UNCHANGED <<frozen, resize, call, given>>

(***************************************************************************)
(* The resize.                                                             *)
(***************************************************************************)

PickToCount(t) ==
    PickToCountThen(t, LAMBDA l : Read(t, l, "freeze", l.first)) /\ UNCHANGED <<tag, mark, linked>>

Freeze(t) ==
    /\ pc[t] = "Freeze"
    /\ LET l == local[t]
           succeeds == Expects(l.array, l.slot, l.tag)
       IN /\ frozen' = [frozen EXCEPT ![l.array][l.slot] = @ \/ succeeds]
          /\ IF succeeds THEN FreezeNext(t, l) ELSE Read(t, [l EXCEPT !.tag = None], "freeze", l.slot)
    /\ UNCHANGED <<cells, resize, call, given, linked>>

\* On to the region's first entry after slot i. The slots that it reads for this are frozen.
FillAfter(t, l, i) ==
    \/ EmptyBetween(Array(t), i, l.last + 1) /\ Go(t, "MarkCopied", [l EXCEPT !.slot = None])
    \/ \E j \in Slots : /\ i < j /\ j <= l.last /\ Used(Array(t)[j]) /\ EmptyBetween(Array(t), i, j)
                        /\ Go(t, "Fill", [l EXCEPT !.slot = j])

PickToCopy(t) ==
    PickToCopyThen(t, LAMBDA l : FillAfter(t, l, l.first - 1)) /\ UNCHANGED <<tag, mark, linked>>

Fill(t) ==
    /\ pc[t] = "Fill"
    /\ LET l == local[t]
           i == place[l.array][l.slot]
       IN /\ StoreIf(Expects(l.array + 1, i, 0), l.array + 1, i, Array(t)[l.slot], NoMark)
          /\ FillAfter(t, l, l.slot)
    /\ UNCHANGED <<frozen, resize, call, given, linked>>

Step(t) ==
    \/ SharedStep(t) /\ UNCHANGED <<tag, mark, linked>>
    \/ ReadSlot(t) \/ Swap(t) \/ Mark(t) \/ Arrive(t) \/ Unmark(t)
    \/ PickToCount(t) \/ Freeze(t) \/ PickToCopy(t) \/ Fill(t)

Next == \E t \in Threads : Step(t) /\ local'[t] \in Locals /\ OwnStep(t, pc'[t], local'[t])
Behaviours == Init /\ [][Next]_vars
=============================================================================
