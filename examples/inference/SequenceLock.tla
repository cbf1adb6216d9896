---------------------------- MODULE SequenceLock ----------------------------
(* Writers make a version odd while they write two fields. A reader takes   *)
(* no lock, and trusts what it read if the version was even and stood still. *)
EXTENDS Naturals

CONSTANTS Threads, Values

VARIABLES version, x, y,
          value,           \* what a writer writes to both fields
          seen, sawX, sawY, pc

TypeOK == /\ version \in Nat /\ x \in Values /\ y \in Values
          /\ value \in [Threads -> Values]
          /\ seen \in [Threads -> Nat]
          /\ sawX \in [Threads -> Values] /\ sawY \in [Threads -> Values]
          /\ pc \in [Threads -> {"idle", "writeX", "writeY", "unlock",
                                 "readX", "readY", "validate", "done"}]

Init == /\ version = 0 /\ x \in Values /\ y = x
        /\ value = [t \in Threads |-> x]
        /\ seen = [t \in Threads |-> 0]
        /\ sawX = value /\ sawY = value
        /\ pc = [t \in Threads |-> "idle"]

Go(t, from, to) == pc[t] = from /\ pc' = [pc EXCEPT ![t] = to]

Lock(t) == /\ Go(t, "idle", "writeX")
           /\ version % 2 = 0
           /\ version' = version + 1
           /\ \E v \in Values : value' = [value EXCEPT ![t] = v]
           /\ UNCHANGED <<x, y, seen, sawX, sawY>>

WriteX(t) == /\ Go(t, "writeX", "writeY")
             /\ x' = value[t]
             /\ UNCHANGED <<version, y, value, seen, sawX, sawY>>

WriteY(t) == /\ Go(t, "writeY", "unlock")
             /\ y' = value[t]
             /\ UNCHANGED <<version, x, value, seen, sawX, sawY>>

Unlock(t) == /\ Go(t, "unlock", "idle")
             /\ version' = version + 1
             /\ UNCHANGED <<x, y, value, seen, sawX, sawY>>

Begin(t) == /\ Go(t, "idle", "readX")
            /\ version % 2 = 0
            /\ seen' = [seen EXCEPT ![t] = version]
            /\ UNCHANGED <<version, x, y, value, sawX, sawY>>

ReadX(t) == /\ Go(t, "readX", "readY")
            /\ sawX' = [sawX EXCEPT ![t] = x]
            /\ UNCHANGED <<version, x, y, value, seen, sawY>>

ReadY(t) == /\ Go(t, "readY", "validate")
            /\ sawY' = [sawY EXCEPT ![t] = y]
            /\ UNCHANGED <<version, x, y, value, seen, sawX>>

Validate(t) == /\ Go(t, "validate", IF seen[t] = version THEN "done" ELSE "idle")
               /\ UNCHANGED <<version, x, y, value, seen, sawX, sawY>>

Return(t) == /\ Go(t, "done", "idle")
             /\ UNCHANGED <<version, x, y, value, seen, sawX, sawY>>

Next == \E t \in Threads : \/ Lock(t) \/ WriteX(t) \/ WriteY(t) \/ Unlock(t)
                           \/ Begin(t) \/ ReadX(t) \/ ReadY(t) \/ Validate(t) \/ Return(t)

NoTornRead == \A t \in Threads : pc[t] = "done" => sawX[t] = sawY[t]

\* For TLC. The version has no bound, so it needs one.
FewWrites == version < 5
=============================================================================
