------------------------ MODULE EliminationIsAtomic ------------------------
(***************************************************************************)
(* The step spec refines the atomic map, with the paper's own points.      *)
(*                                                                         *)
(* Most calls take effect in a step of their own. Two kinds take their     *)
(* answer from a *source* that another thread's step left behind:          *)
(*                                                                         *)
(*  - an eliminated call, from a record. It takes effect just before or    *)
(*    just after the publisher's EndChange;                                *)
(*  - a search, from a leaf that has been replaced. It takes effect just   *)
(*    before that Link.                                                    *)
(*                                                                         *)
(* At that moment nothing says whether the call will use the source: the   *)
(* record may be overwritten first, and the search may take another way.   *)
(* So no function of the state can be the mapping. It needs a prophecy.    *)
(*                                                                         *)
(* While a source is on offer to a call, an extra step, Serve, may guess   *)
(* that the call will use it, and makes the call take effect there. Not    *)
(* taking that step guesses that it will not. A behaviour stops at the     *)
(* step that contradicts its guess.                                        *)
(*                                                                         *)
(* That hides no behaviour of the step spec. Take any, and for each call   *)
(* that uses a source which was on offer to it, put Serve at the first     *)
(* such state. Every guess is then right, so nothing stops. A call that    *)
(* uses a source which never was on offer is not stopped either: it breaks *)
(* PlacedInsideTheCall.                                                    *)
(***************************************************************************)
EXTENDS Elimination

VARIABLES served,  \* prophecy: Nil, or the source that a call will use and the answer that it gives
          passed,  \* history: the sources that were on offer to a call, and were not taken
          map, answer  \* always Contents and Answers, which TLC then works out at most once a step

added == <<served, passed, map, answer>>

\* From here on, local[t].value is what the call returns.
Settled(t) == pc[t] = "Return" \/ local[t].repairs # Unset

\* A slot is written one step before its change takes effect.
Contents ==
    LET slots == [k \in Keys |-> heap[Owner(k)].entries[k]]
        early == {t \in Threads : pc[t] = "EndChange"}
    IN IF early = {} THEN slots
       ELSE [k \in {Key(t) : t \in early} |-> local[CHOOSE t \in early : Key(t) = k].value] @@ slots

Answers == [t \in Threads |-> IF Settled(t) THEN local[t].value
                              ELSE IF served[t] # Nil THEN served[t].answer ELSE Pending]

Atomic == INSTANCE AtomicMap

Record(leaf) == [kind |-> "record", leaf |-> leaf, version |-> heap[leaf].record.version]
Replaced(leaf) == [kind |-> "replaced leaf", leaf |-> leaf, version |-> heap[leaf].version]

\* The source that t uses if its next step settles its answer. Nil is the tree as it stands.
Source(t) ==
    IF pc[t] = "ValidateRecord" THEN Record(local[t].leaf)
    ELSE IF pc[t] = "Validate" /\ local[t].leaf # Owner(Key(t)) THEN Replaced(local[t].leaf)
    ELSE Nil

BesideEndChange(p) ==
    \/ pc[p] = "EndChange"
    \/ pc[p] = "Unlock" /\ Settled(p) /\ Writes(call[p], local[p].value)

\* A source is on offer where its answer is the key's value, and the call would leave that alone.
Offers(t) ==
    IF call[t] = Nil \/ Settled(t) \/ served[t] # Nil \/ local[t].parent = Entry THEN {}
    ELSE LET leaf == Owner(Key(t))
             p == heap[leaf].lock
         IN IF p \in {Nil, t} \/ Writes(call[t], map[Key(t)]) THEN {}
            ELSE IF pc[p] = "Link"
            THEN IF leaf \in Old(p) /\ pc[t] \in {"ReadChild", "ReadVersion", "ReadValue", "Validate"}
                 THEN {Replaced(leaf)} ELSE {}
            ELSE IF /\ BesideEndChange(p) /\ local[t].leaf = leaf /\ local[t].start # Unset
                    /\ AnswerFrom(heap[leaf], call[t]) = map[Key(t)]
                 THEN {Record(leaf)} ELSE {}

Serve(t) ==
    /\ \E source \in Offers(t) \ passed[t] :
          served' = [served EXCEPT ![t] = [source |-> source, answer |-> map[Key(t)]]]
    /\ passed' = [passed EXCEPT ![t] = {}]
    /\ UNCHANGED <<vars, map>>
    /\ answer' = Answers'

GuessedRight(t) ==
    IF served[t] = Nil THEN Source(t) \notin passed[t] \cup Offers(t) ELSE Source(t) = served[t].source

\* A step of the step spec, with the guesses kept up.
Proceed(t) ==
    /\ Step(t)
    /\ LET settles == ~Settled(t) /\ Settled(t)'
       IN /\ settles => GuessedRight(t)
          /\ served' = IF ~settles THEN served
                       ELSE IF served[t] # Nil \/ Source(t) = Nil THEN [served EXCEPT ![t] = Nil]
                       ELSE [served EXCEPT ![t] = [source |-> Source(t), answer |-> Pending]]
          /\ passed' = [u \in Threads |-> IF u = t /\ settles THEN {} ELSE passed[u] \cup Offers(u)]
    /\ map' = IF heap' = heap /\ "EndChange" \notin {pc[t], pc'[t]} THEN map ELSE Contents'
    /\ answer' = Answers'

\* A wrong guess is no deadlock: the step spec never waits at these actions.
Stopped == \E t \in Threads : /\ pc[t] \in {"Validate", "ValidateRecord", "ReadCurrent", "EndChange", "Link"}
                              /\ ~Settled(t) /\ ~GuessedRight(t)

NoGuesses == /\ served = [t \in Threads |-> Nil] /\ passed = [t \in Threads |-> {}]
             /\ map = Contents /\ answer = Answers

Rest == (AllDone \/ Stopped) /\ UNCHANGED <<vars, added>>

GuessingNext == (\E t \in Threads : Proceed(t) \/ Serve(t)) \/ Rest

\* A call answers from a record, or from a replaced leaf, only if the step that left that
\* behind came during the call, and the answer was its key's value beside that step.
PlacedInsideTheCall == \A t \in Threads : served[t] = Nil \/ served[t].answer # Pending

\* Each call takes effect at one instant, and returns the value that its key had then.
RefinesAtomicMap == Atomic!Spec
=============================================================================
