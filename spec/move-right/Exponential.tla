---------------------------- MODULE Exponential ----------------------------
(***************************************************************************)
(* The exponential tree, one action for each shared access.                *)
(* ExponentialTree.java carries the same names in its comments.            *)
(*                                                                         *)
(* A slot holds Nil or a pair that begins with a key. In a leaf the pair   *)
(* is <<key, value>>, and a dead key's value is Nil. Above, it is a child, *)
(* for a node is named <<lowKey, level>>. A search may still be in a       *)
(* vector that has been replaced, so a node keeps all that it has had.     *)
(*                                                                         *)
(* The protocol depends neither on the coins nor on the index. So any new  *)
(* key may be promoted, and a search may begin its scan at any slot.       *)
(* Each update is one call of the Java's primitive, exchange.              *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets, TLC

CONSTANTS Threads, MaxKey, Values, Nil, Pending,
          MaxLevel,  \* no key is promoted from this level
          Unset      \* the value of a local variable that is not in use

VARIABLES root,
          heap,   \* the fields of each node: lock, right, and vectors, of which the last is in use
          pc,     \* where each thread stands
          call,   \* the call that it is making, such as <<"put", 3, "a">>
          local,  \* its local variables
          todo    \* its calls to come: a sequence of sets to choose from

vars == <<root, heap, pc, call, local, todo>>

Keys == 0..MaxKey
Max(S) == CHOOSE x \in S : \A y \in S : y <= x
Min(S) == CHOOSE x \in S : \A y \in S : x <= y

\* Only for its account of what a call does to a value.
Map == INSTANCE AtomicMap WITH map <- <<>>, answer <- <<>>

KeyIn(pair) == pair[1]
Level(n) == n[2]
Vector(n) == heap[n].vectors[Len(heap[n].vectors)]
Used(v) == {i \in DOMAIN v : v[i] # Nil}
SlotsOf(v, key) == {i \in Used(v) : KeyIn(v[i]) = key}
ValueIn(v, key) == IF SlotsOf(v, key) = {} THEN Nil ELSE v[Min(SlotsOf(v, key))][2]
Owner(level, key) == <<Max({KeyIn(n) : n \in {m \in DOMAIN heap : Level(m) = level /\ KeyIn(m) <= key}}), level>>

\* A new vector for the keys from first to last. It drops the dead, and has room for one more.
Copy(v, first, last) ==
    LET kept == SelectSeq(v, LAMBDA e : e # Nil /\ e[2] # Nil /\ KeyIn(e) \in first..last)
        slots == Min({2^p : p \in {q \in 1..8 : 2^q > Len(kept)}})
    IN kept \o [i \in 1..(slots - Len(kept)) |-> Nil]

\* Locals are unset once they are dead, so that equal states look equal.
NoLocals == [level   |-> Unset,  \* the level on which the call's key is sought
             node    |-> Unset,
             vector  |-> Unset,  \* which of the node's vectors a search has read
             slot    |-> Unset,  \* the slot to be read or written next
             floor   |-> Unset,  \* the last pair that a scan has passed
             value   |-> Unset,  \* the value that was read, and will be returned
             sibling |-> Unset,  \* the new node of a split
             right   |-> Unset,  \* for ExponentialChain.tla: the link that a query has read,
             start   |-> Unset,  \* the leaf at which a floor came down,
             bound   |-> Unset]  \* and the key for which it descends again

RightOf(nodes, n) ==
    LET lows == {KeyIn(m) : m \in {m \in nodes : Level(m) = Level(n) /\ KeyIn(m) > KeyIn(n)}}
    IN IF lows = {} THEN Nil ELSE <<Min(lows), Level(n)>>

\* The start: a tree at rest, given as each node's vector.
InitWith(vectors, calls) ==
    /\ root = <<0, Max({Level(n) : n \in DOMAIN vectors})>>
    /\ heap = [n \in DOMAIN vectors |->
                  [lock |-> Nil, right |-> RightOf(DOMAIN vectors, n), vectors |-> <<vectors[n]>>]]
    /\ pc = [t \in Threads |-> "Call"]
    /\ call = [t \in Threads |-> Nil]
    /\ local = [t \in Threads |-> NoLocals]
    /\ todo = calls

(***************************************************************************)
(* Calls, and the search.                                                  *)
(***************************************************************************)

Goto(t, label) == pc' = [pc EXCEPT ![t] = label]
Key(t) == IF local[t].bound = Unset THEN Map!KeyOf(call[t]) ELSE local[t].bound
Node(t) == heap[local[t].node]
Scanned(t) == Node(t).vectors[local[t].vector]

\* The right key is the sibling's own key.
LeadsTo(right, key) == right # Nil /\ KeyIn(right) <= key

\* A descent goes on until it is on its level, where an update takes the lock.
\* A query goes on from there in ExponentialChain.tla.
ArriveAt(t, n) ==
    /\ local' = [local EXCEPT ![t].node = n, ![t].vector = Unset, ![t].slot = Unset, ![t].floor = Unset]
    /\ Goto(t, IF n = Nil \/ Level(n) > local[t].level \/ call[t][1] = "get" THEN "ReadVector"
               ELSE IF call[t][1] \in {"scan", "ceiling", "floor"} THEN "ReadLeafVector" ELSE "Lock")

Answer(t, value) == local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.value = value]] /\ Goto(t, "Return")

Call(t) ==
    /\ pc[t] = "Call"
    /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) : call' = [call EXCEPT ![t] = c]
    /\ local' = [local EXCEPT ![t].level = 0]
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ Goto(t, "ReadRoot")
    /\ UNCHANGED <<root, heap>>

ReadRoot(t) ==
    /\ pc[t] = "ReadRoot"
    /\ ArriveAt(t, root)
    /\ UNCHANGED <<root, heap, call, todo>>

ReadVector(t) ==
    /\ pc[t] = "ReadVector"
    /\ local' = [local EXCEPT ![t].vector = Len(Node(t).vectors)]
    /\ Goto(t, "ReadRight")
    /\ UNCHANGED <<root, heap, call, todo>>

ReadRight(t) ==
    /\ pc[t] = "ReadRight"
    /\ IF LeadsTo(Node(t).right, Key(t)) THEN ArriveAt(t, Node(t).right)
       ELSE Goto(t, "ReadIndex") /\ UNCHANGED local
    /\ UNCHANGED <<root, heap, call, todo>>

ReadIndex(t) ==
    /\ pc[t] = "ReadIndex"
    /\ \E slot \in DOMAIN Scanned(t) : local' = [local EXCEPT ![t].slot = slot, ![t].floor = Nil]
    /\ Goto(t, "ReadSlot")
    /\ UNCHANGED <<root, heap, call, todo>>

EndScan(t, floor) ==
    IF Level(local[t].node) > 0 THEN ArriveAt(t, floor)
    ELSE Answer(t, IF floor # Nil /\ KeyIn(floor) = Key(t) THEN floor[2] ELSE Nil)

ScanOn(t, slot, floor) == local' = [local EXCEPT ![t].slot = slot, ![t].floor = floor] /\ UNCHANGED pc

\* The leftmost nodes are named for key 0, but begin below it, at the Java's least long.
IsSought(t, pair) == KeyIn(pair) = Key(t) /\ (Key(t) > 0 \/ Level(local[t].node) = 0)

ReadSlot(t) ==
    /\ pc[t] = "ReadSlot"
    /\ LET slot == local[t].slot
           seen == Scanned(t)[slot]
       IN IF seen # Nil /\ KeyIn(seen) <= Key(t)
          THEN IF IsSought(t, seen) \/ slot = Len(Scanned(t)) THEN EndScan(t, seen)
               ELSE ScanOn(t, slot + 1, seen)
          ELSE IF local[t].floor = Nil /\ slot > 1 THEN ScanOn(t, 1, Nil)
          ELSE EndScan(t, local[t].floor)
    /\ UNCHANGED <<root, heap, call, todo>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ local' = [local EXCEPT ![t] = NoLocals]
    /\ Goto(t, "Call")
    /\ UNCHANGED <<root, heap, todo>>

(***************************************************************************)
(* The update. A lock's holder is the only writer of its node, so its      *)
(* reads of that node need no steps of their own.                          *)
(***************************************************************************)

Held(t) == Vector(local[t].node)
Store(t, slot, pair) ==
    heap' = [heap EXCEPT ![local[t].node].vectors[Len(Node(t).vectors)][slot] = pair]
Replace(t, v) == heap' = [heap EXCEPT ![local[t].node].vectors = Append(@, v)]

\* The slot is free to be written. Greater keys move into it, from the largest to the smallest.
Fill(t, v, slot, value) ==
    /\ local' = [local EXCEPT ![t].slot = slot, ![t].value = value]
    /\ Goto(t, IF slot > 1 /\ KeyIn(v[slot - 1]) > Key(t) THEN "Shift" ELSE "WriteSlot")

BeginWrite(t, v, value) ==
    IF SlotsOf(v, Key(t)) # {} THEN Fill(t, v, Min(SlotsOf(v, Key(t))), value)
    ELSE IF Used(v) # DOMAIN v THEN Fill(t, v, Cardinality(Used(v)) + 1, value)
    ELSE Goto(t, "Grow") /\ local' = [local EXCEPT ![t].value = value]

Lock(t) ==
    /\ pc[t] = "Lock"
    /\ Node(t).lock = Nil
    /\ heap' = [heap EXCEPT ![local[t].node].lock = t]
    /\ IF LeadsTo(Node(t).right, Key(t)) THEN Goto(t, "UnlockLeft") /\ UNCHANGED local
       ELSE IF local[t].level = 0 THEN Goto(t, "ReadCurrent") /\ UNCHANGED local
       ELSE BeginWrite(t, Held(t), local[t].value)
    /\ UNCHANGED <<root, call, todo>>

UnlockLeft(t) ==
    /\ pc[t] = "UnlockLeft"
    /\ heap' = [heap EXCEPT ![local[t].node].lock = Nil]
    /\ ArriveAt(t, Node(t).right)
    /\ UNCHANGED <<root, call, todo>>

ReadCurrent(t) ==
    /\ pc[t] = "ReadCurrent"
    /\ LET current == ValueIn(Held(t), Key(t))
       IN IF Map!Writes(call[t], current) THEN BeginWrite(t, Held(t), current)
          ELSE Goto(t, "Unlock") /\ local' = [local EXCEPT ![t].value = current]
    /\ UNCHANGED <<root, heap, call, todo>>

Grow(t) ==
    /\ pc[t] = "Grow"
    /\ LET roomier == Copy(Held(t), 0, MaxKey)
       IN Replace(t, roomier) /\ BeginWrite(t, roomier, local[t].value)
    /\ UNCHANGED <<root, call, todo>>

Shift(t) ==
    /\ pc[t] = "Shift"
    /\ Store(t, local[t].slot, Held(t)[local[t].slot - 1])
    /\ Fill(t, Held(t), local[t].slot - 1, local[t].value)
    /\ UNCHANGED <<root, call, todo>>

MayPromote(t) == /\ SlotsOf(Held(t), Key(t)) = {}
                 /\ Key(t) # KeyIn(local[t].node)
                 /\ local[t].level < MaxLevel

WriteSlot(t) ==
    /\ pc[t] = "WriteSlot"
    /\ Store(t, local[t].slot, <<Key(t), IF local[t].level = 0 THEN Map!After(call[t], local[t].value)
                                         ELSE local[t].level - 1>>)
    /\ local' = [local EXCEPT ![t].slot = Unset]
    /\ \/ Goto(t, "Unlock")
       \/ MayPromote(t) /\ Goto(t, IF local[t].node = root THEN "GrowRoot" ELSE "WriteRight")
    /\ UNCHANGED <<root, call, todo>>

\* The new root has one child, until the promoted key reaches it in the ordinary way.
GrowRoot(t) ==
    /\ pc[t] = "GrowRoot"
    /\ root' = <<0, local[t].level + 1>>
    /\ heap' = root' :> [lock |-> Nil, right |-> Nil, vectors |-> << <<local[t].node, Nil>> >>] @@ heap
    /\ Goto(t, "WriteRight")
    /\ UNCHANGED <<call, local, todo>>

\* The split. The sibling was built beforehand, where no other thread could reach it.
WriteRight(t) ==
    /\ pc[t] = "WriteRight"
    /\ LET sibling == <<Key(t), local[t].level>>
       IN /\ heap' = sibling :> [lock |-> Nil, right |-> Node(t).right,
                                 vectors |-> <<Copy(Held(t), Key(t), MaxKey)>>]
                     @@ [heap EXCEPT ![local[t].node].right = sibling]
          /\ local' = [local EXCEPT ![t].sibling = sibling]
    /\ Goto(t, "Truncate")
    /\ UNCHANGED <<root, call, todo>>

Truncate(t) ==
    /\ pc[t] = "Truncate"
    /\ Replace(t, Copy(Held(t), 0, Key(t) - 1))
    /\ Goto(t, "Unlock")
    /\ UNCHANGED <<root, call, local, todo>>

\* After a split the thread comes down from the root again, to the level above, with no lock.
Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ heap' = [heap EXCEPT ![local[t].node].lock = Nil]
    /\ IF local[t].sibling = Unset THEN Answer(t, local[t].value)
       ELSE /\ local' = [local EXCEPT ![t].level = @ + 1, ![t].node = Unset, ![t].sibling = Unset]
            /\ Goto(t, "ReadRoot")
    /\ UNCHANGED <<root, call, todo>>

\* An action is one shared access of the Java, but for these. A lock reads before its CAS.
\* Lock accesses: locked
\*
\* A search may begin at any slot, so it does not matter what it sees of a write to the index.
\* ReadIndex accesses: index
\* Unwatched: index in fill, index in replaceVector
\*
\* Whether a locked node is the root cannot change. No call reads the counts of restructurings.
\* Unwatched: root in split, counts in add

Step(t) ==
    \/ Call(t) \/ ReadRoot(t) \/ ReadVector(t) \/ ReadRight(t) \/ ReadIndex(t) \/ ReadSlot(t)
    \/ Return(t) \/ Lock(t) \/ UnlockLeft(t) \/ ReadCurrent(t) \/ Grow(t) \/ Shift(t)
    \/ WriteSlot(t) \/ GrowRoot(t) \/ WriteRight(t) \/ Truncate(t) \/ Unlock(t)

AtRest == \A t \in Threads : pc[t] = "Call"
AllDone == AtRest /\ \A t \in Threads : todo[t] = <<>>

(***************************************************************************)
(* What must hold. A counterexample quotes the comment above its property. *)
(***************************************************************************)

Travelling == {t \in Threads : pc[t] \notin {"Call", "ReadRoot", "Return"}}

\* A scan of an inner node always finds a child.
NoNullLink == \A t \in Travelling : local[t].node # Nil

\* No thread is ever right of its key or below its level, where it could not get back.
NeverPastTheKey ==
    \A t \in Travelling : KeyIn(local[t].node) <= Key(t) /\ Level(local[t].node) >= local[t].level

\* A thread changes a node only if it holds the lock and the node owns its key.
WritesOnlyTheOwner ==
    \A t \in Threads : pc[t] \in {"Grow", "Shift", "WriteSlot", "WriteRight"} =>
        Node(t).lock = t /\ local[t].node = Owner(local[t].level, Key(t))

\* A thread that waits for a lock holds none, and any other holds at most that of its node.
OneLockAtATime ==
    \A n \in DOMAIN heap : LET t == heap[n].lock IN t # Nil => local[t].node = n /\ pc[t] # "Lock"

\* A node's range ends where its right sibling's begins, and the root has no sibling.
RangesTile == heap[root].right = Nil /\ \A n \in DOMAIN heap : heap[n].right = RightOf(DOMAIN heap, n)

\* A vector is in order and filled from the left. Only a shift puts one pair in two slots.
VectorsInOrder ==
    \A n \in DOMAIN heap :
        LET v == Vector(n)
        IN \A i \in Used(v) \ {1} :
               /\ v[i - 1] # Nil
               /\ KeyIn(v[i - 1]) < KeyIn(v[i]) \/ (heap[n].lock # Nil /\ v[i - 1] = v[i])

\* When no call is running, each node holds only keys that it owns, and has a parent or is the root.
WholeAtRest ==
    AtRest => \A n \in DOMAIN heap :
                 /\ \A i \in Used(Vector(n)) : Owner(Level(n), KeyIn(Vector(n)[i])) = n
                 /\ n = root \/ ValueIn(Vector(Owner(Level(n) + 1, KeyIn(n))), KeyIn(n)) = Level(n)
=============================================================================
