-------------------------- MODULE DurableLogHistory --------------------------
(***************************************************************************)
(* Every step of DurableLog.tla, with the ghost variables of its proof.    *)
(* Each gets one next value in each step, and the spec reads none of them. *)
(*                                                                         *)
(* An update takes effect at WriteLeaves, or in recovery if its record has *)
(* survived.                                                               *)
(***************************************************************************)
EXTENDS DurableLog

VARIABLES current,  \* the directory of the last checkpoint that has ended
          base,     \* each key's value in it
          pageOf,   \* and the page of that key's leaf
          last,     \* each key's last record since, or 0
          map, answer, held

Observer == INSTANCE DurableObserver

checkpoint == <<current, base, pageOf>>
ghosts == <<checkpoint, last>>

Init == /\ \E leaf \in Leaves : StartsEmpty(leaf)
        /\ current = root /\ base = Each(Keys, Nil) /\ pageOf = Each(Keys, Nil) /\ last = Each(Keys, 0)
        /\ Observer!StartsWith(Each(Keys, Nil))

Quiet == Observer!Rests /\ UNCHANGED ghosts

WatchedCall(t, c) == Call(t, c) /\ Observer!Watch(t, FALSE) /\ UNCHANGED ghosts

WatchedReturn(t) == Return(t) /\ Observer!Watch(t, FALSE) /\ UNCHANGED ghosts

WatchedWriteLeaves(t, new, to) == WriteLeaves(t, new, to) /\ Observer!Watch(t, TRUE) /\ UNCHANGED ghosts

WatchedFlushLog(t) == FlushLog(t) /\ Sets(last, Key(t), count + 1) /\ Observer!Rests /\ UNCHANGED checkpoint

EndsCheckpoint ==
    current' = directory /\ base' = map /\ pageOf' = [k \in Keys |-> page[leafOf[k]]] /\ last' = Each(Keys, 0)

WatchedFreePages(t) == FreePages(t) /\ EndsCheckpoint /\ Observer!Rests

\* The thread, if any, that was cut with k's leaf in hand, and whose record is in the file.
Survivor(k) ==
    LET t == lock[leafOf[k]]
    IN IF t # Nil /\ (pc[t] = "WriteLeaves" \/ (pc[t] = "FlushLog" /\ count' > count)) THEN t ELSE Nil

WatchedFlushAll(index, pageOfLeaf, end) ==
    /\ FlushAll(index, pageOfLeaf, end)
    /\ Observer!WatchRecovery(Survivor)
    /\ IF root # current THEN EndsCheckpoint
       ELSE /\ last' = [k \in Keys |-> IF end > count /\ logKey[end] = k THEN end ELSE last[k]]
            /\ UNCHANGED checkpoint

QuietStep(t) ==
    \/ ReadLeaf(t) \/ (\E other \in Keys : Lock(t, other)) \/ FindLogFull(t) \/ AppendRecord(t)
    \/ StopUpdates(t) \/ (\E k \in Keys : Sweep(t, k)) \/ (\E b \in Blocks : WriteDirectory(t, b))
    \/ FlushPages(t) \/ GiveUpCheckpoint(t) \/ WriteRoot(t) \/ FlushRoot(t)

QuietStore ==
    \/ \E k \in Keys, b \in Blocks : WritePage(k, b)
    \/ WriteBackRoot
    \/ \E r \in Records, words \in SUBSET RecordWords : WriteBackRecord(r, words)
    \/ \E b \in Blocks, ofKeys \in SUBSET Keys, ofList \in SUBSET Blocks, ofNumber \in BOOLEAN :
          WriteBackBlock(b, ofKeys, ofList, ofNumber)
    \/ Kill \/ PowerCut
    \/ \E other \in Keys, new \in Leaves, to \in [Keys -> Leaves] : Replay(other, new, to)
    \/ Open

Next ==
    \/ \E t \in Threads :
          \/ QuietStep(t) /\ Quiet
          \/ (\E c \in Calls : WatchedCall(t, c)) \/ WatchedReturn(t) \/ WatchedFlushLog(t) \/ WatchedFreePages(t)
          \/ \E new \in Leaves, to \in [Keys -> Leaves] : WatchedWriteLeaves(t, new, to)
    \/ QuietStore /\ Quiet
    \/ \E index \in [Keys -> Leaves], pageOfLeaf \in [Leaves -> Blocks \cup {Nil}], end \in 0..LogRecords :
          WatchedFlushAll(index, pageOfLeaf, end)
=============================================================================
