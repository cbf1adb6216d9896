------------------------------ MODULE Rebalance ------------------------------
(* Sorted keys lie in an array with gaps. One thread moves them, a write at  *)
(* a time, while another scans from the left for one of them, with no lock.  *)
EXTENDS Integers

CONSTANTS KeyCount, SlotCount, Empty, Null

Keys == 1..KeyCount
Slots == 1..SlotCount

VARIABLES slots,   \* slots[i] is a key, or Empty
          move,    \* the move under way: its key, and the slots `from` and `to`; or Null
          wanted,  \* the key that the scan is for
          at,      \* the slot that the scan reads next
          mover,   \* the step that the mover takes next
          scan     \* "Looking", "Found" or "Absent"

\* Each key is in one slot, and they are in order.
Tidy(array) == /\ \A k \in Keys : \E i \in Slots : array[i] = k
               /\ \A i, j \in Slots : i < j /\ array[i] # Empty /\ array[j] # Empty => array[i] < array[j]

Init == /\ slots \in {array \in [Slots -> Keys \cup {Empty}] : Tidy(array)}
        /\ move = Null
        /\ wanted \in Keys
        /\ at = 1
        /\ mover = "Choose"
        /\ scan = "Looking"

\* The rules of a move: which ones are allowed, and its two writes.
MayMove(from, to) == from # to
FirstWrite == slots' = [slots EXCEPT ![move.from] = Empty]
SecondWrite == slots' = [slots EXCEPT ![move.to] = move.key]

\* A key goes to an empty slot, and passes no other key.
Choose == /\ mover = "Choose"
          /\ \E from, to \in Slots :
                /\ slots[from] # Empty /\ slots[to] = Empty
                /\ \A i \in ((from + 1)..to) \cup (to..(from - 1)) : slots[i] = Empty
                /\ MayMove(from, to)
                /\ move' = [key |-> slots[from], from |-> from, to |-> to]
          /\ mover' = "Begin"
          /\ UNCHANGED <<slots, wanted, at, scan>>

Begin == /\ mover = "Begin"
         /\ FirstWrite
         /\ mover' = "Finish"
         /\ UNCHANGED <<move, wanted, at, scan>>

Finish == /\ mover = "Finish"
          /\ SecondWrite
          /\ move' = Null
          /\ mover' = "Choose"
          /\ UNCHANGED <<wanted, at, scan>>

\* The scan gives up at a greater key, or at the end.
Scan == /\ scan = "Looking"
        /\ scan' = IF slots[at] = wanted THEN "Found"
                   ELSE IF at = SlotCount \/ (slots[at] # Empty /\ slots[at] > wanted) THEN "Absent"
                   ELSE "Looking"
        /\ at' = IF scan' = "Looking" THEN at + 1 ELSE at
        /\ UNCHANGED <<slots, move, wanted, mover>>

Next == Choose \/ Begin \/ Finish \/ Scan

\* No key is ever removed, so the scan never says that its key is absent.
ScanFindsItsKey == scan # "Absent"
==============================================================================
