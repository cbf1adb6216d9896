---------------------------- MODULE PackedArrays ----------------------------
(***************************************************************************)
(* What the two packed trees share: calls, the search, and the outline of  *)
(* the resize. LockedSteps.tla and MarkedSteps.tla add the rest. There is  *)
(* one action for each shared access, named as in the Java's comments.     *)
(*                                                                         *)
(* Arrays are numbered as they are made. A slot holds <<key, value>> or    *)
(* Nil, and the sentinels have the keys -1 and MaxKey + 1. The protocol    *)
(* does not depend on the index, so a search starts anywhere. Nor does     *)
(* it depend on densities, so a rebalance makes any moves to the right.    *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets, TLC

CONSTANTS Threads, MaxKey, Values, Nil, Pending,
          Unset,          \* the value of a local variable that is not in use
          LengthFor(_),   \* the length of a new array for so many entries
          RegionSize(_),  \* the slots in each region of an array of this length
          Stride,         \* a scan starts at a multiple of this
          \* Three sets of threads. In the Java they are all threads; a model may leave some out.
          Closers,        \* those that may rebalance to close a gap
          Resizers,       \* those that may resize after that, or when they could still make room
          Blunderers      \* those that may try what cannot succeed, as one with a stale window does.
                          \* They could do so for ever, so the models of progress have none.

VARIABLES current,  \* the number of the tree's array
          arrays,   \* every array so far
          pc,       \* each thread's next action
          call,     \* the call that it is making, such as <<"put", 3, "a">>
          local,    \* its local variables
          todo      \* its calls to come: a sequence of sets to choose from

vars == <<current, arrays, pc, call, local, todo>>

Keys == 0..MaxKey
Max(S) == CHOOSE x \in S : \A y \in S : y <= x
Min(S) == CHOOSE x \in S : \A y \in S : x <= y

Meaning == INSTANCE AtomicMap WITH map <- Nil, answer <- Nil

\* Locals are unset once they are dead, so that equal states look equal.
NoLocals == [array  |-> Unset,
             doing  |-> Unset,    \* what the next reads or locks are for
             slot   |-> Unset,    \* the slot to read or write next
             from   |-> Unset,    \* where a scan started, or with locks the first slot that may be moved
             near   |-> Unset,    \* the slot of the last entry that it passed, or is moving
             entry  |-> Unset,    \* that entry
             region |-> Unset,    \* the region to lock, count or copy
             holds  |-> Unset,    \* with locks: the regions that it holds
             tag    |-> Unset,    \* with marks: the tag that its next CAS expects
             linked |-> Unset,    \* with marks: the entries that it has read and may move
             limit  |-> Unset,    \* with marks: the slot before which the last of those must stay
             mark   |-> Unset,    \* with marks: the mark that it is setting or finishing
             given  |-> Unset,    \* the entries that a query has given so far
             answer |-> Pending]  \* what the call will return

Only(l) == [NoLocals EXCEPT !.array = l.array, !.answer = l.answer]
Go(t, action, locals) == pc' = [pc EXCEPT ![t] = action] /\ local' = [local EXCEPT ![t] = locals]
Key(t) == call[t][2]
Array(t) == arrays[local[t].array]
Change(t, a) == arrays' = [arrays EXCEPT ![local[t].array] = a]

Length(a) == Cardinality(DOMAIN a.slots)
RegionOf(a, i) == i \div RegionSize(Length(a))
SlotsOf(a, region) == LET size == RegionSize(Length(a)) IN (region * size)..(region * size + size - 1)
Regions(a) == DOMAIN a.counted
Occupied(a, some) == {i \in some : a.slots[i] # Nil}
ValueFor(key, entry) == IF entry[1] = key THEN entry[2] ELSE Nil
NewEntry(t, old) == LET value == Meaning!After(call[t], old) IN IF value = Nil THEN Nil ELSE <<Key(t), value>>

\* Guards(length) gives a tree's own part of an array: its locks, or its marks.
ArrayOf(slots, Guards(_)) ==
    LET length == Cardinality(DOMAIN slots)
    IN [slots    |-> slots,
        guards   |-> Guards(length),
        resizing |-> FALSE,
        counted  |-> [r \in 0..(length \div RegionSize(length) - 1) |-> Nil],
        copied   |-> {}]

\* For models: <<Low, 1, Nil, High>> has key 1, with the value "old", and then an empty slot.
Low == -1
High == MaxKey + 1
Laid(keys) == [i \in 0..(Len(keys) - 1) |->
                  IF keys[i + 1] = Nil THEN Nil
                  ELSE <<keys[i + 1], IF keys[i + 1] \in Keys THEN "old" ELSE Nil>>]

AtRestWith(array, calls) ==
    /\ current = 1
    /\ arrays = <<array>>
    /\ pc = [t \in Threads |-> "Call"]
    /\ call = [t \in Threads |-> Nil]
    /\ local = [t \in Threads |-> NoLocals]
    /\ todo = calls

(***************************************************************************)
(* Calls, and the search.                                                  *)
(***************************************************************************)

Call(t) ==
    /\ pc[t] = "Call"
    /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) : call' = [call EXCEPT ![t] = c]
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ Go(t, "ReadArray", NoLocals)
    /\ UNCHANGED <<current, arrays>>

ReadArray(t) ==
    /\ pc[t] = "ReadArray"
    /\ Go(t, "Hint", [NoLocals EXCEPT !.array = current])
    /\ UNCHANGED <<current, arrays, call, todo>>

ScanFrom(t, i) == i % Stride = 0 /\ Go(t, "ReadSlot", [local[t] EXCEPT !.doing = "search", !.from = i, !.slot = i])

Hint(t) ==
    /\ pc[t] = "Hint"
    /\ \E i \in DOMAIN Array(t).slots : ScanFrom(t, i)
    /\ UNCHANGED <<current, arrays, call, todo>>

BackUp(t) ==
    /\ pc[t] = "BackUp"
    /\ \E i \in {0} \cup 0..(local[t].from - 1) : ScanFrom(t, i)
    /\ UNCHANGED <<current, arrays, call, todo>>

\* A query begins as a search for its key. WeakConsistency.tla has the form of its call and result.
IsQuery(t) == call[t][1] \in {"scan", "ceiling", "floor"}
Give(t, given) == Go(t, "Return", [NoLocals EXCEPT !.given = given])

\* A floor has then found its entry. The other two sweep on from that entry's slot.
AfterSearch(t, l) ==
    IF call[t][1] = "floor" THEN Give(t, IF l.entry[1] = Low THEN <<>> ELSE <<l.entry>>)
    ELSE Go(t, "ReadSlot", [Only(l) EXCEPT !.doing = "sweep", !.slot = l.near, !.given = <<>>])

\* One turn of the scan, given what it read. If it ends with something to write, Update goes on.
Search(t, entry, tag, Update(_)) ==
    \E l \in {IF entry # Nil /\ entry[1] <= Key(t)
              THEN [local[t] EXCEPT !.near = local[t].slot, !.entry = entry, !.tag = tag, !.from = Unset]
              ELSE local[t]} :
        IF (entry = Nil \/ entry[1] < Key(t)) /\ l.slot + 1 \in DOMAIN Array(t).slots
        THEN Go(t, "ReadSlot", [l EXCEPT !.slot = @ + 1])
        ELSE IF l.near = Unset THEN Go(t, "BackUp", [l EXCEPT !.slot = Unset])
        ELSE IF IsQuery(t) THEN AfterSearch(t, l)
        ELSE IF Meaning!Writes(call[t], ValueFor(Key(t), l.entry)) THEN Update([l EXCEPT !.slot = Unset])
        ELSE Go(t, "Return", [NoLocals EXCEPT !.answer = ValueFor(Key(t), l.entry)])

LastKey(t) == IF call[t][1] = "scan" THEN call[t][3] ELSE MaxKey

\* A key that has been given may be moved past the sweep, and be met again.
LeastKey(t) == LET given == local[t].given IN IF given = <<>> THEN Key(t) ELSE given[Len(given)][1] + 1

SweepOn(t, l) ==
    IF l.slot + 1 \in DOMAIN Array(t).slots THEN Go(t, "ReadSlot", [l EXCEPT !.slot = @ + 1]) ELSE Give(t, l.given)

\* One turn of the sweep, given what it read.
Sweep(t, entry) ==
    IF entry = Nil \/ entry[1] < LeastKey(t) THEN SweepOn(t, local[t])
    ELSE IF entry[1] > LastKey(t) THEN Give(t, local[t].given)
    ELSE Go(t, "Visit", [local[t] EXCEPT !.entry = entry])

\* It is no shared access, but the call of the visitor. A ceiling's stops at once.
Visit(t) ==
    /\ pc[t] = "Visit"
    /\ LET l == [local[t] EXCEPT !.given = Append(@, local[t].entry), !.entry = Unset]
       IN IF call[t][1] = "ceiling" \/ local[t].entry[1] = LastKey(t) THEN Give(t, l.given) ELSE SweepOn(t, l)
    /\ UNCHANGED <<current, arrays, call, todo>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ Go(t, "Call", NoLocals)
    /\ UNCHANGED <<current, arrays, todo>>

(***************************************************************************)
(* The resize. Any thread may take any region that is not finished, even   *)
(* one that another is at work on.                                         *)
(***************************************************************************)

ReturnOrRetry(t) ==
    Go(t, IF local[t].answer = Pending THEN "ReadArray" ELSE "Return",
       [NoLocals EXCEPT !.answer = local[t].answer])

RECURSIVE CountedBefore(_, _)
CountedBefore(a, region) == IF region = 0 THEN 0 ELSE a.counted[region - 1] + CountedBefore(a, region - 1)

\* Where the entry in slot i goes: to twice its rank, so that each has a free slot after it.
NewSlot(a, i) ==
    LET region == RegionOf(a, i)
    IN 2 * (CountedBefore(a, region) + Cardinality({j \in Occupied(a, SlotsOf(a, region)) : j < i}))

ReadResize(t) ==
    /\ pc[t] = "ReadResize"
    /\ IF Array(t).resizing THEN Go(t, "PickToCount", local[t]) ELSE ReturnOrRetry(t)
    /\ UNCHANGED <<current, arrays, call, todo>>

PickToCountThen(t, StartFreezing(_)) ==
    /\ pc[t] = "PickToCount"
    /\ LET left == {r \in Regions(Array(t)) : Array(t).counted[r] = Nil}
       IN IF left = {} THEN Go(t, "Allocate", local[t])
          ELSE \E r \in left : StartFreezing([local[t] EXCEPT !.region = r])
    /\ UNCHANGED <<current, arrays, call, todo>>

Count(t) ==
    /\ pc[t] = "Count"
    /\ LET a == Array(t)
           r == local[t].region
       IN Change(t, [a EXCEPT !.counted[r] = Cardinality(Occupied(a, SlotsOf(a, r)))])
    /\ Go(t, "PickToCount", Only(local[t]))
    /\ UNCHANGED <<current, call, todo>>

AllocateWith(t, Guards(_)) ==
    /\ pc[t] = "Allocate"
    /\ LET length == LengthFor(CountedBefore(Array(t), Cardinality(Regions(Array(t)))))
       IN arrays' = IF Len(arrays) > local[t].array THEN arrays
                    ELSE Append(arrays, ArrayOf([i \in 0..(length - 1) |-> Nil], Guards))
    /\ Go(t, "PickToCopy", local[t])
    /\ UNCHANGED <<current, call, todo>>

PickToCopyThen(t, StartCopying(_)) ==
    /\ pc[t] = "PickToCopy"
    /\ LET left == Regions(Array(t)) \ Array(t).copied
       IN IF left = {} THEN Go(t, "Install", local[t])
          ELSE \E r \in left : StartCopying([local[t] EXCEPT !.region = r])
    /\ UNCHANGED <<current, arrays, call, todo>>

MarkCopied(t) ==
    /\ pc[t] = "MarkCopied"
    /\ Change(t, [Array(t) EXCEPT !.copied = @ \cup {local[t].region}])
    /\ Go(t, "PickToCopy", Only(local[t]))
    /\ UNCHANGED <<current, call, todo>>

Install(t) ==
    /\ pc[t] = "Install"
    /\ current' = IF current = local[t].array THEN current + 1 ELSE current
    /\ ReturnOrRetry(t)
    /\ UNCHANGED <<arrays, call, todo>>

\* An action is one shared access of the Java, but for these. A search may start anywhere, so it
\* does not matter what it sees of a write to the index.
\* Hint accesses: keys
\* Unwatched: keys in set
\*
\* These two fields are set once, by a CAS that follows a read.
\* StartResize accesses: resize
\* Allocate accesses: next
\*
\* A node of the sums is written with one value only. A pick takes effect at its last read, and
\* a sum is read only once it is there. The count of helpers only says which region is tried first.
\* PickToCount, PickToCopy accesses: nodes
\* Unwatched: nodes in total, nodes in before, helpers in finish
\*
\* A thread may always leave a gap open, and if it sees no resize then there was none at its last step.
\* Unwatched: resize in closeGap
\*
\* No call reads the counts of restructurings and of moves.
\* Unwatched: counts in add, moves in rebalanced, moves in copied

Done(t) == pc[t] = "Call" /\ todo[t] = <<>>
AllDone == \A t \in Threads : Done(t)
=============================================================================
