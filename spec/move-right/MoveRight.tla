----------------------------- MODULE MoveRight -----------------------------
(***************************************************************************)
(* The move-right protocol of GreenBST, one action for each shared access. *)
(* GreenBst.java carries the same names in its comments.                   *)
(*                                                                         *)
(* A node is named <<level, lowKey>>, neither of which ever changes, and   *)
(* leaves are on level 0. A node's entries map keys to values in a leaf,   *)
(* and separators to children above. The protocol does not depend on how   *)
(* entries are laid out, nor on when and where a node splits, so a write   *)
(* of a new key may split any node, at any key but its least.              *)
(*                                                                         *)
(* Each update is one call of the Java's primitive, exchange. The Java's   *)
(* replace(k, a, b) is a "get" and then, if that gave a, a "replace" here. *)
(***************************************************************************)
EXTENDS Integers, Sequences, TLC

CONSTANTS Threads, MaxKey, Values, Nil, Pending,
          Unset   \* the value of a local variable that is not in use

VARIABLES root,
          gnode,  \* the fields of each node that has been made
          pc,     \* where each thread stands
          call,   \* the call that it is making, such as <<"put", 3, "a">>
          local,  \* its local variables
          todo    \* its calls to come: a sequence of sets to choose from

vars == <<root, gnode, pc, call, local, todo>>

Keys == 0..MaxKey
Level(n) == n[1]
LowKey(n) == n[2]
Max(S) == CHOOSE x \in S : \A y \in S : y <= x
Min(S) == CHOOSE x \in S : \A y \in S : x <= y
Present(entries) == {k \in Keys : entries[k] # Nil}

\* Locals are unset once they are dead, so that equal states look equal.
NoLocals == [key     |-> Unset,  \* the key sought: the call's, and later a separator
             level   |-> Unset,  \* the level on which it is sought
             node    |-> Unset,
             rev     |-> Unset,  \* the revision against which a read is validated
             next    |-> Unset,  \* a link that was read and is not yet validated
             value   |-> Unset,  \* the value that was read, and will be returned
             link    |-> Unset,  \* the value or child to be written
             sibling |-> Unset,  \* the new node of a split
             child   |-> Unset,  \* the node that split, and is still locked
             batch   |-> Unset,  \* for LeafChain.tla: the entries that a query has read in a leaf
             beyond  |-> Unset]  \* and whether it has read that its key is further right

(***************************************************************************)
(* The mapping to the atomic map. It adds no variable: both the map and    *)
(* the answers are read off the state of the tree and of the threads.      *)
(***************************************************************************)

\* Where a thread stands while it keeps its node's rev odd.
Changing == {"WriteEntries", "WriteHighKey", "WriteRight", "EndChange"}

\* An update takes effect as it makes its leaf's rev odd. From then on no
\* reader can validate the old entries, though they are yet to be overwritten.
Committed(t) == pc[t] \in Changing /\ local[t].level = 0

\* A sibling counts from the same moment in its split.
Born == DOMAIN gnode \ {local[t].sibling : t \in {u \in Threads : pc[u] = "BeginChange"}}

OwnerAmong(nodes, level, k) ==
    <<level, Max({LowKey(n) : n \in {m \in nodes : Level(m) = level /\ LowKey(m) <= k}})>>

Contents ==
    LET born == Born
        committed == {t \in Threads : Committed(t)}
    IN [k \in Keys |-> IF \E t \in committed : local[t].key = k
                       THEN local[CHOOSE t \in committed : local[t].key = k].link
                       ELSE gnode[OwnerAmong(born, 0, k)].entries[k]]

Answers ==
    [t \in Threads |->
        IF Committed(t) \/ pc[t] \in {"GrowRoot", "Unlock", "Return"} \/ local[t].level \notin {Unset, 0}
        THEN local[t].value ELSE Pending]

Atomic == INSTANCE AtomicMap WITH map <- Contents, answer <- Answers

(***************************************************************************)
(* The start: any well-formed tree at rest.                                *)
(***************************************************************************)

RightOf(nodes, n) ==
    LET lows == {LowKey(m) : m \in {m \in nodes : Level(m) = Level(n) /\ LowKey(m) > LowKey(n)}}
    IN IF lows = {} THEN Nil ELSE <<Level(n), Min(lows)>>

EndBefore(right) == IF right \in {Nil, Unset} THEN MaxKey ELSE LowKey(right) - 1

InitWith(nodes, contents, calls) ==
    /\ root = <<Max({Level(n) : n \in nodes}), 0>>
    /\ gnode = [n \in nodes |->
         [rev |-> 0,
          lock |-> Nil,
          highKey |-> EndBefore(RightOf(nodes, n)),
          nextRight |-> RightOf(nodes, n),
          entries |-> [k \in Keys |->
              IF OwnerAmong(nodes, Level(n), k) # n THEN Nil
              ELSE IF Level(n) = 0 /\ k \in DOMAIN contents THEN contents[k]
              ELSE IF <<Level(n) - 1, k>> \in nodes THEN <<Level(n) - 1, k>>
              ELSE Nil]]]
    /\ pc = [t \in Threads |-> "Call"]
    /\ call = [t \in Threads |-> Nil]
    /\ local = [t \in Threads |-> NoLocals]
    /\ todo = calls

(***************************************************************************)
(* Calls, and the search (Figure 5).                                       *)
(***************************************************************************)

Goto(t, label) == pc' = [pc EXCEPT ![t] = label]
Node(t) == gnode[local[t].node]
EndsBefore(n, key) == gnode[n].highKey < key
Unchanged(t) == Node(t).rev = local[t].rev

\* The Java reads and writes entries word by word, so a read that overlaps
\* the write can give anything.
Torn(n) == \E u \in Threads : pc[u] = "WriteEntries" /\ local[u].node = n

\* A descent goes on until it is on its level, where an update takes the lock.
\* A query goes on from there in LeafChain.tla.
OnArrival(t, n) ==
    IF n = Nil \/ Level(n) > local[t].level \/ call[t][1] = "get" THEN "ReadRev"
    ELSE IF call[t][1] \in {"scan", "ceiling", "floor"} THEN "ReadLeafRev" ELSE "Lock"

Call(t) ==
    /\ pc[t] = "Call"
    /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) :
          /\ call' = [call EXCEPT ![t] = c]
          /\ local' = [local EXCEPT ![t].key = Atomic!KeyOf(c), ![t].level = 0]
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ Goto(t, "ReadRoot")
    /\ UNCHANGED <<root, gnode>>

ReadRoot(t) ==
    /\ pc[t] = "ReadRoot"
    /\ local' = [local EXCEPT ![t].node = root]
    /\ Goto(t, OnArrival(t, root))
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadRev(t) ==
    /\ pc[t] = "ReadRev"
    /\ Node(t).rev % 2 = 0
    /\ local' = [local EXCEPT ![t].rev = Node(t).rev]
    /\ Goto(t, "ReadHighKey")
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadHighKey(t) ==
    /\ pc[t] = "ReadHighKey"
    /\ Goto(t, IF EndsBefore(local[t].node, local[t].key) THEN "ReadRight"
               ELSE IF Level(local[t].node) > 0 THEN "ReadLink" ELSE "ReadValue")
    /\ UNCHANGED <<root, gnode, call, local, todo>>

ReadRight(t) ==
    /\ pc[t] = "ReadRight"
    /\ local' = [local EXCEPT ![t].next = Node(t).nextRight]
    /\ Goto(t, "ValidateHop")
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadLink(t) ==
    /\ pc[t] = "ReadLink"
    /\ \E next \in IF Torn(local[t].node)
                   THEN {Nil} \cup {n \in DOMAIN gnode : Level(n) = Level(local[t].node) - 1}
                   ELSE LET entries == Node(t).entries
                        IN {entries[Max({k \in Present(entries) : k <= local[t].key})]} :
          local' = [local EXCEPT ![t].next = next]
    /\ Goto(t, "ValidateHop")
    /\ UNCHANGED <<root, gnode, call, todo>>

ValidateHop(t) ==
    /\ pc[t] = "ValidateHop"
    /\ LET to == IF Unchanged(t) THEN local[t].next ELSE local[t].node
       IN /\ local' = [local EXCEPT ![t].node = to, ![t].next = Unset, ![t].rev = Unset]
          /\ Goto(t, OnArrival(t, to))
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadValue(t) ==
    /\ pc[t] = "ReadValue"
    /\ \E value \in IF Torn(local[t].node) THEN Values \cup {Nil}
                    ELSE {Node(t).entries[local[t].key]} :
          local' = [local EXCEPT ![t].value = value]
    /\ Goto(t, "ValidateValue")
    /\ UNCHANGED <<root, gnode, call, todo>>

ValidateValue(t) ==
    /\ pc[t] = "ValidateValue"
    /\ IF Unchanged(t)
       THEN /\ local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.value = local[t].value]]
            /\ Goto(t, "Return")
       ELSE /\ local' = [local EXCEPT ![t].value = Unset, ![t].rev = Unset]
            /\ Goto(t, "ReadRev")
    /\ UNCHANGED <<root, gnode, call, todo>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ local' = [local EXCEPT ![t] = NoLocals]
    /\ Goto(t, "Call")
    /\ UNCHANGED <<root, gnode, todo>>

