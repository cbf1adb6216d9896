-------------------------- MODULE MarkedRefinement --------------------------
(* The mapping from MarkedSteps.tla to MarkedTree.tla, which Z3 proves correct. *)
EXTENDS MarkedSteps, PackedRefinement

Shared ==
    FlatArrays @@ [tag    |-> EachSlot(LAMBDA g, i : arrays[g].guards[i].tag, 0),
                   mark   |-> EachSlot(LAMBDA g, i : FlatMark(arrays[g].guards[i].mark), FlatMark(Nil)),
                   frozen |-> EachSlot(LAMBDA g, i : arrays[g].guards[i].frozen, FALSE)]

Own(t) == [pc     |-> FlatAction(t),
           local  |-> [FlatLocals(t) EXCEPT !.near = IF local[t].mark # Unset /\ ~Helps(t) THEN -1 ELSE @],
           given  |-> FlatGiven(t),
           linked |-> IF local[t].linked = Unset THEN <<>> ELSE local[t].linked]

Proved == INSTANCE MarkedTree WITH
    length <- flat.shared.length, slots <- flat.shared.slots, frozen <- flat.shared.frozen,
    counted <- flat.shared.counted, copied <- flat.shared.copied, place <- flat.shared.place,
    tag <- flat.shared.tag, mark <- flat.shared.mark,
    pc <- Each("pc"), local <- Each("local"), given <- Each("given"), linked <- Each("linked")

StartsFlat == flat = [shared |-> Shared, own |-> [t \in Threads |-> Own(t)]]

Proceed(t) ==
    /\ Step(t)
    /\ KeepFlat(t, Shared, Own)
    /\ SharedWitnesses(t, {"Swap", "Mark", "Arrive", "Unmark", "Fill"})
    /\ Witness("a helper finished another's mark", pc[t] = "Arrive" /\ Helps(t) /\ arrays' # arrays)
    /\ Witness("a frozen slot refused an entry", pc[t] = "Unmark" /\ ~HasArrived(Array(t), local[t].mark))

Finished == AllDone /\ UNCHANGED <<vars, flat>>

Next == (\E t \in Threads : Proceed(t)) \/ Finished

\* Each step is one of the proved spec's, or changes nothing that it sees.
RefinesMarkedTree == Proved!Behaviours
=============================================================================
