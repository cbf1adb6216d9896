-------------------------- MODULE PackedRefinement --------------------------
(***************************************************************************)
(* What the mappings from both step specs to the proved ones share. The    *)
(* proved specs have flat arrays, and numbers where a local is unset.      *)
(* Their Allocate takes only places that rise, so a refinement also checks *)
(* what the proofs assume of the counts.                                   *)
(***************************************************************************)
EXTENDS PackedArrays, Witness

CONSTANTS LastArray, LastSlot

VARIABLE flat  \* always the state of the proved spec, so that TLC works it out once a step

NoSpareRoom(count) == 2 * count
TwoSlots(length) == 2
TwoRegions(length) == length \div 2

Number(x) == IF x = Unset THEN -1 ELSE x
FlatEntry(entry) == IF entry = Nil \/ entry = Unset THEN <<Low - 1, Nil>> ELSE entry

FlatMark(m) ==
    IF m # Nil /\ m # Unset THEN m
    ELSE [from |-> -1, tag |-> -1, to |-> -1, vacancy |-> -1,
          entry |-> FlatEntry(Nil), arriving |-> FlatEntry(Nil)]

EachSlot(Of(_, _), otherwise) ==
    [g \in 1..LastArray |-> [i \in 0..LastSlot |->
        IF g \in DOMAIN arrays /\ i \in DOMAIN arrays[g].slots THEN Of(g, i) ELSE otherwise]]

FlatArrays ==
    [length  |-> [g \in 1..LastArray |-> IF g \in DOMAIN arrays THEN Length(arrays[g]) ELSE 0],
     slots   |-> EachSlot(LAMBDA g, i : FlatEntry(arrays[g].slots[i]), FlatEntry(Nil)),
     counted |-> EachSlot(LAMBDA g, i : arrays[g].counted[RegionOf(arrays[g], i)] # Nil, FALSE),
     copied  |-> EachSlot(LAMBDA g, i : RegionOf(arrays[g], i) \in arrays[g].copied, FALSE),
     place   |-> EachSlot(LAMBDA g, i : IF g < Len(arrays) /\ arrays[g].slots[i] # Nil
                                        THEN NewSlot(arrays[g], i) ELSE -1, -1)]

FlatGiven(t) ==
    LET given == IF local[t].given = Unset \/ call[t][1] = "floor" THEN <<>> ELSE local[t].given
    IN [k \in Keys |-> LET at == {n \in DOMAIN given : given[n][1] = k}
                       IN IF at = {} THEN Nil ELSE given[Max(at)][2]]

\* A floor or a ceiling returns an entry. A floor that has none returns the low sentinel.
Returned(t) ==
    IF pc[t] # "Return" \/ call[t][1] \notin {"floor", "ceiling"} THEN local[t].entry
    ELSE IF local[t].given # <<>> THEN local[t].given[1]
    ELSE IF call[t][1] = "floor" THEN <<Low, Nil>> ELSE Nil

FlatLocals(t) ==
    LET l == local[t]
    IN [array  |-> IF l.array = Unset THEN 0 ELSE l.array,
        doing  |-> IF l.doing = Unset \/ pc[t] \in {"BackUp", "Swap"} THEN "nothing" ELSE l.doing,
        slot   |-> Number(l.slot),
        near   |-> Number(l.near),
        entry  |-> FlatEntry(Returned(t)),
        least  |-> IF l.doing = "sweep" THEN LeastKey(t) ELSE -1,
        first  |-> IF l.region = Unset THEN -1 ELSE Min(SlotsOf(Array(t), l.region)),
        last   |-> IF l.region = Unset THEN -1 ELSE Max(SlotsOf(Array(t), l.region)),
        from   |-> -1,
        tag    |-> Number(l.tag),
        mark   |-> FlatMark(l.mark),
        answer |-> l.answer]

\* The proved specs do not ask whether a resize has been started, so that step is none of theirs.
FlatAction(t) == CASE pc[t] = "BackUp"      -> "Hint"
                   [] pc[t] = "StartResize" -> IF local[t].holds = Unset THEN "ReadResize" ELSE "Unlock"
                   [] OTHER                 -> pc[t]

\* After a step of t. Nothing that is mapped of another thread's locals can have changed.
KeepFlat(t, Shared, Own(_)) ==
    flat' = [shared |-> IF arrays' = arrays THEN flat.shared ELSE Shared',
             own    |-> [flat.own EXCEPT ![t] = Own(t)']]

Each(field) == [t \in Threads |-> flat.own[t][field]]

\* A search that starts at slot 0 never backs up.
SharedActions == {"Call", "ReadArray", "Hint", "ReadSlot", "Visit", "Return", "StartResize", "ReadResize",
                  "PickToCount", "Freeze", "Count", "Allocate", "PickToCopy", "MarkCopied", "Install"}
                 \cup IF Stride <= LastSlot THEN {"BackUp"} ELSE {}

SharedWitnesses(t, actions) ==
    /\ EveryAction(SharedActions \cup actions, pc[t])
    /\ Witness("an insert moved a key", pc[t] \in {"WriteCopy", "Mark"} /\ local[t].answer = Pending
                                           /\ local[t].doing # "insert" /\ arrays' # arrays)
    /\ Witness("a remove moved a key",
               pc[t] \in {"WriteCopy", "Mark"} /\ local[t].answer # Pending /\ arrays' # arrays)
    /\ Witness("a search read a retired array", pc[t] = "ReadSlot" /\ local[t].array # current)
    /\ Witness("a helper came to copy after the new array was in use",
               pc[t] \in {"Copy", "Fill"} /\ local[t].array # current)
=============================================================================
