------------------------------- MODULE Marking -------------------------------
EXTENDS Rebalance, Sequences, Witness

\* A step writes at most one slot. No thread can write two at once.
OneWriteAStep == [][\A i, j \in Slots : slots'[i] # slots[i] /\ slots'[j] # slots[j] => i = j]_slots

\* When a move ends, its key is in the new slot.
MoveArrives == [][move # Null /\ move' = Null => slots'[move.to] = move.key]_move

\* Between moves, each key is in one slot, and they are in order.
TidyBetweenMoves == move = Null => Tidy(slots)

\* A move that has been chosen can be carried out.
MoveGoesOn == move # Null => ENABLED (Begin \/ Finish)

MoveEnds == move # Null /\ move' = Null

Witnesses ==
    /\ \A k \in Keys : Witness("key " \o <<"1", "2", "3">>[k] \o " moved while a scan was looking for it",
                               MoveEnds /\ move.key = k /\ wanted = k /\ scan = "Looking" /\ at > 1)
    /\ Witness("a key left the first slot", MoveEnds /\ move.from = 1)
    /\ Witness("a key reached the last slot", MoveEnds /\ move.to = SlotCount)
==============================================================================
