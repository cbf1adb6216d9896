------------------------------ MODULE Eliminate ------------------------------
(* Each thread makes one call on the same key: it inserts its own name if    *)
(* the key is absent, or it removes the key. Both return what they found.    *)
EXTENDS Integers

CONSTANTS Threads, Null

VARIABLES value,    \* the key's value, or Null
          version,  \* odd while a change is under way, which also locks out other changes
          record,   \* the latest change: its odd version, and the value that came or went
          pc, call, result,
          start,    \* start[t] is the version that t read as its call began
          held      \* only for the property: the values that the key has had during t's call

Init == /\ value = Null /\ version = 0 /\ record = Null
        /\ pc = [t \in Threads |-> "Start"]
        /\ call = [t \in Threads |-> Null]
        /\ result = [t \in Threads |-> Null]
        /\ start = [t \in Threads |-> Null]
        /\ held = [t \in Threads |-> {}]

Start(t) == /\ pc[t] = "Start"
            /\ \E c \in {"insert", "remove"} : call' = [call EXCEPT ![t] = c]
            /\ start' = [start EXCEPT ![t] = version]
            /\ held' = [held EXCEPT ![t] = {value}]
            /\ pc' = [pc EXCEPT ![t] = "Decide"]
            /\ UNCHANGED <<value, version, record, result>>

Return(t, v) == result' = [result EXCEPT ![t] = v] /\ pc' = [pc EXCEPT ![t] = "Done"]

MustChange(t) == IF call[t] = "insert" THEN value = Null ELSE value # Null

Read(t) == /\ pc[t] = "Decide" /\ version % 2 = 0 /\ ~MustChange(t)
           /\ Return(t, value)
           /\ UNCHANGED <<value, version, record, call, start, held>>

Publish(t) == /\ pc[t] = "Decide" /\ version % 2 = 0 /\ MustChange(t)
              /\ version' = version + 1
              /\ record' = [odd |-> version + 1, item |-> IF call[t] = "insert" THEN t ELSE value]
              /\ pc' = [pc EXCEPT ![t] = "TakeEffect"]
              /\ UNCHANGED <<value, call, result, start, held>>

TakeEffect(t) == /\ pc[t] = "TakeEffect"
                 /\ version' = version + 1
                 /\ value' = IF call[t] = "insert" THEN t ELSE Null
                 /\ held' = [u \in Threads |-> IF pc[u] = "Decide" THEN held[u] \cup {value'} ELSE held[u]]
                 /\ Return(t, value)
                 /\ UNCHANGED <<record, call, start>>

\* May a call use a record? It read the version `first` as it began, and has just read `now`.
\* The record's own version is `published`.
MayEliminate(first, published, now) == now > published

\* Just before or just after the record's change, an insert would have found the item, and a
\* remove would have found nothing. Neither would have changed anything.
Eliminated(t) == /\ pc[t] = "Decide" /\ record # Null
                 /\ MayEliminate(start[t], record.odd, version)
                 /\ Return(t, IF call[t] = "insert" THEN record.item ELSE Null)
                 /\ UNCHANGED <<value, version, record, call, start, held>>

Next == \E t \in Threads : Start(t) \/ Read(t) \/ Publish(t) \/ TakeEffect(t) \/ Eliminated(t)

\* A call returns a value that the key had at some instant during that call.
AnswersAreTrue == \A t \in Threads : pc[t] = "Done" => result[t] \in held[t]
==============================================================================
