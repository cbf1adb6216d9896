----------------------------- MODULE PackedTree -----------------------------
(***************************************************************************)
(* What the two proved specs share: calls, the search, the sweep and the   *)
(* outline of the resize. It is PackedArrays.tla in a form that Z3 can     *)
(* take, with the same actions. LockedTree.tla and MarkedTree.tla add the  *)
(* rest.                                                                   *)
(*                                                                         *)
(* It allows more than the step spec does. A region is any run of slots, a *)
(* search backs up to any slot, and any update may go on to a resize.      *)
(***************************************************************************)
EXTENDS Integers, Sequences

CONSTANTS Threads, MaxKey, Values, Nil, Pending,
          LastArray, LastSlot   \* any bounds on how many arrays are made, and on their slots

VARIABLES current,  \* the number of the tree's array
          length,   \* each array's length, or 0 until it is made
          slots,    \* its entries
          frozen,   \* its slots that a resize has frozen,
          counted,  \* counted,
          copied,   \* and copied
          place,    \* the slot of the next array to which the counts send each of its slots
          pc, call, local,  \* as in PackedArrays.tla
          given     \* the value that each thread's sweep has given for each key, or Nil

resize == <<current, length, counted, copied, place>>

Arrays == 1..LastArray
Slots == 0..LastSlot
None == -1

Keys == 0..MaxKey
Low == -1
High == MaxKey + 1
Results == Values \cup {Nil}

\* A slot holds <<key, value>>. An empty one has a key below all others.
Empty == <<Low - 1, Nil>>
Entries == ((Low - 1)..High) \X Results
Used(entry) == entry[1] >= Low
EmptyBetween(a, i, j) == \A x \in Slots : i < x /\ x < j => ~Used(a[x])

Meaning == INSTANCE AtomicMap WITH map <- Nil, answer <- Nil
Calls == Meaning!Calls \cup ({"scan"} \X Keys \X Keys) \cup ({"ceiling", "floor"} \X Keys)

NoMark == [from |-> None, entry |-> Empty, tag |-> None, to |-> None, vacancy |-> None, arriving |-> Empty]

NoLocals == [array  |-> 0,
             doing  |-> "nothing",  \* what the next reads or locks are for
             slot   |-> None,       \* the slot to read, lock or write next
             near   |-> None,       \* the slot of the last entry that it passed, or is moving
             entry  |-> Empty,      \* that entry
             least  |-> None,       \* the least key that a sweep may still give
             first  |-> None,       \* first..last are the slots that it has locked,
             last   |-> None,       \* or is to count or copy
             from   |-> None,       \* with locks: the slot that an insert needs
             tag    |-> None,       \* with marks: the tag that its next CAS expects
             mark   |-> NoMark,     \* with marks: the mark that it is setting or finishing
             answer |-> Pending]    \* what the call will return

Marks == [from : Int, entry : Entries, tag : Int, to : Int, vacancy : Int, arriving : Entries]
Purposes == {"nothing", "search", "sweep", "find", "make room", "close", "insert", "link", "move", "freeze"}
Locals == [array : Int, doing : Purposes, slot : Int, near : Int, entry : Entries, least : Int, first : Int,
           last : Int, from : Int, tag : Int, mark : Marks, answer : Results \cup {Pending}]

\* Go says where t stands after a step. Each step is taken together with OwnStep, for some `locals` in
\* Locals, which leaves the other threads alone. Z3 then takes an action whole, and not each way through it.
Go(t, action, locals) == pc'[t] = action /\ local'[t] = locals
OwnStep(t, action, locals) == pc' = [pc EXCEPT ![t] = action] /\ local' = [local EXCEPT ![t] = locals]

Only(l) == [NoLocals EXCEPT !.array = l.array, !.answer = l.answer]
Read(t, l, purpose, i) == Go(t, "ReadSlot", [l EXCEPT !.doing = purpose, !.slot = i])
Key(t) == call[t][2]
Array(t) == slots[local[t].array]
Length(t) == length[local[t].array]
Region(l) == l.first..l.last
ValueFor(key, entry) == IF entry[1] = key THEN entry[2] ELSE Nil
NewEntry(t, old) ==
    LET value == Meaning!After(call[t], old) IN IF value = Nil THEN Empty ELSE <<Key(t), value>>

