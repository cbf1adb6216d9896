---------------------------- MODULE PackedModels ----------------------------
(* What the models of both trees share: small sizes, and the races that they exist for. *)
EXTENDS OneWayRefinement, Witness

NoSpareRoom(count) == 2 * count
TwoSlots(length) == 2
TwoRegions(length) == length \div 2

\* A scan that starts at slot 0 never backs up.
Searching == {"Call", "ReadArray", "Hint", "ReadSlot", "Return", "ReadResize"}
             \cup IF Stride < FirstLength THEN {"BackUp"} ELSE {}
Resizing == {"StartResize", "PickToCount", "Freeze", "Count", "Allocate", "PickToCopy", "MarkCopied", "Install"}

Takes(t, action) == pc[t] = action /\ <<pc'[t], local'[t]>> # <<pc[t], local[t]>>
Inserting(t) == call[t] # Nil /\ call[t][1] \in {"put", "putIfAbsent"} /\ answer[t] = Pending

SharedWitnesses(actions) ==
    /\ \A t \in Threads : Takes(t, pc[t]) => EveryAction(actions, pc[t])
    /\ arrays' # arrays =>
        /\ Witness("a key was moved past a reader's position",
                   \E t \in Threads : /\ Scans(t) /\ local[t].near # Unset /\ local[t].array = current
                                      /\ \E i \in local[t].slot..(Length(Array(t)) - 1) :
                                            /\ Array(t).slots[i] = Nil
                                            /\ Array(t)'.slots[i] = local[t].entry)
        /\ Witness("a key was in two slots at once",
                   \E a \in {arrays'[current]} :
                      \E i, j \in Occupied(a, DOMAIN a.slots) : i < j /\ a.slots[i] = a.slots[j])
    /\ current' # current =>
        Witness("a resize ran under an insert",
                \E t \in Threads : Inserting(t) /\ pc[t] \in {"Lock", "Mark"} /\ local[t].array = current)
    /\ answer' # answer => \A t \in Threads : answer[t] = Pending /\ answer'[t] # Pending =>
        /\ Witness("a call looked back", answer'[t] # map[Key(t)])
        /\ Witness("a call answered from a retired array", local[t].array # current)
    /\ \A t \in Threads : pc'[t] # pc[t] =>
        /\ Witness("two helpers took the same region to copy",
                   pc[t] = "MarkCopied" /\ local[t].region \in Array(t).copied)
        /\ Witness("a helper came to copy after a change to the new array",
                   /\ pc[t] \in {"Copy", "Fill"} /\ local[t].array # current
                   /\ Pairs(entries) # Pairs(Array(t).slots))
=============================================================================
