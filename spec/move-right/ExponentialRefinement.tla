----------------------- MODULE ExponentialRefinement -----------------------
(***************************************************************************)
(* The step spec refines the atomic map, and the protocol that Z3 proves.  *)
(*                                                                         *)
(* An update takes effect at WriteSlot, or at ReadCurrent if it changes    *)
(* nothing. A search takes effect at its last ReadSlot, unless its vector  *)
(* has by then gone stale: been replaced, or lost the key to a sibling.    *)
(* Then it takes effect just before that. But at that moment it may have   *)
(* yet to read the right link, and whether it will stay in the vector      *)
(* depends on splits to come. So the mapping needs a prophecy.             *)
(*                                                                         *)
(* When a search's vector is about to go stale, an extra step, Serve, may  *)
(* guess that the search will end in it, and makes it take effect there.   *)
(* Any other step guesses that it will not. A behaviour stops once a guess *)
(* is sure to be wrong.                                                    *)
(*                                                                         *)
(* That hides no behaviour of the step spec. Take any, and put in Serve    *)
(* for each search that does end in such a vector: then no guess is wrong. *)
(* Guesses are about the way that a search takes, and never about its      *)
(* result, so a wrong result is not stopped: it breaks the refinement.     *)
(***************************************************************************)
EXTENDS Exponential

VARIABLES served,  \* prophecy: Pending, or the answer of a search that will end in its vector
          passed,  \* prophecy: whether a search will leave a vector that was about to go stale
          leaves   \* always Leaves, which TLC then works out only when the heap changes

added == <<served, passed, leaves>>

\* The protocol's nodes are the leaves, named by their low keys, and all above them is its "index".
\* Its Split is a leaf's WriteRight, so what a leaf still holds beyond its right key is left out.
Leaves ==
    LET linked == {k \in Keys : <<k, 0>> \in DOMAIN heap}
        right == [k \in Keys |-> IF k \in linked /\ heap[<<k, 0>>].right # Nil
                                 THEN KeyIn(heap[<<k, 0>>].right) ELSE Nil]
        High(k) == IF k \notin linked THEN k ELSE IF right[k] = Nil THEN MaxKey ELSE right[k] - 1
    IN [linked |-> linked,
        right  |-> right,
        high   |-> [k \in Keys |-> High(k)],
        store  |-> [k \in Keys |-> [j \in Keys |-> IF k \in linked /\ j <= High(k)
                                                   THEN ValueIn(Vector(<<k, 0>>), j) ELSE Nil]],
        map    |-> [k \in Keys |-> ValueIn(Vector(Owner(0, k)), k)]]

Contents == leaves.map

\* From here on, local[t].value is what the call returns.
Settled(t) == \/ pc[t] \in {"GrowRoot", "WriteRight", "Truncate", "Unlock", "Return"}
              \/ local[t].level \notin {Unset, 0}

Answers == [t \in Threads |-> IF Settled(t) THEN local[t].value ELSE served[t]]

GoingStale(t) ==
    /\ local[t].vector # Unset /\ Level(local[t].node) = 0
    /\ Node(t).lock # Nil /\ pc[Node(t).lock] \in {"Grow", "WriteRight", "Truncate"}
    /\ local[t].vector = Len(Node(t).vectors) /\ local[t].node = Owner(0, Key(t))

WrongGuess ==
    \E t \in Threads :
        \/ passed[t] /\ pc[t] \in {"ReadIndex", "ReadSlot"}
        \/ served[t] # Pending /\ pc[t] = "ReadRight" /\ LeadsTo(Node(t).right, Key(t))

Serve(t) == /\ ~WrongGuess
            /\ GoingStale(t) /\ served[t] = Pending /\ ~passed[t]
            /\ served' = [served EXCEPT ![t] = Contents[Key(t)]]
            /\ UNCHANGED <<vars, passed, leaves>>

\* A step of the step spec, with the guesses kept up.
Proceed(t) ==
    /\ ~WrongGuess
    /\ Step(t)
    /\ served' = IF pc'[t] = "Return" THEN [served EXCEPT ![t] = Pending] ELSE served
    /\ passed' = [u \in Threads |-> /\ local'[u].vector # Unset /\ served[u] = Pending
                                    /\ passed[u] \/ GoingStale(u)]
    /\ leaves' = IF heap' = heap THEN leaves ELSE Leaves'

NoGuesses == served = [t \in Threads |-> Pending] /\ passed = [t \in Threads |-> FALSE] /\ leaves = Leaves

\* So that TLC takes any other state with no step for a deadlock.
Rest == (AllDone \/ WrongGuess) /\ UNCHANGED <<vars, added>>

Next == (\E t \in Threads : Proceed(t) \/ Serve(t)) \/ Rest

Fairness == \A t \in Threads : WF_vars(Proceed(t))

\* If no thread that can go on is stopped for ever, every call returns.
Termination == <>(AllDone \/ WrongGuess)

Atomic == INSTANCE AtomicMap WITH map <- Contents, answer <- Answers

\* Each call takes effect at one instant, and returns the value that its key had then.
RefinesAtomicMap == Atomic!Spec

At(t) == IF local[t].node # Unset /\ Level(local[t].node) = 0 /\ Answers[t] = Pending
         THEN KeyIn(local[t].node) ELSE Nil

Protocol == INSTANCE MoveRightProtocol WITH
    Nodes  <- Keys,
    Calls  <- Map!Calls,
    Values <- Values \cup {Nil},
    Absent <- Nil,
    KeyOf  <- [c \in Map!Calls |-> Map!KeyOf(c)],
    After  <- [c \in Map!Calls |-> [v \in Values \cup {Nil} |-> Map!After(c, v)]],
    linked <- leaves.linked,
    low    <- [k \in Keys |-> k],
    high   <- leaves.high,
    right  <- leaves.right,
    store  <- leaves.store,
    at     <- [t \in Threads |-> At(t)],
    result <- Answers,
    answer <- Answers,
    map    <- Contents

\* Each step is one of the protocol's, or changes nothing that the protocol sees.
RefinesMoveRightProtocol == Protocol!Spec
=============================================================================
