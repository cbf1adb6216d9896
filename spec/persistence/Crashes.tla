------------------------------- MODULE Crashes -------------------------------
(***************************************************************************)
(* What the specs of the stores share: the callers, the two kinds of       *)
(* crash, and what is promised of them.                                    *)
(*                                                                         *)
(* A power cut loses the words that are not yet persistent. A kill ends    *)
(* only the process: those words can still be read, and still be lost.     *)
(***************************************************************************)
EXTENDS Medium, Integers, Sequences, FiniteSets, TLC

CONSTANTS Threads, MaxKey, Values,
          Nil, Pending,
          CrashCounts,  \* how many crashes a behaviour may have. A deadlock shows only when none is left.
          Afterwards    \* each thread's calls after each recovery

VARIABLES pc, local,
          call,         \* each thread's call in progress
          todo,         \* its further calls: a sequence of sets to choose from
          open,         \* FALSE from a crash to the end of recovery
          crashesLeft,
          explanations  \* the monitor's

outside == <<call, todo, open, crashesLeft, explanations>>

Keys == 1..MaxKey

\* The store's own thread, which recovers it and does its background work.
Store == "store"
Actors == Threads \cup {Store}

Min(numbers) == CHOOSE n \in numbers : \A m \in numbers : n <= m
Max(numbers) == CHOOSE n \in numbers : \A m \in numbers : n >= m
Range(sequence) == {sequence[i] : i \in DOMAIN sequence}

Map == INSTANCE AtomicMap WITH map <- Nil, answer <- Nil
After(c, old) == Map!After(c, old)
Writes(c, old) == Map!Writes(c, old)
Key(t) == call[t][2]

EffectOn(c, map) == [map EXCEPT ![c[2]] = After(c, @)]
AnswerFrom(c, map) == map[c[2]]
Monitor == INSTANCE StrictLinearizability WITH Effect <- EffectOn, Answer <- AnswerFrom

NoCalls == [t \in Threads |-> <<>>]

Goto(t, label, locals) == pc' = [pc EXCEPT ![t] = label] /\ local' = [local EXCEPT ![t] = locals]
Proceeds(t, label) == pc' = [pc EXCEPT ![t] = label] /\ UNCHANGED local

\* The store has just been opened.
OpenWith(image, contents, script, noLocals) ==
    /\ volatile = image /\ persistent = image
    /\ pc = [t \in Actors |-> IF t = Store THEN "Idle" ELSE "Call"]
    /\ local = [t \in Actors |-> noLocals]
    /\ call = [t \in Threads |-> Nil]
    /\ todo = script
    /\ open = TRUE
    /\ crashesLeft \in CrashCounts
    /\ Monitor!InitWith(contents)

Calls(t) ==
    /\ pc[t] = "Call" /\ open /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) : call' = [call EXCEPT ![t] = c]
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ UNCHANGED <<medium, open, crashesLeft, explanations>>

Returns(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ Monitor!Watch([u \in Threads |-> local[u].value])
    /\ UNCHANGED <<medium, todo, open, crashesLeft>>

\* With no crash to come, it no longer matters what is persistent.
WritesBack == crashesLeft > 0 /\ SomeWordIsWrittenBack /\ UNCHANGED <<pc, local, outside>>

Crashes(firstStep, noLocals) ==
    /\ crashesLeft > 0
    /\ crashesLeft' = crashesLeft - 1
    /\ pc' = [t \in Actors |-> IF t = Store THEN firstStep ELSE "Call"]
    /\ local' = [t \in Actors |-> noLocals]
    /\ call' = [t \in Threads |-> Nil]
    /\ todo' = Afterwards
    /\ open' = FALSE
    /\ Monitor!WatchCrash

Opens(contents) ==
    /\ pc[Store] = "Open"
    /\ Proceeds(Store, "Idle")
    /\ open' = TRUE
    /\ Monitor!WatchRecovered(contents)
    /\ UNCHANGED <<medium, call, todo, crashesLeft>>

AllDone == pc[Store] = "Idle" /\ \A t \in Threads : pc[t] = "Call" /\ todo[t] = <<>>

\* Some order of the calls gives every result and all that each recovery found. In it, a call that
\* a crash cut comes before that crash or not at all.
StrictlyLinearizable == Monitor!Linearizable

\* Whatever a crash keeps, the file is never refused as damaged.
NeverDamaged == \A t \in Actors : pc[t] # "Refuse"
=============================================================================
