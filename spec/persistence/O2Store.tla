------------------------------ MODULE O2Store -------------------------------
(***************************************************************************)
(* The O2 store's log, page flushes, checkpoint and recovery, with one     *)
(* action for each write and each flush, and a crash at any step. It       *)
(* follows Log.java, PageFile.java, Checkpoints.java and O2Store.java.     *)
(*                                                                         *)
(* The index is left to LockCoupling.tla: here a call finds and locks its  *)
(* leaves in one step. The cache holds only dirty leaves, so every use of  *)
(* a clean one reads the file, as if it had been evicted at once.          *)
(***************************************************************************)
EXTENDS PageFile

CONSTANTS Order,        \* the entries of a page
          InBackground  \* whether the store's own thread makes checkpoints too

\* What is on the heap, which every crash loses.
VARIABLES leaves,  \* the leaves of the tree, each by the least key of its range
          header,  \* who holds the w-lock above the root
          log,     \* the fields of Log.java
          blocks   \* those of PageFile.java

heap == <<leaves, header, log, blocks>>
vars == <<medium, heap, pc, local, outside>>

NoLocals == [value |-> Unset, held |-> Unset, next |-> Unset, listed |-> Unset, directory |-> Unset]

\* `dirty` has a leaf's entries if its page is out of date.
CleanLeaf(page) == [page |-> page, dirty |-> Nil, lock |-> Nil]
DirtyLeaf(page, entries) == [page |-> page, dirty |-> entries, lock |-> Nil]

\* IndexBuilder.java, which needs only the first key of each page.
LeavesOver(pages) ==
    LET low(i) == IF i = 1 THEN 1 ELSE Min(KeysOf(pages[i].check.entries))
    IN IF pages = <<>> THEN 1 :> CleanLeaf(Unwritten)
       ELSE [k \in {low(i) : i \in DOMAIN pages} |-> CleanLeaf(pages[CHOOSE i \in DOMAIN pages : low(i) = k])]

LogAfter(generation, count) == [generation |-> generation, count |-> count, lock |-> Nil]
KeepOnly(kept) == [checkpointed |-> kept, taken |-> kept]

Old(keys) == {<<k, "old">> : k \in keys}

InitWith(entries, script) ==
    LET file == FileOf(entries)
    IN /\ OpenWith(file, [k \in Keys |-> ValueIn(UNION Range(entries), k)], script, NoLocals)
       /\ leaves = LeavesOver(DirectoryOf(file).leaves)
       /\ header = Nil
       /\ log = LogAfter(1, 0)
       /\ blocks = KeepOnly(BlocksOf(file))

Lows == DOMAIN leaves
LeafFor(key) == Max({low \in Lows : low <= key})

EntriesOf(low) ==
    IF leaves[low].dirty # Nil THEN leaves[low].dirty
    ELSE IF leaves[low].page = Unwritten THEN {} ELSE volatile[leaves[low].page.block].body.entries

Contents == [k \in Keys |-> ValueIn(EntriesOf(LeafFor(k)), k)]

Locking(held, t) == [low \in Lows |-> IF low \in held THEN [leaves[low] EXCEPT !.lock = t] ELSE leaves[low]]

(***************************************************************************)
(* A change of the leaves, as in Leaves.java.                              *)
(***************************************************************************)

Minimum == (Order + 1) \div 2

\* The leaves that an update may change: its own, and either neighbour if it must be refilled.
WindowsFor(key, value) ==
    LET low == LeafFor(key)
        neighbours == {n \in Lows \ {low} : \A m \in Lows : ~(n < m /\ m < low) /\ ~(low < m /\ m < n)}
    IN IF value = Nil /\ key \in KeysOf(EntriesOf(low)) /\ Cardinality(EntriesOf(low)) <= Minimum /\ Lows # {low}
       THEN {{low, n} : n \in neighbours} ELSE {{low}}

\* A plain change or a merge leaves one leaf, and a split or a borrow two. They come out unlocked.
Changed(held, key, value) ==
    LET all == With(UNION {EntriesOf(low) : low \in held}, key, value)
        size == Cardinality(all)
        left == Min(held)
        border == CHOOSE k \in KeysOf(all) : Cardinality({e \in all : e[1] < k}) = size \div 2
        rightPage == IF held = {left} THEN Unwritten ELSE leaves[Max(held)].page
    IN (IF size > Order \/ (held # {left} /\ size >= 2 * Minimum)
        THEN left :> DirtyLeaf(leaves[left].page, {e \in all : e[1] < border})
             @@ border :> DirtyLeaf(rightPage, {e \in all : e[1] >= border})
        ELSE left :> DirtyLeaf(leaves[left].page, all))
       @@ [low \in Lows \ held |-> leaves[low]]

(***************************************************************************)
(* Calls. An update is logged under its leaves' w-locks, which let         *)
(* searches in.                                                            *)
(***************************************************************************)

Answer(t, value) == Goto(t, "Return", [NoLocals EXCEPT !.value = value])
Stored(t) == After(call[t], local[t].value)

Call(t) == Calls(t) /\ Proceeds(t, IF call'[t][1] = "get" THEN "ReadLeaf" ELSE "Lock") /\ UNCHANGED heap
Return(t) == Returns(t) /\ Goto(t, "Call", NoLocals) /\ UNCHANGED heap

ReadLeaf(t) == pc[t] = "ReadLeaf" /\ Answer(t, Contents[Key(t)]) /\ UNCHANGED <<medium, heap, outside>>

\* An update may have passed the header before a checkpoint took it. No sweep can overtake it.
IsSwept(low) == header # Nil /\ (pc[header] # "Sweep" \/ low < local[header].next)

Lock(t) ==
    /\ pc[t] = "Lock"
    /\ LET current == Contents[Key(t)]
       IN \E held \in WindowsFor(Key(t), After(call[t], current)) :
             /\ \A low \in held : leaves[low].lock = Nil /\ ~IsSwept(low)
             /\ IF Writes(call[t], current)
                THEN leaves' = Locking(held, t) /\ Goto(t, "Append", [NoLocals EXCEPT !.value = current, !.held = held])
                ELSE Answer(t, current) /\ UNCHANGED leaves
    /\ UNCHANGED <<medium, header, log, blocks, outside>>

\* If the log is full, the call has changed nothing. It makes a checkpoint, and starts again.
AppendRecord(t) ==
    /\ pc[t] = "Append"
    /\ log.lock = Nil
    /\ IF log.count = LogRecords
       THEN leaves' = Locking(local[t].held, Nil) /\ Goto(t, "StopUpdates", NoLocals) /\ UNCHANGED <<medium, log>>
       ELSE /\ Write(log.count + 1, RecordWords(log.generation, Key(t), Stored(t)))
            /\ log' = [log EXCEPT !.lock = t]
            /\ Proceeds(t, "FlushLog")
            /\ UNCHANGED leaves
    /\ UNCHANGED <<header, blocks, outside>>

FlushLog(t) ==
    /\ pc[t] = "FlushLog"
    /\ FlushBlock(log.count + 1)
    /\ log' = [log EXCEPT !.count = @ + 1, !.lock = Nil]
    /\ Proceeds(t, "Write")
    /\ UNCHANGED <<leaves, header, blocks, outside>>

\* One step, since it holds x-locks.
WriteLeaves(t) ==
    /\ pc[t] = "Write"
    /\ leaves' = Changed(local[t].held, Key(t), Stored(t))
    /\ Answer(t, local[t].value)
    /\ UNCHANGED <<medium, header, log, blocks, outside>>

(***************************************************************************)
(* Pages and checkpoints.                                                  *)
(***************************************************************************)

\* PageFile.write: never over a page of the last checkpoint.
BlockFor(older) ==
    IF older = Unwritten \/ older.block \in blocks.checkpointed THEN Min(Pages \ blocks.taken) ELSE older.block

WritesPage(block, body) == Write(block, PageWords(body)) /\ blocks' = [blocks EXCEPT !.taken = @ \cup {block}]

WritesLeaf(low) ==
    LET block == BlockFor(leaves[low].page)
        body == LeafBody(leaves[low].dirty)
    IN WritesPage(block, body) /\ leaves' = [leaves EXCEPT ![low] = CleanLeaf(PageAt(block, body))]

\* An eviction or the background thread, at any time, and in recovery too.
WritePage ==
    /\ \E low \in Lows : leaves[low].dirty # Nil /\ leaves[low].lock = Nil /\ WritesLeaf(low)
    /\ UNCHANGED <<header, log, pc, local, outside>>

Resume(t) == Goto(t, IF t # Store THEN "Lock" ELSE IF open THEN "Idle" ELSE "Open", NoLocals)

\* The records that the store's own thread waits for. With none, a model would have no end.
LeastLogged == 1

StopUpdates(t) ==
    /\ pc[t] = "StopUpdates" \/ (pc[t] = "Idle" /\ InBackground /\ log.count >= LeastLogged)
    /\ header = Nil
    /\ IF t = Store \/ log.count = LogRecords
       THEN header' = t /\ Goto(t, "Sweep", [NoLocals EXCEPT !.next = 1, !.listed = <<>>])
       ELSE Resume(t) /\ UNCHANGED header
    /\ UNCHANGED <<medium, leaves, log, blocks, outside>>

\* Waits for any update that has the next leaf, and lists its page. An empty root needs none.
Sweep(t) ==
    /\ pc[t] = "Sweep"
    /\ LET low == local[t].next
           later == {n \in Lows : n > low}
           empty == EntriesOf(low) = {}
       IN /\ leaves[low].lock = Nil
          /\ IF empty THEN leaves' = [leaves EXCEPT ![low] = CleanLeaf(Unwritten)] /\ UNCHANGED <<medium, blocks>>
             ELSE IF leaves[low].dirty # Nil THEN WritesLeaf(low)
             ELSE UNCHANGED <<medium, leaves, blocks>>
          /\ Goto(t, IF later = {} THEN "WriteDirectory" ELSE "Sweep",
                  [local[t] EXCEPT !.next = IF later = {} THEN Unset ELSE Min(later),
                                   !.listed = IF empty THEN @ ELSE Append(@, leaves'[low].page)])
    /\ UNCHANGED <<header, log, outside>>

WriteDirectory(t) ==
    /\ pc[t] = "WriteDirectory"
    /\ WritesPage(BlockFor(Unwritten), DirectoryBody(log.generation + 1, local[t].listed))
    /\ Goto(t, "FlushPages", [local[t] EXCEPT !.directory = BlockFor(Unwritten)])
    /\ UNCHANGED <<leaves, header, log, outside>>

FlushPages(t) == pc[t] = "FlushPages" /\ FlushFile /\ Proceeds(t, "WriteRoot") /\ UNCHANGED <<heap, outside>>

WriteRoot(t) ==
    /\ pc[t] = "WriteRoot"
    /\ Write(Header, [root |-> local[t].directory])
    /\ Proceeds(t, "FlushRoot")
    /\ UNCHANGED <<heap, outside>>

FlushRoot(t) == pc[t] = "FlushRoot" /\ Flush(Header, "root") /\ Proceeds(t, "FreePages") /\ UNCHANGED <<heap, outside>>

\* It empties the log too: the records that are there have the old number.
FreePages(t) ==
    /\ pc[t] = "FreePages"
    /\ blocks' = KeepOnly({local[t].directory} \cup {page.block : page \in Range(local[t].listed)})
    /\ log' = LogAfter(log.generation + 1, 0)
    /\ header' = Nil
    /\ Resume(t)
    /\ UNCHANGED <<medium, leaves, outside>>

(***************************************************************************)
(* Crashes and recovery.                                                   *)
(***************************************************************************)

LosesHeap == leaves' = <<>> /\ header' = Nil /\ log' = LogAfter(0, 0) /\ blocks' = KeepOnly({})

WriteBack == WritesBack /\ UNCHANGED heap
PowerCut == Crashes("ReadCheckpoint", NoLocals) /\ LoseUnflushed /\ LosesHeap
Kill == volatile # persistent /\ Crashes("ReadCheckpoint", NoLocals) /\ UNCHANGED medium /\ LosesHeap

\* One step, since it runs alone and writes nothing.
ReadCheckpoint ==
    /\ pc[Store] = "ReadCheckpoint"
    /\ IF IsSound(volatile)
       THEN /\ leaves' = LeavesOver(DirectoryOf(volatile).leaves)
            /\ log' = LogAfter(DirectoryOf(volatile).number, Cardinality(Logged(volatile)))
            /\ blocks' = KeepOnly(BlocksOf(volatile))
            /\ Proceeds(Store, "FlushAll")
       ELSE Proceeds(Store, "Refuse") /\ UNCHANGED <<leaves, log, blocks>>
    /\ UNCHANGED <<medium, header, outside>>

FlushAll ==
    /\ pc[Store] = "FlushAll"
    /\ FlushFileAndForget(Pages \ blocks.taken)
    /\ Goto(Store, "Replay", [NoLocals EXCEPT !.next = 1])
    /\ UNCHANGED <<heap, outside>>

\* A checkpoint follows even if there was nothing to replay, or a later record could complete a torn one.
Replay ==
    /\ pc[Store] = "Replay"
    /\ LET r == local[Store].next
       IN IF r > log.count THEN Goto(Store, "StopUpdates", NoLocals) /\ UNCHANGED leaves
          ELSE /\ \E held \in WindowsFor(volatile[r].key, volatile[r].value) :
                     leaves' = Changed(held, volatile[r].key, volatile[r].value)
               /\ Goto(Store, "Replay", [NoLocals EXCEPT !.next = r + 1])
    /\ UNCHANGED <<medium, header, log, blocks, outside>>

Open == pc[Store] = "Open" /\ Opens(Contents) /\ UNCHANGED heap

Finished == AllDone /\ UNCHANGED vars

Step(t) ==
    \/ Call(t) \/ ReadLeaf(t) \/ Lock(t) \/ AppendRecord(t) \/ FlushLog(t) \/ WriteLeaves(t) \/ Return(t)
    \/ StopUpdates(t) \/ Sweep(t) \/ WriteDirectory(t) \/ FlushPages(t) \/ WriteRoot(t) \/ FlushRoot(t)
    \/ FreePages(t)

Next == \/ \E t \in Actors : Step(t)
        \/ WritePage \/ WriteBack \/ PowerCut \/ Kill
        \/ ReadCheckpoint \/ FlushAll \/ Replay \/ Open
        \/ Finished

\* A clean leaf may be evicted without a write, so the file must have its page.
CleanLeavesCanBeRead ==
    \A low \in Lows : leaves[low].dirty = Nil /\ leaves[low].page # Unwritten => Has(volatile, leaves[low].page)
=============================================================================
