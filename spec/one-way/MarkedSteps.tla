----------------------------- MODULE MarkedSteps -----------------------------
(***************************************************************************)
(* The lock-free tree of §5, on CAS, as MarkedArray.java has it. A slot's  *)
(* guard has its mark, whether it is frozen, and a tag. The tag stands for *)
(* the identity of the Java's cell: each CAS gives the slot a new one, and *)
(* succeeds only on the tag that its thread read.                          *)
(*                                                                         *)
(* A move and an insert are the same three steps. Mark claims the entry    *)
(* before a gap, Arrive fills a slot of the gap, and Unmark tidies up. Any *)
(* thread that reads the mark takes the last two, so Arrive decides.       *)
(***************************************************************************)
EXTENDS PackedArrays

Unmarked(length) == [i \in 0..(length - 1) |-> [tag |-> 0, mark |-> Nil, frozen |-> FALSE]]

InitWith(slots, calls) == AtRestWith(ArrayOf(slots, Unmarked), calls)

Expects(a, i, tag) == a.guards[i].tag = tag /\ ~a.guards[i].frozen
Stored(a, i, entry, mark) ==
    [a EXCEPT !.slots[i] = entry, !.guards[i] = [tag |-> @.tag + 1, mark |-> mark, frozen |-> FALSE]]

IsMove(mark) == mark.arriving = mark.entry
HasArrived(a, mark) == a.guards[mark.to].tag # mark.vacancy
Read(t, l, purpose, i) == Go(t, "ReadSlot", [l EXCEPT !.doing = purpose, !.slot = i])

(***************************************************************************)
(* What a rebalance may do next, in array a. It links a run of slots by    *)
(* reading them from left to right, and then moves what it found there,    *)
(* from right to left, until a move fails.                                 *)
(***************************************************************************)

CanMoveFrom(a, first) == \E i \in Occupied(a, first..(Length(a) - 2)) : a.slots[i + 1] = Nil

MayLink(t, a, l, first) ==
    /\ t \in Blunderers \/ CanMoveFrom(a, first)
    /\ Read(t, [Only(l) EXCEPT !.linked = <<>>], "link", first)

Limit(l, n) == IF n = Len(l.linked) THEN l.limit ELSE l.linked[n + 1].slot

\* Each is <<n, to>>: the nth linked entry may go to any slot before the place of the next.
Moves(l) ==
    UNION {{n} \X ((l.linked[n].slot + 1)..(Limit(l, n) - 1)) : n \in DOMAIN l.linked}

MayMove(t, l) ==
    \E m \in Moves(l) :
        LET source == l.linked[m[1]]
        IN Read(t, [Only(l) EXCEPT !.near = source.slot, !.entry = source.entry, !.tag = source.tag,
                                   !.linked = SubSeq(l.linked, 1, m[1] - 1), !.limit = m[2]],
                "move", m[2])

Leave(t, l) == Go(t, "ReadResize", Only(l))

MakeRoom(t, a, l) ==
    LET needed == l.near + 1
        blocked == a.slots[needed] # Nil
    IN \/ (t \in Blunderers \/ blocked) /\ MayLink(t, a, l, needed)
       \/ (t \in Blunderers \/ ~blocked) /\ Leave(t, l)
       \/ /\ t \in Blunderers \/ blocked
          /\ t \in Resizers \/ (blocked /\ ~CanMoveFrom(a, needed))
          /\ Go(t, "StartResize", Only(l))

\* A remove, or a rebalance that was cut short, leaves a gap. Another closes it, unless there is a resize.
EndRebalance(t, a, l, mayStart) ==
    \/ Leave(t, l)
    \/ /\ mayStart /\ t \in Closers /\ ~a.resizing
       /\ \E first \in DOMAIN a.slots : MayLink(t, a, l, first)
    \/ t \in Closers /\ t \in Resizers /\ Go(t, "StartResize", Only(l))

(***************************************************************************)
(* Reading a slot, for each purpose.                                       *)
(***************************************************************************)

ProposeMark(t, l, arriving) ==
    Go(t, "Mark", [l EXCEPT !.slot = Unset, !.entry = Unset, !.tag = Unset,
                            !.mark = [from     |-> l.near,
                                      entry    |-> l.entry,
                                      tag      |-> l.tag,
                                      to       |-> l.slot,
                                      vacancy  |-> Array(t).guards[l.slot].tag,
                                      arriving |-> arriving]])

FreezeNext(t, l) ==
    IF l.slot + 1 \in SlotsOf(Array(t), l.region) THEN Read(t, [l EXCEPT !.tag = Unset], "freeze", l.slot + 1)
    ELSE Go(t, "Count", [Only(l) EXCEPT !.region = l.region])

ReadUnmarked(t, a, l, entry, guard) ==
    CASE l.doing = "search" ->
            Search(t, entry, guard.tag,
                   LAMBDA s : IF s.entry[1] = Key(t) THEN Go(t, "Swap", s) ELSE Read(t, s, "insert", s.near + 1))
      [] l.doing = "sweep" -> Sweep(t, entry)
      [] l.doing = "insert" ->
            IF entry = Nil THEN ProposeMark(t, l, NewEntry(t, Nil)) ELSE MakeRoom(t, a, l)
      [] l.doing = "link" ->
            \E more \in {IF entry = Nil THEN l
                         ELSE [l EXCEPT !.linked = Append(@, [slot |-> l.slot, entry |-> entry, tag |-> guard.tag])]} :
               \/ l.slot + 1 \in DOMAIN a.slots /\ Read(t, more, "link", l.slot + 1)
               \/ MayMove(t, [more EXCEPT !.limit = l.slot + 1])
               \/ /\ t \in Blunderers \/ (l.slot + 1 = Length(a) /\ Moves([more EXCEPT !.limit = Length(a)]) = {})
                  /\ EndRebalance(t, a, l, TRUE)
      [] l.doing = "move" ->
            IF entry = Nil THEN ProposeMark(t, l, l.entry) ELSE EndRebalance(t, a, l, TRUE)
      [] l.doing = "freeze" ->
            IF guard.frozen THEN FreezeNext(t, l) ELSE Go(t, "Freeze", [l EXCEPT !.tag = guard.tag])

\* Nobody trusts a marked slot. Its entry may have arrived, and have been removed from there.
ReadSlot(t) ==
    /\ pc[t] = "ReadSlot"
    /\ \E a \in {Array(t)}, l \in {local[t]} :
          IF a.guards[l.slot].mark # Nil THEN Go(t, "Arrive", [l EXCEPT !.mark = a.guards[l.slot].mark])
          ELSE ReadUnmarked(t, a, l, a.slots[l.slot], a.guards[l.slot])
    /\ UNCHANGED <<current, arrays, call, todo>>

(***************************************************************************)
(* The CASes.                                                              *)
(***************************************************************************)

\* An entry is one word, so replacing or removing it needs no mark.
Swap(t) ==
    /\ pc[t] = "Swap"
    /\ LET l == local[t]
           entry == NewEntry(t, l.entry[2])
           done == [l EXCEPT !.answer = l.entry[2]]
       IN IF Expects(Array(t), l.near, l.tag)
          THEN \E a \in {Stored(Array(t), l.near, entry, Nil)} :
                  Change(t, a) /\ IF entry = Nil THEN EndRebalance(t, a, done, TRUE) ELSE Leave(t, done)
          ELSE UNCHANGED arrays /\ Leave(t, l)
    /\ UNCHANGED <<current, call, todo>>

AfterOwnMark(t, a, l, arrived) ==
    IF l.doing = "move" THEN (arrived /\ MayMove(t, l)) \/ EndRebalance(t, a, l, ~arrived \/ t \in Blunderers)
    ELSE IF arrived THEN Leave(t, [l EXCEPT !.answer = Nil]) ELSE MakeRoom(t, a, l)

\* The tag shows that the entry has not been marked since it was read, and so that its gap is as read.
Mark(t) ==
    /\ pc[t] = "Mark"
    /\ LET m == local[t].mark
       IN IF Expects(Array(t), m.from, m.tag)
          THEN Change(t, Stored(Array(t), m.from, m.entry, m)) /\ Go(t, "Arrive", local[t])
          ELSE UNCHANGED arrays /\ AfterOwnMark(t, Array(t), local[t], FALSE)
    /\ UNCHANGED <<current, call, todo>>

\* It fails if another thread was first, or if the vacancy is frozen. Either way that is final.
Arrive(t) ==
    /\ pc[t] = "Arrive"
    /\ LET m == local[t].mark
       IN IF Expects(Array(t), m.to, m.vacancy) THEN Change(t, Stored(Array(t), m.to, m.arriving, Nil))
          ELSE UNCHANGED arrays
    /\ Go(t, "Unmark", local[t])
    /\ UNCHANGED <<current, call, todo>>

\* A helper still has the slot to read.
Helps(t) == local[t].slot # Unset

Unmark(t) ==
    /\ pc[t] = "Unmark"
    /\ LET m == local[t].mark
           arrived == HasArrived(Array(t), m)
       IN \E a \in {IF Array(t).guards[m.from].mark # m THEN Array(t)
                    ELSE Stored(Array(t), m.from, IF arrived /\ IsMove(m) THEN Nil ELSE m.entry, Nil)} :
             /\ Change(t, a)
             /\ IF Helps(t) THEN Go(t, "ReadSlot", [local[t] EXCEPT !.mark = Unset])
                ELSE AfterOwnMark(t, a, local[t], arrived)
    /\ UNCHANGED <<current, call, todo>>

(***************************************************************************)
(* The resize.                                                             *)
(***************************************************************************)

StartResize(t) ==
    /\ pc[t] = "StartResize"
    /\ Change(t, [Array(t) EXCEPT !.resizing = TRUE])
    /\ Leave(t, local[t])
    /\ UNCHANGED <<current, call, todo>>

PickToCount(t) == PickToCountThen(t, LAMBDA l : Read(t, l, "freeze", Min(SlotsOf(Array(t), l.region))))

Freeze(t) ==
    /\ pc[t] = "Freeze"
    /\ LET l == local[t]
       IN IF Expects(Array(t), l.slot, l.tag)
          THEN Change(t, [Array(t) EXCEPT !.guards[l.slot].frozen = TRUE]) /\ FreezeNext(t, l)
          ELSE UNCHANGED arrays /\ Read(t, [l EXCEPT !.tag = Unset], "freeze", l.slot)
    /\ UNCHANGED <<current, call, todo>>

Allocate(t) == AllocateWith(t, Unmarked)

FillAfter(t, l, i) ==
    LET left == {j \in Occupied(Array(t), SlotsOf(Array(t), l.region)) : j > i}
    IN IF left = {} THEN Go(t, "MarkCopied", [l EXCEPT !.slot = Unset])
       ELSE Go(t, "Fill", [l EXCEPT !.slot = Min(left)])

PickToCopy(t) == PickToCopyThen(t, LAMBDA l : FillAfter(t, l, -1))

\* Only a slot that was never used has tag 0, so a helper that comes late changes nothing.
Fill(t) ==
    /\ pc[t] = "Fill"
    /\ LET next == local[t].array + 1
           i == NewSlot(Array(t), local[t].slot)
       IN arrays' = IF ~Expects(arrays[next], i, 0) THEN arrays
                    ELSE [arrays EXCEPT ![next] = Stored(@, i, Array(t).slots[local[t].slot], Nil)]
    /\ FillAfter(t, local[t], local[t].slot)
    /\ UNCHANGED <<current, call, todo>>

\* A glance is for the index or for a plan, and the spec allows any of either.
\* Unwatched: cells in glance

Step(t) ==
    \/ Call(t) \/ ReadArray(t) \/ Hint(t) \/ ReadSlot(t) \/ BackUp(t) \/ Visit(t) \/ Return(t)
    \/ Swap(t) \/ Mark(t) \/ Arrive(t) \/ Unmark(t)
    \/ StartResize(t) \/ ReadResize(t) \/ PickToCount(t) \/ Freeze(t) \/ Count(t) \/ Allocate(t)
    \/ PickToCopy(t) \/ Fill(t) \/ MarkCopied(t) \/ Install(t)

(***************************************************************************)
(* What the properties need to know.                                       *)
(***************************************************************************)

\* An entry that has arrived no longer counts where it came from.
EntriesOf(a) ==
    [i \in DOMAIN a.slots |->
        LET m == a.guards[i].mark IN IF m # Nil /\ IsMove(m) /\ HasArrived(a, m) THEN Nil ELSE a.slots[i]]

\* An insert takes effect as its entry arrives, by whichever thread.
AnswerOf(t) ==
    IF /\ pc[t] \in {"Arrive", "Unmark"} /\ local[t].doing = "insert" /\ ~Helps(t)
       /\ HasArrived(Array(t), local[t].mark)
    THEN Nil ELSE local[t].answer

IsAtRest(a) == \A i \in DOMAIN a.guards : a.guards[i].mark = Nil /\ ~a.guards[i].frozen
=============================================================================
