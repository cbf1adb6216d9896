---------------------------- MODULE TraceO2Store ----------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `got` is what its     *)
(* statement tests, and `wrote` is every word of the file, and field of    *)
(* the log and the page file, that differs after it. The leaves are seen   *)
(* only in what calls return, and in the pages that they are written to.   *)
(***************************************************************************)
EXTENDS O2Store, TraceMedium

HeapFields(l, b) == {<<<<"log">>, "generation", l.generation>>, <<<<"log">>, "count", l.count>>,
                     <<<<"blocks">>, "checkpointed", b.checkpointed>>, <<<<"blocks">>, "taken", b.taken>>}

Blank == [b \in 0..LastBlock |-> IF b = Header THEN [root |-> Unset]
                                 ELSE IF b \in Records THEN [key |-> Unset, value |-> Unset, check |-> Unset]
                                 ELSE PageWords(Unset)]

\* A run starts from a store that has just been opened.
StartsAs(fields, calls) ==
    \E file \in {ImageIn(fields, Blank)} :
        /\ IsSound(file)
        /\ OpenWith(file, ContentsOf(file), calls, NoLocals)
        /\ leaves = LeavesOver(DirectoryOf(file).leaves)
        /\ header = Nil
        /\ log = LogAfter(DirectoryOf(file).number, 0)
        /\ blocks = KeepOnly(BlocksOf(file))
        /\ fields = FileFields \cup HeapFields(log, blocks)

WroteToHeap(action) ==
    CASE action \in {"PowerCut", "Kill"} -> {}
      [] action = "ReadCheckpoint"       -> HeapFields(log', blocks')
      [] OTHER                           -> HeapFields(log', blocks') \ HeapFields(log, blocks)

Got(action, t) ==
    CASE action = "Call"        -> call'[t]
      [] action = "StopUpdates" -> header' = t
      [] action = "EndReplay"   -> FALSE
      [] action = "Return"      -> local[t].value
      [] OTHER                  -> Unset

Seen(action, t) == [on |-> Unset, got |-> Got(action, t), wrote |-> WroteToFile \cup WroteToHeap(action)]

(***************************************************************************)
(* Searches, updates and the replay share the Java that reads and changes  *)
(* a leaf. Each of these steps is one of the spec's, or changes nothing.   *)
(***************************************************************************)

\* An update that will write takes its Lock step later, when it has its neighbour too.
FindValue(t) ==
    \/ ReadLeaf(t)
    \/ pc[t] = "Lock" /\ IF Writes(call[t], Contents[Key(t)]) THEN UNCHANGED vars ELSE Lock(t)
    \/ pc[t] = "Replay" /\ UNCHANGED vars

ChangeLeaf(t) == WriteLeaves(t) \/ (pc[t] = "Replay" /\ local[t].next <= log.count /\ Replay)

EndReplay(t) == pc[t] = "Replay" /\ local[t].next > log.count /\ Replay

\* A step is one shared access of the Java, and locks are not counted. Those of the index, and its
\* queue of problems, are in LockCoupling.tla. What they and the others guard is watched, so a lock
\* that failed would show as a race.
\* Unwatched: mode, readers, problems, locked, tail, first, next
\*
\* The spec has no cache, since any leaf may be written at any time, and its file is never full.
\* The gate is in BlockReuse.tla, and the other `counts` are only for the checks.
\* Unwatched: resident, lastUse, clock, needed, counts, epoch
Recorded ==
    \/ \E t \in Actors :
          \/ Call(t) \/ FindValue(t) \/ Lock(t) \/ AppendRecord(t) \/ FlushLog(t) \/ ChangeLeaf(t) \/ Return(t)
          \/ StopUpdates(t) \/ Sweep(t) \/ WriteDirectory(t) \/ FlushPages(t) \/ WriteRoot(t) \/ FlushRoot(t)
          \/ FreePages(t) \/ EndReplay(t)
    \/ WritePage \/ WriteBack \/ PowerCut \/ Kill
    \/ ReadCheckpoint \/ FlushAll \/ Open
=============================================================================
