--------------------------- MODULE SpreadingProof ---------------------------
EXTENDS Spreading

VARIABLE before  \* a ghost: how many entries lie before each slot, and before the array's end

Bounds == 0..Length
One(i) == IF used[i] THEN 1 ELSE 0

\* A step changes slot i, or moves an entry, or changes no slot.
Recount(i) ==
    before' = IF pc = "Spread" /\ slot' # slot /\ used[slot]
              THEN [j \in Bounds |-> before[j] - (IF slot < j THEN 1 ELSE 0) + (IF SlotOf(rank') < j THEN 1 ELSE 0)]
              ELSE [j \in Bounds |-> IF i < j THEN before[j] + One(i)' - One(i) ELSE before[j]]

Start == Init /\ before = [j \in Bounds |-> 0]
Watched == \E i \in Slots : Step(i) /\ Recount(i)
Spec == Start /\ [][Watched]_<<vars, before>>

TypeOK ==
    /\ TableTypes
    /\ used \in [Slots -> BOOLEAN] /\ before \in [Bounds -> Int]
    /\ pc \in {"Begin", "ExploreRight", "ExploreLeft", "Planned", "Spread"}
    /\ underLocks \in BOOLEAN /\ forInsert \in BOOLEAN
    /\ low \in Int /\ high \in Int /\ slot \in Int /\ rank \in Int
    /\ from \in Int /\ first \in Int /\ end \in Int /\ entries \in Int

Between(i, j) == before[j] - before[i]

GhostCounts ==
    \A i \in Slots, j \in Bounds : i < j => Between(i, j) >= One(i)
GhostSteps == \A i \in Slots, j \in Bounds : j = i + 1 => Between(i, j) = One(i)

LocalsFit ==
    /\ pc = "Begin" \/ ~underLocks => high < low
    /\ high < Length /\ (pc # "Begin" => ready)
    /\ pc = "ExploreRight" => /\ forInsert /\ from = first /\ 0 < first /\ first <= slot /\ slot <= Length /\ entries \in 1..(1 + slot - first)
                              /\ underLocks /\ first < slot => low <= first /\ slot - 1 <= high
    /\ pc = "ExploreLeft" => /\ ~forInsert /\ -1 <= slot /\ slot < end /\ end <= Length /\ entries \in 0..(end - 1 - slot)
                             /\ underLocks /\ slot + 1 < end => low <= slot + 1 /\ end - 1 <= high
    /\ pc = "Spread" => /\ underLocks /\ 0 <= from /\ low <= from /\ end - 1 <= high /\ from - 1 <= slot /\ slot < end
                        /\ forInsert => from = first

CountIsRight ==
    /\ pc = "ExploreRight" /\ underLocks => entries = 1 + Between(first, slot)
    /\ pc = "ExploreLeft" /\ underLocks => entries = Between(slot + 1, end)
    /\ pc = "Spread" => rank = FirstRank + Between(from, slot + 1) /\ rank <= entries

PrefixesWereTooDense ==
    pc = "ExploreRight" /\ underLocks =>
        \A i \in Bounds : first < i /\ i <= slot => tooDense[1 + Between(first, i)][i - first]

SuffixesWereTooSparse ==
    pc = "ExploreLeft" /\ underLocks =>
        \A i \in Slots : slot < i /\ i < end /\ used[i] => tooSparse[Between(i, end)][end - i]

WindowHasRoom == pc \in {"Planned", "Spread"} => 1 <= entries /\ entries <= end - first /\ 0 <= from /\ from <= first /\ end <= Length

NoEntryGoesLeft ==
    pc = "Spread" => \A i \in Slots : from <= i /\ i <= slot /\ used[i] => i <= SlotOf(FirstRank + Between(from, i))

WayIsClear ==
    pc = "Spread" => SlotOf(rank) <= end /\ \A i \in Slots : slot < i /\ i < SlotOf(rank) => ~used[i]

Inv == TypeOK /\ Arithmetic /\ GhostCounts /\ GhostSteps /\ LocalsFit /\ CountIsRight /\ PrefixesWereTooDense /\ SuffixesWereTooSparse /\ WindowHasRoom /\ NoEntryGoesLeft /\ WayIsClear
=============================================================================
