------------------------- MODULE ProtocolRefinement -------------------------
(***************************************************************************)
(* The step spec, on a tree that stays one leaf, as the protocol that Z3   *)
(* proves correct. The protocol's Read is a Validate or a ReadCurrent that *)
(* settles a call, and its Eliminate is a ValidateRecord that does. No     *)
(* prophecy is needed, since the protocol does not say when an eliminated  *)
(* call takes effect.                                                      *)
(*                                                                         *)
(* The protocol keeps two things that the Java forgets or never stores, so *)
(* the mapping has a history variable for each. Neither holds a step back. *)
(***************************************************************************)
EXTENDS Elimination, Witness

VARIABLES started,  \* the start version that each call has read, or Nil
          sides     \* the value of the record's key before and after its change

allVars == <<vars, started, sides>>

TheLeaf == heap[<<"leaf", 0, MaxKey, 1>>]

\* A slot is written one step before its change takes effect.
Store == IF TheLeaf.lock # Nil /\ pc[TheLeaf.lock] = "EndChange"
         THEN [TheLeaf.entries EXCEPT ![Key(TheLeaf.lock)] = local[TheLeaf.lock].value]
         ELSE TheLeaf.entries

Results == [t \in Threads |-> IF pc[t] = "Return" \/ local[t].repairs # Unset
                              THEN local[t].value ELSE Pending]

Atomic == INSTANCE AtomicMap WITH map <- Store, answer <- Results

\* TLC works these out once if they have names.
AllCalls == Atomic!Calls
TheirKeys == [c \in AllCalls |-> Atomic!KeyOf(c)]
TheirEffects == [c \in AllCalls |-> [v \in Values \cup {Nil} |-> Atomic!After(c, v)]]

Protocol == INSTANCE PublishingElimination WITH
    Calls   <- AllCalls,
    Values  <- Values \cup {Nil},
    KeyOf   <- TheirKeys,
    After   <- TheirEffects,
    store   <- Store,
    version <- TheLeaf.version,
    record  <- [key |-> TheLeaf.record.key, version |-> TheLeaf.record.version,
                before |-> sides[1], after |-> sides[2]],
    holder  <- TheLeaf.lock,
    start   <- started,
    result  <- Results

Remembered(t) ==
    /\ Step(t)
    /\ started' = [started EXCEPT ![t] = IF call'[t] = Nil THEN Nil
                                         ELSE IF local'[t].start = Unset THEN @ ELSE local'[t].start]
    /\ sides' = IF pc[t] = "Publish" THEN <<local[t].value, Stored(call[t])>> ELSE sides

Rest == AllDone /\ UNCHANGED allVars

NoHistory == started = [t \in Threads |-> Nil] /\ sides = <<Nil, Nil>>

RememberingNext == (\E t \in Threads : Remembered(t)) \/ Rest

\* The mapping is of one leaf, so the model must not split it.
StaysOneLeaf == Cardinality(DOMAIN heap) = 2

\* Each step is one of the protocol's, or changes nothing that the protocol sees.
RefinesPublishingElimination == Protocol!LeafSpec

Eliminated(t) == pc[t] = "ValidateRecord" /\ pc'[t] = "Return"

Witnesses ==
    /\ Witness("a call was placed before an insert",
               \E t \in Threads : Eliminated(t) /\ sides[1] = Nil /\ local[t].value = Nil)
    /\ Witness("a call was placed before a delete",
               \E t \in Threads : Eliminated(t) /\ sides[2] = Nil /\ local[t].value # Nil)
    /\ Witness("a call was placed after a change",
               \E t \in Threads : Eliminated(t) /\ local[t].value = sides[2])
    /\ Witness("a call took the lock after another's change",
               \E t \in Threads : pc[t] = "ReadCurrent" /\ TheLeaf.version > 0)
=============================================================================
