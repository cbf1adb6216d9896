------------------------------- MODULE Marking -------------------------------
EXTENDS PutIfAbsent, Sequences, Witness

everyVariable == <<slot, lock, seen, pc>>

StepOf(t) == Read(t) \/ Lock(t) \/ Write(t) \/ Unlock(t)

HasReturned(t) == pc[t] = "Done"

\* At the start the slot is empty, the lock is free, nothing has been read, and all threads stand
\* at the same step.
StartsAfresh == /\ slot = Null /\ lock = Null /\ seen = [t \in Threads |-> Null]
                /\ \E first \in {"Read", "Lock", "Write", "Unlock"} : pc = [t \in Threads |-> first]

\* A thread that has not returned can take a step, unless it is at Lock and another has the lock.
WaitsOnlyForTheLock ==
    \A t \in Threads : \/ HasReturned(t)
                       \/ pc[t] = "Lock" /\ lock \notin {Null, t}
                       \/ ENABLED (StepOf(t) /\ everyVariable' # everyVariable)

\* A call that has returned does not hold the lock.
LockIsGivenUp == \A t \in Threads : HasReturned(t) => lock # t

\* A call that did not return null returns the value in the slot, which another thread put.
LoserSeesTheWinner == \A t \in Threads : HasReturned(t) /\ seen[t] # Null => seen[t] = slot /\ slot # t

StepsObey(Rule(_)) == \A t \in Threads : StepOf(t) => Rule(t)

OwnLocals(t) == \A u \in Threads \ {t} : pc'[u] = pc[u] /\ seen'[u] = seen[u]

\* A step changes the pc and the seen of its own thread only.
OneThreadAtATime == [][StepsObey(OwnLocals)]_everyVariable

LocksAlone(t) == lock' # lock => /\ <<lock, lock'>> \in {<<Null, t>>, <<t, Null>>}
                                 /\ UNCHANGED <<slot, seen>>

\* A thread takes the lock only if it is free, gives up only its own, and does not touch the slot
\* in the same step.
LockIsAStepOfItsOwn == [][StepsObey(LocksAlone)]_everyVariable

WritesLocked(t) == slot' # slot => lock = t /\ slot' = t

\* Only the lock's holder writes the slot, and it writes its own name. Without the lock, no thread
\* can check and write in one step.
WritesUnderTheLock == [][StepsObey(WritesLocked)]_everyVariable

ReadsTheSlot(t) == seen'[t] # seen[t] => seen'[t] = slot

\* What a thread has seen comes from the slot.
SeesOnlyTheSlot == [][StepsObey(ReadsTheSlot)]_everyVariable

FairSpec == Init /\ [][Next]_everyVariable /\ \A t \in Threads : WF_everyVariable(StepOf(t))

\* Every call returns in the end.
EveryCallReturns == <>(\A t \in Threads : HasReturned(t))

Witnesses ==
    /\ \A t \in Threads : Witness(t \o " put its value", slot' = t)
    /\ Witness("a thread waited for the lock", \E t \in Threads : pc'[t] = "Lock" /\ lock' \notin {Null, t})
    /\ Witness("every call returned", \A t \in Threads : pc'[t] = "Done")
==============================================================================
