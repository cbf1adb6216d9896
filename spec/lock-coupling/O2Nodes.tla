------------------------------- MODULE O2Nodes ------------------------------
(***************************************************************************)
(* The state of an O2-tree and of its threads, and how to read it. Weights *)
(* are left out, since they only decide where to rotate. So are the links  *)
(* between leaves: a scan may come to any leaf.                            *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets, TLC

CONSTANTS Threads,
          Scanners,  \* the threads whose gets stand for a scan's step to its next leaf
          MaxKey, Values,
          Order,     \* the most entries in a leaf
          Nil, Pending, Unset

VARIABLES leaves,    \* each leaf's range, from low to high, and its entries <<key, value>>
          routers,   \* each router's key and children. Keys below its own go left.
          mode,      \* each node's lock: Nil, "w" or "x"
          readers,   \* the threads that have r-locked each node
          pc, local,
          call, answer,  \* as in AtomicMap.tla
          todo       \* each thread's calls to come, as a sequence of sets to choose from

tree == <<leaves, routers>>
locks == <<mode, readers>>
calls == <<call, answer, todo>>
vars == <<leaves, routers, mode, readers, pc, local, call, answer, todo>>

Keys == 0..MaxKey
Minimum == (Order + 1) \div 2

Range(s) == {s[i] : i \in DOMAIN s}
Last(s) == s[Len(s)]
Front(s) == SubSeq(s, 1, Len(s) - 1)
Least(numbers) == CHOOSE a \in numbers : \A b \in numbers : a <= b

(* Nodes. One that leaves the tree stays here, for a thread may still come to it. *)

Header == "header"
Root == routers[Header].right
IsLeaf(n) == n \in DOMAIN leaves
Child(n, onRight) == IF onRight THEN routers[n].right ELSE routers[n].left
ChildFor(n, key) == Child(n, key >= routers[n].key)
Children(n) == IF IsLeaf(n) THEN {} ELSE {routers[n].left, routers[n].right} \ {Nil}

\* Inner.replace
Replaced(n, old, new) ==
    n :> IF routers[n].left = old THEN [routers[n] EXCEPT !.left = new]
         ELSE [routers[n] EXCEPT !.right = new]

RECURSIVE Subtree(_), PathFrom(_, _)
Subtree(n) == {n} \cup UNION {Subtree(c) : c \in Children(n)}
PathFrom(n, key) == IF IsLeaf(n) THEN {n} ELSE {n} \cup PathFrom(ChildFor(n, key), key)

Size(n) == Cardinality(leaves[n].entries)
Covers(n, key) == leaves[n].low <= key /\ key <= leaves[n].high
KeysOf(entries) == {e[1] : e \in entries}
ValueIn(n, key) ==
    IF \E e \in leaves[n].entries : e[1] = key THEN (CHOOSE e \in leaves[n].entries : e[1] = key)[2]
    ELSE Nil

(* The atomic map that the tree stands for. *)

Owner(key) == CHOOSE n \in DOMAIN leaves : Covers(n, key)
Atomic == INSTANCE AtomicMap WITH map <- [key \in Keys |-> ValueIn(Owner(key), key)]

(* Threads. *)

NoLocals ==
    [next      |-> Unset,  \* the node to lock next
     node      |-> Unset,  \* where a search stands
     behind    |-> Unset,  \* the node that it is about to unlock
     byLink    |-> Unset,  \* TRUE if it did not come from the header
     path      |-> <<>>,   \* the window: the last few nodes of the path, w-locked
     taken     |-> <<>>,   \* the nodes beside the path that are w-locked too
     aim       |-> Unset,  \* what to do at the end of the path, once that is known
     upgrades  |-> <<>>,   \* the nodes to upgrade next, in order
     exclusive |-> {},     \* those whose upgrade is complete
     fresh     |-> Unset,  \* the leaf that a split has made
     rotations |-> <<>>]   \* each is <<holder, top, child>>: the child rises above the top

Key(t) == call[t][2]
Held(t) == Range(local[t].path) \cup Range(local[t].taken)
Above(t, levels) == local[t].path[Len(local[t].path) - levels]

Goto(t, action, locals) == pc' = [pc EXCEPT ![t] = action] /\ local' = [local EXCEPT ![t] = locals]

\* One step of the rebalancer, on any path. It stands in `todo` like a call.
Repair == <<"repair">>

(* The first state. A model draws its tree with Holding and Over. *)

Holding(keys) == [keys |-> keys]
Over(left, right) == [left |-> left, right |-> right]
IsHolding(shape) == "keys" \in DOMAIN shape

RECURSIVE FirstKey(_), LeavesOf(_, _, _), RoutersOf(_)
FirstKey(shape) == IF IsHolding(shape) THEN Least(shape.keys) ELSE FirstKey(shape.left)

NameOf(shape) == IF IsHolding(shape) THEN "leaf" \o ToString(FirstKey(shape))
                 ELSE "router" \o ToString(FirstKey(shape.right))

LeavesOf(shape, low, high) ==
    IF IsHolding(shape)
    THEN NameOf(shape) :> [low |-> low, high |-> high, entries |-> shape.keys \X {"old"}]
    ELSE LET key == FirstKey(shape.right)
         IN LeavesOf(shape.left, low, key - 1) @@ LeavesOf(shape.right, key, high)

RoutersOf(shape) ==
    IF IsHolding(shape) THEN <<>>
    ELSE NameOf(shape) :> [key |-> FirstKey(shape.right), left |-> NameOf(shape.left), right |-> NameOf(shape.right)]
         @@ RoutersOf(shape.left) @@ RoutersOf(shape.right)

AtRestWith(plans) ==
    /\ mode = [n \in DOMAIN leaves \cup DOMAIN routers |-> Nil]
    /\ readers = [n \in DOMAIN mode |-> {}]
    /\ pc = [t \in Threads |-> "Call"]
    /\ local = [t \in Threads |-> NoLocals]
    /\ call = [t \in Threads |-> Nil]
    /\ answer = [t \in Threads |-> Pending]
    /\ todo = plans

InitWith(shape, plans) ==
    /\ leaves = LeavesOf(shape, 0, MaxKey)
    /\ routers = Header :> [key |-> 0, left |-> Nil, right |-> NameOf(shape)] @@ RoutersOf(shape)
    /\ AtRestWith(plans)
=============================================================================