NothingGiven == [k \in Keys |-> Nil]
EverySlot(x) == [g \in Arrays |-> [i \in Slots |-> x]]
Including(flags, l) == [flags EXCEPT ![l.array] = [i \in Slots |-> @[i] \/ i \in Region(l)]]
AllOf(flags, g) == \A i \in Slots : i < length[g] => flags[g][i]

\* One array, with any entries in order, up to the high sentinel.
AtRest ==
    /\ current = 1
    /\ length \in [Arrays -> 0..(LastSlot + 1)] /\ \A g \in Arrays : length[g] > 0 <=> g = 1
    /\ slots \in [Arrays -> [Slots -> Entries]]
    /\ \A g \in Arrays, i \in Slots : Used(slots[g][i]) => i < length[g]
    /\ \A i, j \in Slots : i < j /\ Used(slots[1][j]) => slots[1][i][1] < slots[1][j][1]
    /\ \A i \in Slots : slots[1][i][1] \in Keys => slots[1][i][2] # Nil
    /\ \E i \in Slots : slots[1][i][1] = High
    /\ frozen = EverySlot(FALSE) /\ counted = EverySlot(FALSE) /\ copied = EverySlot(FALSE)
    /\ place = EverySlot(None)
    /\ pc = [t \in Threads |-> "Call"]
    /\ call = [t \in Threads |-> Nil]
    /\ local = [t \in Threads |-> NoLocals]
    /\ given = [t \in Threads |-> NothingGiven]

(***************************************************************************)
(* Calls, the search and the sweep.                                        *)
(***************************************************************************)

Call(t) ==
    /\ pc[t] = "Call"
    /\ \E c \in Calls : call' = [call EXCEPT ![t] = c]
    /\ Go(t, "ReadArray", NoLocals)
    /\ UNCHANGED <<slots, frozen, resize, given>>

ReadArray(t) ==
    /\ pc[t] = "ReadArray"
    /\ Go(t, "Hint", [NoLocals EXCEPT !.array = current])
    /\ UNCHANGED <<slots, frozen, resize, call, given>>

\* It is also the step spec's BackUp.
Hint(t) ==
    /\ pc[t] = "Hint"
    /\ \E i \in 0..(Length(t) - 1) : Read(t, Only(local[t]), "search", i)
    /\ UNCHANGED <<slots, frozen, resize, call, given>>

IsQuery(t) == call[t][1] \in {"scan", "ceiling", "floor"}

\* One turn of the search, given what it read. If it ends with something to write, Update goes on.
Search(t, entry, tag, Update(_)) ==
    LET l == IF Used(entry) /\ entry[1] <= Key(t)
             THEN [local[t] EXCEPT !.near = local[t].slot, !.entry = entry, !.tag = tag] ELSE local[t]
        old == ValueFor(Key(t), l.entry)
    IN IF entry[1] < Key(t) /\ l.slot + 1 < Length(t) THEN Read(t, l, "search", l.slot + 1)
       ELSE IF l.near = None THEN Go(t, "Hint", Only(l))
       ELSE IF call[t][1] = "floor" THEN Go(t, "Return", [NoLocals EXCEPT !.entry = l.entry])
       ELSE IF IsQuery(t) THEN Read(t, [Only(l) EXCEPT !.least = Key(t)], "sweep", l.near)
       ELSE IF Meaning!Writes(call[t], old) THEN Update(l)
       ELSE Go(t, "Return", [NoLocals EXCEPT !.answer = old])

LastKey(t) == IF call[t][1] = "scan" THEN call[t][3] ELSE MaxKey

\* One turn of the sweep, given what it read.
Sweep(t, entry) ==
    LET l == local[t]
    IN IF entry[1] < l.least /\ l.slot + 1 < Length(t) THEN Read(t, l, "sweep", l.slot + 1)
       ELSE IF entry[1] \in l.least..LastKey(t) THEN Go(t, "Visit", [l EXCEPT !.entry = entry])
       ELSE Go(t, "Return", NoLocals)

