--------------------------- MODULE SpreadingProof ---------------------------
(***************************************************************************)
(* Lemma 4: a window that was explored under its locks is spread by moves  *)
(* to the right, over empty slots, within those locks. They are the moves  *)
(* that IsMove of LockedTree.tla allows.                                   *)
(***************************************************************************)
EXTENDS Spreading

VARIABLE before  \* a ghost: how many entries lie before each slot, and before the array's end

Bounds == 0..Length
One(test) == IF test THEN 1 ELSE 0

\* A step moves an entry, or changes at most slot i.
Recount(i) ==
    before' = IF pc = "Spread" /\ slot' # slot /\ used[slot]
              THEN [j \in Bounds |-> before[j] - One(slot < j) + One(SlotOf(rank') < j)]
              ELSE [j \in Bounds |-> IF i < j THEN before[j] + One(used'[i]) - One(used[i]) ELSE before[j]]

Start == Init /\ before = [j \in Bounds |-> 0]
Watched == \E i \in Slots : Step(i) /\ Recount(i)
Spec == Start /\ [][Watched]_<<vars, before>>

Types ==
    /\ used \in [Slots -> BOOLEAN]
    /\ before \in [Bounds -> Int]
    /\ pc \in {"Begin", "ExploreRight", "ExploreLeft", "Planned", "Spread"}
    /\ underLocks \in BOOLEAN /\ forInsert \in BOOLEAN
    /\ low \in Int /\ high \in Int /\ slot \in Int /\ rank \in Int
    /\ from \in Int /\ first \in Int /\ end \in Int /\ entries \in Int

Between(i, j) == before[j] - before[i]

\* The ghost counts each entry, and nothing else.
GhostCounts ==
    /\ \A i \in Slots, j \in Bounds : i < j => Between(i, j) >= One(used[i])
    /\ \A i \in Slots, j \in Bounds : j = i + 1 => Between(i, j) = One(used[i])

\* The thread stays within the array. What it has read under locks, it still holds.
LocalsFitTheStep ==
    /\ pc # "Begin" => ready
    /\ pc = "Begin" \/ ~underLocks => high < low
    /\ high < Length
    /\ pc = "ExploreRight" =>
          /\ forInsert /\ from = first /\ 0 < first /\ slot \in first..Length
          /\ entries \in 1..(1 + slot - first)
          /\ underLocks /\ first < slot => low <= first /\ slot - 1 <= high
    /\ pc = "ExploreLeft" =>
          /\ ~forInsert /\ slot \in -1..(end - 1) /\ end <= Length /\ entries \in 0..(end - 1 - slot)
          /\ underLocks /\ slot + 1 < end => low <= slot + 1 /\ end - 1 <= high
    /\ pc = "Spread" =>
          /\ underLocks /\ low <= from /\ end - 1 <= high /\ slot \in (from - 1)..(end - 1)
          /\ forInsert => from = first

\* So its count of the entries is still true.
CountIsRight ==
    /\ pc = "ExploreRight" /\ underLocks => entries = 1 + Between(first, slot)
    /\ pc = "ExploreLeft" /\ underLocks => entries = Between(slot + 1, end)
    /\ pc = "Spread" => rank = FirstRank + Between(from, slot + 1) /\ rank <= entries

\* And each narrower window that it has turned down would still be turned down.
PrefixesAreTooDense ==
    pc = "ExploreRight" /\ underLocks =>
        \A i \in Bounds : first < i /\ i <= slot => tooDense[1 + Between(first, i)][i - first]

SuffixesAreTooSparse ==
    pc = "ExploreLeft" /\ underLocks =>
        \A i \in Slots : slot < i /\ i < end /\ used[i] => tooSparse[Between(i, end)][end - i]

\* Any window has a slot for each of its entries, even one that was explored without locks. With
\* OffsetsRise, that is all that the lock-free tree needs: it tests each move's direction itself.
WindowHasRoom ==
    pc \in {"Planned", "Spread"} => 0 <= from /\ from <= first /\ end <= Length /\ entries \in 1..(end - first)

\* The slot for each entry that is still to be spread is its own, or further right.
NoEntryGoesLeft ==
    pc = "Spread" =>
        \A i \in Slots : from <= i /\ i <= slot /\ used[i] => i <= SlotOf(FirstRank + Between(from, i))

\* Between those and the entries that have been spread, all slots are empty.
WayIsClear ==
    pc = "Spread" => SlotOf(rank) <= end /\ \A i \in Slots : slot < i /\ i < SlotOf(rank) => ~used[i]

(***************************************************************************)
(* The theorems.                                                           *)
(***************************************************************************)

\* The next entry stays, or goes right over empty slots, under the thread's locks.
MovesGoRight ==
    IsSpreading /\ used[slot] => LET to == SlotOf(rank - 1) IN
        /\ low <= slot /\ slot <= to /\ to <= high
        /\ \A i \in Slots : slot < i /\ i <= to => ~used[i]

\* When the spreading ends, the slot that an insert needs is empty.
InsertGetsItsSlot == pc = "Spread" /\ forInsert /\ ~IsSpreading => ~used[first]

Inv == /\ TableTypes /\ Types /\ Arithmetic /\ NoEntryGoesLeft
       /\ GhostCounts /\ LocalsFitTheStep /\ CountIsRight /\ PrefixesAreTooDense /\ SuffixesAreTooSparse
       /\ WindowHasRoom /\ WayIsClear /\ MovesGoRight /\ InsertGetsItsSlot
=============================================================================
