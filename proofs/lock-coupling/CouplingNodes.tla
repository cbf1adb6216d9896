---------------------------- MODULE CouplingNodes ---------------------------
(***************************************************************************)
(* The state of the spec that is proved, and what its steps write. It is   *)
(* that of O2Nodes.tla and O2Changes.tla, with named locals for sequences, *)
(* and a function for a leaf's entries. Nothing here is a ghost.           *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Threads,
          Nodes,   \* all that there can ever be
          Leaves,  \* those of them that are leaves
          Header,
          MaxKey, Values,
          Nil, Pending

VARIABLES made,     \* the nodes that there are so far
          leaves,   \* each leaf's range, from low to high, and its entries: a value or Nil for each key
          routers,  \* each router's key and children. Keys below its own go left.
          mode,     \* each node's lock: Nil, "w" or "x"
          readers,  \* the threads that have r-locked each node
          pc,
          search,   \* the locals of a search
          window,   \* the locals of an update or a repair
          call,     \* each thread's call, or Nil if it is idle or repairs
          result    \* what that call will return, or Pending

tree == <<made, leaves, routers>>
locks == <<mode, readers>>
calls == <<call, result>>
vars == <<made, leaves, routers, mode, readers, pc, search, window, call, result>>

Keys == 0..MaxKey

\* Only for the calls, and what each does to its key.
Atomic == INSTANCE AtomicMap WITH map <- Nil, answer <- result

(* Nodes. One that leaves the tree stays here, for a thread may still come to it. *)

IsLeaf(n) == n \in Leaves
MadeLeaves == made \cap Leaves
Root == routers[Header].right
Child(n, onRight) == IF onRight THEN routers[n].right ELSE routers[n].left
ChildFor(n, key) == Child(n, key >= routers[n].key)
Children(n) == IF IsLeaf(n) THEN {} ELSE {routers[n].left, routers[n].right} \ {Nil}
Covers(n, key) == leaves[n].low <= key /\ key <= leaves[n].high
NoEntries == [k \in Keys |-> Nil]

\* The fields of a leaf that is not yet made or has been merged away, and of a router that is not made.
NoLeaf == [low |-> MaxKey + 1, high |-> -1, entries |-> NoEntries]
NoRouter == [key |-> 0, left |-> Nil, right |-> Nil]

(* Threads. *)

Key(t) == Atomic!KeyOf(call[t])

NoSearch ==
    [next   |-> Nil,    \* the node to lock next
     node   |-> Nil,    \* where it stands
     behind |-> Nil,    \* the node that it is about to unlock
     byLink |-> FALSE]  \* TRUE if it did not come from the header

\* The first four are a path: the end of an update's, or the nodes that a repair is about to rotate.
NoWindow ==
    [node |-> Nil, parent |-> Nil, grandparent |-> Nil, ancestor |-> Nil,
     taken     |-> {},     \* an update's other w-locks, or all those of a repair
     exclusive |-> {},     \* the nodes whose upgrade is complete
     next      |-> Nil,    \* the node to lock or to upgrade next
     aim       |-> Nil,    \* what to do, once that is known. A repair's is "mend" from the start.
     onRight   |-> FALSE,  \* whether a refill's leaf is the right child
     neighbour |-> Nil,    \* how far that refill has come, on its way to the sibling's nearest leaf
     holder    |-> Nil,    \* the parent of that node
     fresh     |-> Nil]    \* the leaf that a split has made

Path(w) == {w.node, w.parent, w.grandparent, w.ancestor} \ {Nil}
Held(t) == Path(window[t]) \cup window[t].taken

OnRight(w) == routers[w.parent].right = w.node

\* For a refill: its leaf's sibling, and its two leaves in the order of their keys.
Sibling(w) == Child(w.parent, ~w.onRight)
Left(w) == IF w.onRight THEN w.neighbour ELSE w.node
Right(w) == IF w.onRight THEN w.node ELSE w.neighbour

(* What a Write stores. *)

\* Leaf.store
Stored(t) == [leaves[window[t].node].entries EXCEPT ![Key(t)] = Atomic!After(call[t], @)]

\* The same, with the neighbour's entries.
Pooled(t) ==
    [k \in Keys |-> IF Stored(t)[k] # Nil THEN Stored(t)[k] ELSE leaves[window[t].neighbour].entries[k]]

\* Leaf.shareWith and Leaves.separate, in any way that gives each leaf an entry.
Share(left, right, low, high, entries) ==
    \E below, border \in Keys :
        /\ below < border /\ entries[below] # Nil /\ entries[border] # Nil
        /\ leaves' = [leaves EXCEPT
              ![left] = [low |-> low, high |-> border - 1,
                         entries |-> [k \in Keys |-> IF k < border THEN entries[k] ELSE Nil]],
              ![right] = [low |-> border, high |-> high,
                          entries |-> [k \in Keys |-> IF k < border THEN Nil ELSE entries[k]]]]

\* Leaves.merge
Merge(left, right, entries) ==
    leaves' = [leaves EXCEPT ![left] = [low |-> @.low, high |-> leaves[right].high, entries |-> entries],
                             ![right] = NoLeaf]

(* What a Link or a Rotate stores. *)

\* Inner.replace
Replaced(n, old, new) ==
    [key |-> routers[n].key,
     left |-> IF routers[n].left = old THEN new ELSE routers[n].left,
     right |-> IF routers[n].left = old THEN routers[n].right ELSE new]

\* A new router takes the place of the leaf that has split.
Forked(w, router) ==
    [routers EXCEPT ![router] = [key |-> leaves[w.fresh].low, left |-> w.node, right |-> w.fresh],
                    ![w.parent] = Replaced(w.parent, w.node, router)]

\* The merged leaf takes the neighbour's place, and the sibling takes the parent's.
Heir(w) == IF w.holder = w.parent THEN Left(w) ELSE Sibling(w)
Merged(w) ==
    [routers EXCEPT ![w.holder] = Replaced(w.holder, w.neighbour, Left(w)),
                    ![w.grandparent] = Replaced(w.grandparent, w.parent, Heir(w))]

\* Balancing.rotate: the node rises above its parent, which gets the subtree between the two.
Between(w) == Child(w.node, ~OnRight(w))
Rotated(w) ==
    [routers EXCEPT ![w.parent] = Replaced(w.parent, w.node, Between(w)),
                    ![w.node] = Replaced(w.node, Between(w), w.parent),
                    ![w.grandparent] = Replaced(w.grandparent, w.parent, w.node)]
=============================================================================