(***************************************************************************)
(* The update (Figure 6). A lock's holder is the only writer of its node,  *)
(* so its reads of that node need no steps of their own.                   *)
(***************************************************************************)

Acquire(t, n) == gnode[n].lock = Nil /\ gnode' = [gnode EXCEPT ![n].lock = t]
Release(n) == gnode' = [gnode EXCEPT ![n].lock = Nil]

\* The loop of MOVE_RIGHT.
OnceLocked(t, n) ==
    IF EndsBefore(n, local[t].key) THEN "LockRight"
    ELSE IF Level(n) = 0 THEN "ReadCurrent" ELSE "UnlockChild"

Lock(t) ==
    /\ pc[t] = "Lock"
    /\ Acquire(t, local[t].node)
    /\ Goto(t, OnceLocked(t, local[t].node))
    /\ UNCHANGED <<root, call, local, todo>>

LockRight(t) ==
    /\ pc[t] = "LockRight"
    /\ Acquire(t, Node(t).nextRight)
    /\ Goto(t, "UnlockLeft")
    /\ UNCHANGED <<root, call, local, todo>>

UnlockLeft(t) ==
    /\ pc[t] = "UnlockLeft"
    /\ Release(local[t].node)
    /\ local' = [local EXCEPT ![t].node = Node(t).nextRight]
    /\ Goto(t, OnceLocked(t, Node(t).nextRight))
    /\ UNCHANGED <<root, call, todo>>

ReadCurrent(t) ==
    /\ pc[t] = "ReadCurrent"
    /\ LET current == Node(t).entries[local[t].key]
       IN /\ local' = [local EXCEPT ![t].value = current,
                                    ![t].link = Atomic!After(call[t], current)]
          /\ Goto(t, IF Atomic!Writes(call[t], current) THEN "Write" ELSE "Unlock")
    /\ UNCHANGED <<root, gnode, call, todo>>

