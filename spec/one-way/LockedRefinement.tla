-------------------------- MODULE LockedRefinement --------------------------
(* The mapping from LockedSteps.tla to LockedTree.tla, which Z3 proves correct. *)
EXTENDS LockedSteps, PackedRefinement

LockOf(g, i) == arrays[g].guards[RegionOf(arrays[g], i)]

Shared ==
    FlatArrays @@
    [holder |-> EachSlot(LAMBDA g, i : IF LockOf(g, i) \in Threads THEN LockOf(g, i) ELSE Nil, Nil),
     frozen |-> EachSlot(LAMBDA g, i : LockOf(g, i) \in {"frozen", "copied"}, FALSE),
     spent  |-> EachSlot(LAMBDA g, i : LockOf(g, i) = "copied", FALSE)]

LocalsWithLocks(t) ==
    LET l == local[t]
        a == Array(t)
        mine == Held(a, l)
        first == IF mine # {} THEN Min(mine) ELSE IF pc[t] = "Lock" THEN FlatLocals(t).first ELSE 0
        doing == CASE FlatAction(t) = "Unlock"          -> "nothing"
                   [] l.doing \in {"explore", "spread"} -> "make room"
                   [] l.doing \in {"close", "closing"}  -> "close"
                   [] OTHER                             -> l.doing
    IN [FlatLocals(t) EXCEPT
           !.doing = doing,
           !.slot = CASE pc[t] = "Lock"        -> FlatLocals(t).first
                      [] pc[t] = "ClearSource" -> Min({i \in Occupied(a, mine) : i > l.near})
                      [] OTHER                 -> @,
           !.near = IF pc[t] = "ClearSource" THEN @ ELSE -1,
           !.first = first,
           !.last = first + Cardinality(mine) - 1,
           !.from = IF doing = "make room" THEN l.from ELSE -1]

Own(t) == [pc    |-> FlatAction(t),
           local |-> IF local[t].holds = Unset THEN FlatLocals(t) ELSE LocalsWithLocks(t),
           given |-> FlatGiven(t)]

Proved == INSTANCE LockedTree WITH
    length <- flat.shared.length, slots <- flat.shared.slots, frozen <- flat.shared.frozen,
    counted <- flat.shared.counted, copied <- flat.shared.copied, place <- flat.shared.place,
    holder <- flat.shared.holder, spent <- flat.shared.spent,
    pc <- Each("pc"), local <- Each("local"), given <- Each("given")

StartsFlat == flat = [shared |-> Shared, own |-> [t \in Threads |-> Own(t)]]

Proceed(t) ==
    /\ Step(t)
    /\ KeepFlat(t, Shared, Own)
    /\ SharedWitnesses(t, {"Lock", "WriteCopy", "ClearSource", "Write", "Unlock", "Copy"})
    /\ Witness("an update with locks met a frozen region", pc[t] = "Lock" /\ arrays' = arrays)

Finished == AllDone /\ UNCHANGED <<vars, flat>>

Next == (\E t \in Threads : Proceed(t)) \/ Finished

\* Each step is one of the proved spec's, or changes nothing that it sees.
RefinesLockedTree == Proved!Behaviours
=============================================================================
