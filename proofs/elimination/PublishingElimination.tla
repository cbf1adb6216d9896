----------------------- MODULE PublishingElimination -----------------------
(***************************************************************************)
(* The idea of publishing elimination on one leaf, and nothing else. The   *)
(* lock's holder makes the version odd, publishes a record of its change,  *)
(* and makes the version even. Another call on that key may then take its  *)
(* answer from the record, and return without the lock.                    *)
(*                                                                         *)
(* Every variable here is one that a program has. EliminationProtocol.tla  *)
(* adds a history to them, and says what is proved.                        *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Threads, Keys, Calls,
          Values,   \* all that a key can have, "absent" included
          KeyOf,    \* KeyOf[c] is the one key of call c
          After,    \* After[c][v] is what c leaves to that key, if it finds v
          Nil, Pending

ASSUME /\ Nil \notin Threads /\ Nil \notin Calls /\ Nil \notin Nat /\ Pending \notin Values
       /\ KeyOf \in [Calls -> Keys]
       /\ After \in [Calls -> [Values -> Values]]

VARIABLES store,    \* each key's value, as of the last even version
          version,  \* odd while a change is under way
          record,   \* a change: its key, its odd version, and the key's value before and after
          holder,   \* the thread that has the lock, or Nil
          call,     \* each thread's call, or Nil
          start,    \* a version that it has read during that call, or Nil
          result    \* what it will return

leafVars == <<store, version, record, holder, call, start, result>>

Changing == version % 2 = 1
Undecided(t) == call[t] # Nil /\ result[t] = Pending
LeavesAlone(c, v) == After[c][v] = v

\* The paper's two conditions. No thread tests C2: it waits for an even version instead.
C1(t) == start[t] # Nil /\ start[t] <= record.version
C2 == version > record.version

\* A call may be placed just before or just after a change, if it leaves alone what it finds there.
AnswersFrom(change, c) == {v \in {change.before, change.after} : LeavesAlone(c, v)}

\* The first record's version is below every version, so that its other fields do not matter.
LeafInit == /\ store \in [Keys -> Values]
            /\ version = 0
            /\ record \in [key : Keys, version : {-1}, before : Values, after : Values]
            /\ holder = Nil
            /\ call = [t \in Threads |-> Nil]
            /\ start = [t \in Threads |-> Nil]
            /\ result = [t \in Threads |-> Pending]

Start(t) == /\ call[t] = Nil
            /\ \E c \in Calls : call' = [call EXCEPT ![t] = c]
            /\ UNCHANGED <<store, version, record, holder, start, result>>

\* A call that has nothing to write needs only a consistent look at the leaf.
Read(t) == /\ Undecided(t) /\ ~Changing
           /\ LeavesAlone(call[t], store[KeyOf[call[t]]])
           /\ result' = [result EXCEPT ![t] = store[KeyOf[call[t]]]]
           /\ UNCHANGED <<store, version, record, holder, call, start>>

ReadStart(t) == /\ Undecided(t)
                /\ start' = [start EXCEPT ![t] = version]
                /\ UNCHANGED <<store, version, record, holder, call, result>>

\* The thread looks at the version and the record, and not at the store.
Eliminate(t) == /\ Undecided(t)
                /\ ~Changing
                /\ C1(t)
                /\ record.key = KeyOf[call[t]]
                /\ \E v \in AnswersFrom(record, call[t]) : result' = [result EXCEPT ![t] = v]
                /\ UNCHANGED <<store, version, record, holder, call, start>>

Lock(t) == /\ Undecided(t) /\ holder = Nil
           /\ holder' = t
           /\ UNCHANGED <<store, version, record, call, start, result>>

BeginChange(t) == /\ holder = t /\ Undecided(t) /\ ~Changing
                  /\ version' = version + 1
                  /\ UNCHANGED <<store, record, holder, call, start, result>>

\* A change need not publish. In the OCC-ABtree none does.
Publish(t) == /\ holder = t /\ Changing
              /\ LET k == KeyOf[call[t]]
                 IN record' = [key |-> k, version |-> version,
                               before |-> store[k], after |-> After[call[t]][store[k]]]
              /\ UNCHANGED <<store, version, holder, call, start, result>>

EndChange(t) == /\ holder = t /\ Changing
                /\ version' = version + 1
                /\ result' = [result EXCEPT ![t] = store[KeyOf[call[t]]]]
                /\ store' = [store EXCEPT ![KeyOf[call[t]]] = After[call[t]][@]]
                /\ UNCHANGED <<record, holder, call, start>>

Unlock(t) == /\ holder = t /\ ~Changing
             /\ holder' = Nil
             /\ UNCHANGED <<store, version, record, call, start, result>>

Finish(t) == /\ result[t] # Pending /\ holder # t
             /\ call' = [call EXCEPT ![t] = Nil]
             /\ start' = [start EXCEPT ![t] = Nil]
             /\ result' = [result EXCEPT ![t] = Pending]
             /\ UNCHANGED <<store, version, record, holder>>

LeafNext == \E t \in Threads :
                \/ Start(t) \/ Read(t) \/ ReadStart(t) \/ Eliminate(t) \/ Finish(t)
                \/ Lock(t) \/ BeginChange(t) \/ Publish(t) \/ EndChange(t) \/ Unlock(t)

\* The same as [][LeafNext]_leafVars, in the order that TLC checks fastest.
LeafSpec == LeafInit /\ [][UNCHANGED leafVars \/ LeafNext]_leafVars
=============================================================================