\* The entries of t's node, with t's write done.
Written(t) == [Node(t).entries EXCEPT ![local[t].key] = local[t].link]

\* At "Write" a thread either does this first, and so splits, or goes straight on.
MakeSibling(t) ==
    /\ pc[t] = "Write"
    /\ Node(t).entries[local[t].key] = Nil
    /\ \E low \in Present(Written(t)) \ {Min(Present(Written(t)))} :
          LET sibling == <<local[t].level, low>>
          IN /\ gnode' = sibling :> [rev |-> 0,
                                     lock |-> Nil,
                                     highKey |-> Node(t).highKey,
                                     nextRight |-> Node(t).nextRight,
                                     entries |-> [k \in Keys |-> IF k < low THEN Nil ELSE Written(t)[k]]]
                         @@ gnode
             /\ local' = [local EXCEPT ![t].sibling = sibling]
    /\ Goto(t, "BeginChange")
    /\ UNCHANGED <<root, call, todo>>

BeginChange(t) ==
    /\ pc[t] \in {"Write", "BeginChange"}
    /\ gnode' = [gnode EXCEPT ![local[t].node].rev = @ + 1]
    /\ Goto(t, "WriteEntries")
    /\ UNCHANGED <<root, call, local, todo>>

WriteEntries(t) ==
    /\ pc[t] = "WriteEntries"
    /\ gnode' = [gnode EXCEPT ![local[t].node].entries =
                    [k \in Keys |-> IF k <= EndBefore(local[t].sibling) THEN Written(t)[k] ELSE Nil]]
    /\ Goto(t, IF local[t].sibling = Unset THEN "EndChange" ELSE "WriteHighKey")
    /\ UNCHANGED <<root, call, local, todo>>

