------------------------ MODULE EliminationProtocol ------------------------
(***************************************************************************)
(* PublishingElimination.tla with a history, and what Z3 proves of it for  *)
(* any threads, keys, values and calls. The history only watches: it gives *)
(* each of its variables one next value, whatever the step.                *)
(*                                                                         *)
(* It runs an atomic map, on which a call takes effect when it makes the   *)
(* version even. Any other call must be one that could be slipped into     *)
(* that map's run, between its own start and return, and disturb nothing.  *)
(***************************************************************************)
EXTENDS PublishingElimination

VARIABLES map,      \* the atomic map
          answer,   \* what it answered to each call that took effect in a step of its own
          spanned,  \* the odd versions of the changes that have taken effect during each call
          seen      \* the values that the atomic map has had for its key during each call

TakesEffect(t) == holder = t /\ Changing /\ ~Changing'

History ==
    /\ map' = IF TakesEffect(holder)
              THEN [map EXCEPT ![KeyOf[call[holder]]] = After[call[holder]][@]] ELSE map
    /\ answer' = [t \in Threads |-> IF call'[t] = Nil THEN Pending
                                    ELSE IF TakesEffect(t) THEN map[KeyOf[call[t]]] ELSE answer[t]]
    /\ spanned' = [t \in Threads |-> IF call'[t] = Nil THEN {}
                                     ELSE IF TakesEffect(holder) THEN spanned[t] \cup {version}
                                     ELSE spanned[t]]
    /\ seen' = [t \in Threads |-> IF call'[t] = Nil THEN {} ELSE seen[t] \cup {map'[KeyOf[call'[t]]]}]

Init == /\ LeafInit
        /\ map = store
        /\ answer = [t \in Threads |-> Pending]
        /\ spanned = [t \in Threads |-> {}]
        /\ seen = [t \in Threads |-> {}]

Starts(t)       == Start(t) /\ History
Reads(t)        == Read(t) /\ History
ReadsStart(t)   == ReadStart(t) /\ History
Eliminates(t)   == Eliminate(t) /\ History
Finishes(t)     == Finish(t) /\ History
Locks(t)        == Lock(t) /\ History
BeginsChange(t) == BeginChange(t) /\ History
Publishes(t)    == Publish(t) /\ History
EndsChange(t)   == EndChange(t) /\ History
Unlocks(t)      == Unlock(t) /\ History

\* LeafNext /\ History, spelt out so that the prover can name a step that fails, or is never taken.
Next == \E t \in Threads :
            \/ Starts(t) \/ Reads(t) \/ ReadsStart(t) \/ Eliminates(t) \/ Finishes(t)
            \/ Locks(t) \/ BeginsChange(t) \/ Publishes(t) \/ EndsChange(t) \/ Unlocks(t)

TypeOK == /\ store \in [Keys -> Values]
          /\ version \in Nat
          /\ record \in [key : Keys, version : Int, before : Values, after : Values]
          /\ holder \in Threads \cup {Nil}
          /\ call \in [Threads -> Calls \cup {Nil}]
          /\ start \in [Threads -> Nat \cup {Nil}]
          /\ result \in [Threads -> Values \cup {Pending}]
          /\ map \in [Keys -> Values]
          /\ answer \in [Threads -> Values \cup {Pending}]
          /\ spanned \in [Threads -> SUBSET Nat]
          /\ seen \in [Threads -> SUBSET Values]

\* Whoever reads the record under an even version has C2.
EvenVersionGivesC2 == ~Changing => C2

\* Under C1 and C2, the record's change took effect after the call started, and before now.
PublisherInsideTheCall == \A t \in Threads : C1(t) /\ C2 => record.version \in spanned[t]

\* A call took effect in a step of its own, and returns what the atomic map answered. Or else it
\* returns a value that the atomic map had for its key during the call, and would leave that alone.
ResultsAreAtomic ==
    \A t \in Threads : \/ result[t] = answer[t]
                       \/ /\ answer[t] = Pending
                          /\ result[t] \in seen[t]
                          /\ LeavesAlone(call[t], result[t])

\* The rest makes those inductive.

StoreIsTheMap == store = map

IdleThreadsKeepNothing == \A t \in Threads : call[t] = Nil => start[t] = Nil /\ result[t] = Pending

OnlyTheHolderChanges == Changing => holder # Nil /\ Undecided(holder)

RecordTellsTheTruth ==
    ~C2 => /\ record.version = version
           /\ record.key = KeyOf[call[holder]]
           /\ record.before = map[record.key]
           /\ record.after = After[call[holder]][record.before]

PresentIsSeen == \A t \in Threads : call[t] # Nil => map[KeyOf[call[t]]] \in seen[t]

BothSidesAreSeen ==
    \A t \in Threads : C1(t) /\ C2 /\ record.key = KeyOf[call[t]] =>
        record.before \in seen[t] /\ record.after \in seen[t]

Inv == /\ TypeOK
       /\ EvenVersionGivesC2
       /\ PublisherInsideTheCall
       /\ ResultsAreAtomic
       /\ StoreIsTheMap
       /\ IdleThreadsKeepNothing
       /\ OnlyTheHolderChanges
       /\ RecordTellsTheTruth
       /\ PresentIsSeen
       /\ BothSidesAreSeen
=============================================================================