Visit(t) ==
    /\ pc[t] = "Visit"
    /\ LET l == local[t]
       IN /\ given' = [given EXCEPT ![t][l.entry[1]] = l.entry[2]]
          /\ IF call[t][1] = "ceiling" \/ l.entry[1] = LastKey(t) \/ l.slot + 1 = Length(t)
             THEN Go(t, "Return", [NoLocals EXCEPT !.entry = IF call[t][1] = "ceiling" THEN l.entry ELSE @])
             ELSE Read(t, [Only(l) EXCEPT !.least = l.entry[1] + 1], "sweep", l.slot + 1)
    /\ UNCHANGED <<slots, frozen, resize, call>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ given' = [given EXCEPT ![t] = NothingGiven]
    /\ Go(t, "Call", NoLocals)
    /\ UNCHANGED <<slots, frozen, resize>>

(***************************************************************************)
(* The resize.                                                             *)
(***************************************************************************)

ReturnOrRetry(t) ==
    LET answer == local[t].answer
    IN Go(t, IF answer = Pending THEN "ReadArray" ELSE "Return", [NoLocals EXCEPT !.answer = answer])

AnyRegion(t, Start(_)) ==
    \E first, last \in 0..(Length(t) - 1) :
        first <= last /\ Start([Only(local[t]) EXCEPT !.first = first, !.last = last])

ReadResize(t) ==
    /\ pc[t] = "ReadResize"
    /\ Go(t, "PickToCount", local[t]) \/ ReturnOrRetry(t)
    /\ UNCHANGED <<slots, frozen, resize, call, given>>

PickToCountThen(t, StartFreezing(_)) ==
    /\ pc[t] = "PickToCount"
    /\ IF AllOf(counted, local[t].array) THEN Go(t, "Allocate", local[t]) ELSE AnyRegion(t, StartFreezing)
    /\ UNCHANGED <<slots, frozen, resize, call, given>>

Count(t) ==
    /\ pc[t] = "Count"
    /\ counted' = Including(counted, local[t])
    /\ Go(t, "PickToCount", Only(local[t]))
    /\ UNCHANGED <<slots, frozen, current, length, copied, place, call, given>>

\* ASSUMED of the counts' arithmetic: it gives the entries of g rising slots within the next array.
PlacesRise(g) ==
    \A i \in Slots : Used(slots[g][i]) =>
        /\ place[g][i] \in 0..(length[g + 1] - 1)
        /\ \A j \in Slots : i < j /\ Used(slots[g][j]) => place[g][i] < place[g][j]

\* The first helper to get here makes the next array, and so fixes the places.
Allocate(t) ==
    /\ pc[t] = "Allocate"
    /\ UNCHANGED <<slots, frozen, current, counted, copied, call, given>>
    /\ \E g \in {local[t].array} \ {LastArray}, n \in 1..(LastSlot + 1) :
          LET makes == length[g + 1] = 0
          IN /\ length' = [length EXCEPT ![g + 1] = IF makes THEN n ELSE @]
             /\ place' \in [Arrays -> [Slots -> None..LastSlot]]
             /\ \A h \in Arrays, i \in Slots : h # g \/ ~makes => place'[h][i] = place[h][i]
             /\ makes => PlacesRise(g)'
    /\ Go(t, "PickToCopy", local[t])

PickToCopyThen(t, StartCopying(_)) ==
    /\ pc[t] = "PickToCopy"
    /\ IF AllOf(copied, local[t].array) THEN Go(t, "Install", local[t]) ELSE AnyRegion(t, StartCopying)
    /\ UNCHANGED <<slots, frozen, resize, call, given>>

MarkCopied(t) ==
    /\ pc[t] = "MarkCopied"
    /\ copied' = Including(copied, local[t])
    /\ Go(t, "PickToCopy", Only(local[t]))
    /\ UNCHANGED <<slots, frozen, current, length, counted, place, call, given>>

Install(t) ==
    /\ pc[t] = "Install"
    /\ current' = IF current = local[t].array THEN current + 1 ELSE current
    /\ ReturnOrRetry(t)
    /\ UNCHANGED <<slots, frozen, length, counted, copied, place, call, given>>

\* The steps that are the same in both trees.
SharedStep(t) ==
    \/ Call(t) \/ ReadArray(t) \/ Hint(t) \/ Visit(t) \/ Return(t)
    \/ ReadResize(t) \/ Count(t) \/ Allocate(t) \/ MarkCopied(t) \/ Install(t)
=============================================================================