WriteHighKey(t) ==
    /\ pc[t] = "WriteHighKey"
    /\ gnode' = [gnode EXCEPT ![local[t].node].highKey = EndBefore(local[t].sibling)]
    /\ Goto(t, "WriteRight")
    /\ UNCHANGED <<root, call, local, todo>>

WriteRight(t) ==
    /\ pc[t] = "WriteRight"
    /\ gnode' = [gnode EXCEPT ![local[t].node].nextRight = local[t].sibling]
    /\ Goto(t, "EndChange")
    /\ UNCHANGED <<root, call, local, todo>>

\* A split below the root sends its thread down from the root again, with the
\* separator for its key. For now only the right link leads to the sibling.
EndChange(t) ==
    /\ pc[t] = "EndChange"
    /\ gnode' = [gnode EXCEPT ![local[t].node].rev = @ + 1]
    /\ IF local[t].sibling = Unset
       THEN Goto(t, "Unlock") /\ UNCHANGED local
       ELSE IF local[t].node = root
       THEN Goto(t, "GrowRoot") /\ UNCHANGED local
       ELSE /\ local' = [local EXCEPT ![t].key = LowKey(local[t].sibling),
                                      ![t].level = @ + 1,
                                      ![t].link = local[t].sibling,
                                      ![t].sibling = Unset,
                                      ![t].child = local[t].node]
            /\ Goto(t, "ReadRoot")
    /\ UNCHANGED <<root, call, todo>>

\* The old root is still locked, so no update reaches its sibling before this.
GrowRoot(t) ==
    /\ pc[t] = "GrowRoot"
    /\ root' = <<local[t].level + 1, 0>>
    /\ gnode' = root' :> [rev |-> 0,
                          lock |-> Nil,
                          highKey |-> MaxKey,
                          nextRight |-> Nil,
                          entries |-> [k \in Keys |-> CASE k = 0 -> local[t].node
                                                        [] k = LowKey(local[t].sibling) -> local[t].sibling
                                                        [] OTHER -> Nil]]
                @@ gnode
    /\ Goto(t, "Unlock")
    /\ UNCHANGED <<call, local, todo>>

UnlockChild(t) ==
    /\ pc[t] = "UnlockChild"
    /\ Release(local[t].child)
    /\ local' = [local EXCEPT ![t].child = Unset]
    /\ Goto(t, "Write")
    /\ UNCHANGED <<root, call, todo>>

Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ Release(local[t].node)
    /\ local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.value = local[t].value]]
    /\ Goto(t, "Return")
    /\ UNCHANGED <<root, call, todo>>

