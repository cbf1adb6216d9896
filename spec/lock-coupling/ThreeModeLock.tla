---------------------------- MODULE ThreeModeLock ---------------------------
(***************************************************************************)
(* One lock of ThreeModeLock.java, with a step for each access of its two  *)
(* fields. The step spec takes an r-lock in one step, where the Java       *)
(* counts itself in, looks at the mode, and may back out.                  *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Readers, Writers, Rounds

VARIABLES readers, mode, pc,
          rounds  \* how many more times each thread will lock

vars == <<readers, mode, pc, rounds>>
Threads == Readers \cup Writers

Init == /\ readers = 0 /\ mode = "free"
        /\ pc = [t \in Threads |-> IF t \in Readers THEN "CountIn" ELSE "WriteLock"]
        /\ rounds = [t \in Threads |-> Rounds]

Move(t, from, to) == pc[t] = from /\ pc' = [pc EXCEPT ![t] = to] /\ UNCHANGED rounds
EndRound(t, from, first) ==
    /\ pc[t] = from
    /\ pc' = [pc EXCEPT ![t] = IF rounds[t] = 1 THEN "Done" ELSE first]
    /\ rounds' = [rounds EXCEPT ![t] = @ - 1]

CountIn(t) == Move(t, "CountIn", "ReadMode") /\ readers' = readers + 1 /\ UNCHANGED mode
ReadMode(t) == Move(t, "ReadMode", IF mode = "x" THEN "BackOut" ELSE "ReadUnlock") /\ UNCHANGED <<readers, mode>>
BackOut(t) == Move(t, "BackOut", "AwaitMode") /\ readers' = readers - 1 /\ UNCHANGED mode
AwaitMode(t) == Move(t, "AwaitMode", "CountIn") /\ mode # "x" /\ UNCHANGED <<readers, mode>>
ReadUnlock(t) == EndRound(t, "ReadUnlock", "CountIn") /\ readers' = readers - 1 /\ UNCHANGED mode

WriteLock(t) == /\ \E next \in {"Upgrade", "UnlockUnused"} : Move(t, "WriteLock", next)
                /\ mode = "free" /\ mode' = "w" /\ UNCHANGED readers
Upgrade(t) == Move(t, "Upgrade", "AwaitReaders") /\ mode' = "x" /\ UNCHANGED readers
AwaitReaders(t) == Move(t, "AwaitReaders", "Unlock") /\ readers = 0 /\ UNCHANGED <<readers, mode>>
Unlock(t) == /\ \E from \in {"Unlock", "UnlockUnused"} : EndRound(t, from, "WriteLock")
             /\ mode' = "free" /\ UNCHANGED readers

Finished == (\A t \in Threads : pc[t] = "Done") /\ UNCHANGED vars

Next == \/ \E t \in Readers : CountIn(t) \/ ReadMode(t) \/ BackOut(t) \/ AwaitMode(t) \/ ReadUnlock(t)
        \/ \E t \in Writers : WriteLock(t) \/ Upgrade(t) \/ AwaitReaders(t) \/ Unlock(t)
        \/ Finished

Reads(t) == pc[t] = "ReadUnlock"
Writes(t) == pc[t] \in {"Upgrade", "AwaitReaders", "Unlock", "UnlockUnused"}

\* No two threads hold the w-lock, and the x-lock stands beside no r-lock.
ModesExclude ==
    \A t \in Writers : \A u \in Threads \ {t} : ~(Writes(t) /\ Writes(u)) /\ ~(pc[t] = "Unlock" /\ Reads(u))

\* No run goes on for ever. As none ends in a deadlock, every thread gets the lock.
NoLivelock == <>[][FALSE]_vars
=============================================================================
