------------------------ MODULE TracePersistentAbTree ------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `on` is the node that *)
(* the step's statement works on, `got` is what it assigns or tests, and   *)
(* `wrote` is every field of a node and word of the file that differs      *)
(* after it.                                                               *)
(***************************************************************************)
EXTENDS PersistentAbTree, TraceMedium

\* The Java's lock does not know its holder, and its record does not keep the values.
Fields(b, n) ==
    LET name == <<"heap", b>>
    IN {<<name, "low", n.low>>, <<name, "locked", n.lock # Nil>>, <<name, "marked", n.marked>>}
       \cup IF n.children # <<>> THEN {<<name, "children", n.children>>, <<name, "unflushed", n.unflushed>>}
            ELSE {<<name, "version", n.version>>,
                  <<name, "record", IF n.record = Nil THEN Nil ELSE <<n.record.key, n.record.version>>>>}

\* A run starts from a store that has just been opened.
StartsAs(fields, calls) ==
    \E file \in {ImageIn(fields, [b \in Blocks |-> Blank])} :
        /\ OpenWith(file, ContentsOf(file), calls, NoLocals)
        /\ heap = HeapOf(file)
        /\ fields = FileFields \cup UNION {Fields(b, heap[b]) : b \in Blocks \ FreeBlocks}

\* The spec has a new node from the last LockNext on. The Java's can first be reached at MarkLink.
WroteToHeap(action, t) ==
    IF heap' = heap THEN {}
    ELSE UNION {IF heap'[b] = heap[b] \/ heap'[b] = Unset THEN {}
                ELSE IF heap[b] # Unset THEN Fields(b, heap'[b]) \ Fields(b, heap[b])
                ELSE IF action = "ReadTree" THEN Fields(b, heap'[b]) ELSE {} : b \in Blocks}
         \cup IF action # "MarkLink" THEN {}
              ELSE UNION {Fields(b, heap[b]) : b \in Reached(volatile, local[t].node) \ Reached(volatile, Entry)}

On(action, t) ==
    CASE action \in {"ReadChild", "ReadSibling", "MarkLink", "Link", "WriteLink", "FlushLink", "Unmark"}
            -> local[t].parent
      [] action = "LockNext" -> NextLock(t)
      [] action \in {"Return", "WriteNode", "FlushNode", "Mark", "UnlockAll", "TakeBlock", "Retire",
                     "WriteBack", "PowerCut", "Kill"} -> Unset
      [] OTHER -> local[t].node

Got(action, t) ==
    CASE action = "Call"                                         -> call'[t]
      [] action = "AwaitUnmarked"                                -> FALSE
      [] action \in {"ReadVersion", "ReadStart", "AwaitVersion"} -> Leaf(t).version
      [] action = "Validate"                                     -> Leaf(t).version = local[t].version
      [] action = "ValidateRecord"                               -> Leaf(t).version # local[t].even
      [] action = "TryLock"                                      -> heap' # heap
      [] action = "MarkLink"                                     -> local[t].node
      [] action = "Unmark"                                       -> Nil
      [] action = "ReadTree"                                     -> heap'[Entry].children[1]
      [] action = "Return"                                       -> local[t].value
      [] OTHER                                                   -> Unset

Seen(action, t) == [on |-> On(action, t), got |-> Got(action, t), wrote |-> WroteToFile \cup WroteToHeap(action, t)]

\* The Java's list of free blocks has a lock, and is no part of the spec's state. A block is taken
\* just before it is written, and retired only once the link that replaces it has been flushed.
\* TakeBlock, Retire accesses: locked
TakeBlock(t) == pc[t] = "WriteNode" /\ UNCHANGED vars
Retire(t) == pc[t] = "UnlockAll" /\ local[t].old # Unset /\ UNCHANGED vars

Recorded == Next \/ \E t \in Actors : TakeBlock(t) \/ Retire(t)
=============================================================================