\* An action is one shared access of the Java, but for these. A lock reads before its CAS. Only the
\* lock's holder writes rev. The entries are read and written while rev tells of any overlap.
\* Lock, LockRight accesses: locked
\* BeginChange, EndChange accesses: rev
\* ReadLink, ReadValue accesses: keys, links
\* WriteEntries accesses: keys, links, live
\*
\* Whether a locked GNode is the root cannot change, whatever else happens to that field.
\* Unwatched: root in split

Step(t) ==
    \/ Call(t) \/ ReadRoot(t) \/ ReadRev(t) \/ ReadHighKey(t) \/ ReadRight(t) \/ ReadLink(t)
    \/ ValidateHop(t) \/ ReadValue(t) \/ ValidateValue(t) \/ Return(t)
    \/ Lock(t) \/ LockRight(t) \/ UnlockLeft(t) \/ ReadCurrent(t) \/ MakeSibling(t)
    \/ BeginChange(t) \/ WriteEntries(t) \/ WriteHighKey(t) \/ WriteRight(t) \/ EndChange(t)
    \/ GrowRoot(t) \/ UnlockChild(t) \/ Unlock(t)

AtRest == \A t \in Threads : pc[t] = "Call"
AllDone == AtRest /\ \A t \in Threads : todo[t] = <<>>

\* So that TLC takes any other state with no step for a deadlock.
Finished == AllDone /\ UNCHANGED vars

Next == (\E t \in Threads : Step(t)) \/ Finished

Fairness == \A t \in Threads : WF_vars(Step(t))

(***************************************************************************)
(* What must hold. A counterexample quotes the comment above its property. *)
(***************************************************************************)

Travelling == {t \in Threads : pc[t] \notin {"Call", "ReadRoot", "Return"}}
Steady == {n \in Born : gnode[n].rev % 2 = 0}

\* No thread follows a null link.
NoNullLink == \A t \in Travelling : local[t].node # Nil

\* No thread is ever right of its key or below its level, where it could not get back.
NeverPastTheKey ==
    \A t \in Travelling : /\ LowKey(local[t].node) <= local[t].key
                          /\ Level(local[t].node) >= local[t].level

\* A thread changes a node only if it holds the lock and the node owns its key.
WritesOnlyTheOwner ==
    \A t \in Threads : pc[t] \in {"Write", "BeginChange"} =>
        Node(t).lock = t /\ local[t].node = OwnerAmong(Born, local[t].level, local[t].key)

\* A node's range ends where its right sibling's begins.
RangesTile ==
    LET born == Born
    IN \A n \in Steady : /\ gnode[n].nextRight = RightOf(born, n)
                         /\ gnode[n].highKey = EndBefore(gnode[n].nextRight)

\* A node holds only keys of its range, and a separator leads to the child that begins there.
EntriesInRange ==
    \A n \in Steady :
        LET keys == Present(gnode[n].entries)
        IN /\ keys \subseteq LowKey(n)..gnode[n].highKey
           /\ Level(n) > 0 => /\ LowKey(n) \in keys
                              /\ \A k \in keys : gnode[n].entries[k] = <<Level(n) - 1, k>>

\* When no call is running, no lock is held, and each node but the root has a parent.
WholeAtRest ==
    AtRest => \A n \in DOMAIN gnode :
                 /\ gnode[n].lock = Nil
                 /\ gnode[n].rev % 2 = 0
                 /\ n = root \/ \E p \in DOMAIN gnode : Level(p) > 0 /\ gnode[p].entries[LowKey(n)] = n

\* Each call takes effect at one instant, and returns the value that its key had then.
RefinesAtomicMap == Atomic!Spec

\* If no thread that can go on is stopped for ever, every call returns.
Termination == <>AllDone
=============================================================================
