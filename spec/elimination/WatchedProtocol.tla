--------------------------- MODULE WatchedProtocol ---------------------------
(***************************************************************************)
(* The protocol spec with the shared atomic map's calls, under the monitor.*)
(* The proof says in its own words what a right result is. This checks     *)
(* that those words come to linearizability, and that the ASSUME can be    *)
(* met. When all else has returned, one thread reads every key.            *)
(***************************************************************************)
EXTENDS EliminationProtocol, Sequences, Witness

CONSTANTS Plans,     \* each gives every thread a list of calls
          Stores     \* the contents to start from

VARIABLES todo, explanations

vars == <<leafVars, map, answer, spanned, seen, todo, explanations>>

Atomic == INSTANCE AtomicMap WITH Values <- {"a", "b"}, map <- store, answer <- result

PlannedCalls == UNION {{plan[t][i] : i \in DOMAIN plan[t]} : plan \in Plans, t \in Threads}
AllValues == {"a", "b", Nil}
TheirKeys == [c \in Calls |-> Atomic!KeyOf(c)]
TheirEffects == [c \in Calls |-> [v \in Values |-> Atomic!After(c, v)]]

Monitor == INSTANCE Linearizability WITH
    Effect <- LAMBDA c, s : [s EXCEPT ![Atomic!KeyOf(c)] = Atomic!After(c, @)],
    Answer <- LAMBDA c, s : s[Atomic!KeyOf(c)]

Starting(t) == call[t] = Nil /\ call'[t] # Nil

\* A get comes last in its plan, and waits until all the updates have returned.
AsPlanned ==
    /\ \A t \in Threads : Starting(t) =>
          /\ todo[t] # <<>> /\ call'[t] = Head(todo[t])
          /\ call'[t][1] = "get" => \A u \in Threads \ {t} : call[u] = Nil /\ todo[u] = <<>>
    /\ todo' = [t \in Threads |-> IF Starting(t) THEN Tail(todo[t]) ELSE todo[t]]

\* To keep the model small, a call reads a start version at most once, and not under the lock.
\* A put and a get read none, as in the Java, and a get takes no lock.
Frugal == \A t \in Threads : call[t] # Nil /\ call'[t] # Nil =>
              /\ start[t] # Nil \/ call[t][1] \in {"get", "put"} \/ holder = t => start'[t] = start[t]
              /\ call[t][1] = "get" => holder' # t

Step == LeafNext /\ Frugal /\ AsPlanned /\ History /\ Monitor!Watch(result)

Finished == (\A t \in Threads : call[t] = Nil /\ todo[t] = <<>>) /\ UNCHANGED vars

Spec == /\ store \in Stores
        /\ record = [key |-> 1, version |-> -1, before |-> Nil, after |-> Nil]
        /\ Init
        /\ todo \in Plans
        /\ Monitor!InitWith(store)
        /\ [][Step \/ Finished]_vars

\* Some order of the calls, each between its start and its return, gives the results so far.
Linearizable == Monitor!Linearizable

\* The steps that the prover looks at are all the steps that there are.
RefinesEliminationProtocol == [][Next]_leafVars

Eliminated(t) == Eliminate(t) /\ ~Read(t)

Witnesses ==
    /\ Witness("a call was placed before a change",
               \E t \in Threads : Eliminated(t) /\ result'[t] # record.after)
    /\ Witness("C1 kept a call from an old record",
               \E t \in Threads : /\ Undecided(t) /\ start[t] # Nil /\ ~C1(t) /\ record.version > 0
                                  /\ AnswersFrom(record, call[t]) # {})
=============================================================================
