----------------------------- MODULE PutIfAbsent -----------------------------
(* Each thread calls putIfAbsent once, on the same key, to put its own name. *)
CONSTANTS Threads, Null

VARIABLES slot,  \* the key's value, or Null
          lock,  \* the thread that holds the lock, or Null
          seen,  \* seen[t] is what thread t read from the slot, and will return
          pc     \* pc[t] is the step that thread t takes next

Init == /\ slot = Null
        /\ lock = Null
        /\ seen = [t \in Threads |-> Null]
        /\ pc = [t \in Threads |-> "Read"]

\* seen = slot;
Read(t) == /\ pc[t] = "Read"
           /\ seen' = [seen EXCEPT ![t] = slot]
           /\ pc' = [pc EXCEPT ![t] = "Lock"]
           /\ UNCHANGED <<slot, lock>>

\* lock.lock();
Lock(t) == /\ pc[t] = "Lock"
           /\ lock = Null
           /\ lock' = t
           /\ pc' = [pc EXCEPT ![t] = "Write"]
           /\ UNCHANGED <<slot, seen>>

\* if (seen == null) slot = t;
Write(t) == /\ pc[t] = "Write"
            /\ slot' = IF seen[t] = Null THEN t ELSE slot
            /\ pc' = [pc EXCEPT ![t] = "Unlock"]
            /\ UNCHANGED <<lock, seen>>

\* lock.unlock(); return seen;
Unlock(t) == /\ pc[t] = "Unlock"
             /\ lock' = Null
             /\ pc' = [pc EXCEPT ![t] = "Done"]
             /\ UNCHANGED <<slot, seen>>

Next == \E t \in Threads : Read(t) \/ Lock(t) \/ Write(t) \/ Unlock(t)

\* A call that returned null has put its value, so that value is in the slot.
NoLostPut == \A t \in Threads : (pc[t] = "Done" /\ seen[t] = Null) => slot = t
==============================================================================
