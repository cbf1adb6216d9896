-------------------------- MODULE PackedProperties --------------------------
(***************************************************************************)
(* What must hold of either packed tree. A counterexample quotes the       *)
(* comment above its property. The variables added here only watch. Some   *)
(* just keep a value, so that TLC works it out at most once a step.        *)
(***************************************************************************)
EXTENDS PackedArrays

\* A model's .cfg sets these to its tree's Step, EntriesOf, AnswerOf and IsAtRest.
CONSTANTS TreeStep(_), TreeEntries(_), TreeAnswer(_), TreeAtRest(_)

VARIABLES entries, \* always TreeEntries of the tree's array
          homes,   \* always the rightmost slot there of each key, or Nil
          map,     \* what the calls that have been answered should have left
          answer,  \* always TreeAnswer
          held,    \* the values that the key of an unanswered call has had during it
          saw      \* for a get, until it returns: whether its key was present, in each state

watched == <<vars, entries, homes, map, answer, held, saw>>

Backwards == INSTANCE Hindsight

Pairs(slots) == {slots[i] : i \in DOMAIN slots} \ {Nil}
KeyIn(entry) == IF entry = Nil THEN Nil ELSE entry[1]
Homes == [k \in Low..High |-> LET all == {i \in DOMAIN entries : KeyIn(entries[i]) = k}
                              IN IF all = {} THEN Nil ELSE Max(all)]
Gets(t) == call[t] # Nil /\ call[t][1] = "get"

Watching ==
    /\ entries = TreeEntries(arrays[current])
    /\ homes = Homes
    /\ map = [k \in Keys |-> IF <<k, "old">> \in Pairs(entries) THEN "old" ELSE Nil]
    /\ answer = [t \in Threads |-> Pending]
    /\ held = [t \in Threads |-> {}]
    /\ saw = [t \in Threads |-> {}]

\* A step that changes nothing is a wait, and would pass for stuttering.
Proceed(t) ==
    /\ TreeStep(t)
    /\ <<pc'[t], local'[t], arrays'>> # <<pc[t], local[t], arrays>>
    /\ entries' = IF UNCHANGED <<current, arrays>> THEN entries ELSE TreeEntries(arrays[current])'
    /\ homes' = IF entries' = entries THEN homes ELSE Homes'
    /\ answer' = [u \in Threads |-> TreeAnswer(u)']
    /\ LET writers == {u \in Threads : /\ answer[u] = Pending /\ answer'[u] # Pending
                                       /\ Meaning!Writes(call[u], answer'[u])}
       IN map' = IF writers = {} THEN map
                 ELSE LET u == CHOOSE u \in writers : TRUE
                      IN [map EXCEPT ![Key(u)] = Meaning!After(call[u], answer'[u])]
    /\ Backwards!KeepHistory
    /\ saw' = [u \in Threads |-> IF Gets(u)' THEN saw[u] \cup {map'[Key(u)'] # Nil} ELSE {}]

\* So that TLC takes any other state with no step for a deadlock.
Finished == AllDone /\ UNCHANGED watched

Next == (\E t \in Threads : Proceed(t)) \/ Finished

\* From left to right the keys never fall.
KeysInOrder ==
    LET used == {i \in DOMAIN entries : entries[i] # Nil}
    IN \A i, j \in used : i < j => entries[i][1] <= entries[j][1]

\* The array has the sentinels, each entry that was stored and is not yet removed, and no other.
NoKeyLostOrBack ==
    Pairs(entries) = {<<k, map[k]>> : k \in {k \in Keys : map[k] # Nil}} \cup {<<Low, Nil>>, <<High, Nil>>}

\* A get never finds a key absent that has been present ever since the get began.
ScanMissesNothing == \A t \in Threads : Gets(t) /\ answer[t] = Nil => FALSE \in saw[t]

\* When no call is running, nothing is locked, marked or being resized.
WholeAtRest ==
    (\A t \in Threads : pc[t] = "Call") => TreeAtRest(arrays[current]) /\ ~arrays[current].resizing

\* A change takes effect at one instant. Any other call answers with a value that its key had during it.
RefinesHindsight == Backwards!Spec

\* However the threads are scheduled, they run out of steps. With no deadlock, every call then returns.
NoLivelock == <>[][FALSE]_vars
=============================================================================
