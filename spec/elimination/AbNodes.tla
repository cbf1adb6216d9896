------------------------------ MODULE AbNodes ------------------------------
(***************************************************************************)
(* The state of the OCC-ABtree and the Elim-ABtree. Elimination.tla puts   *)
(* the steps together.                                                     *)
(*                                                                         *)
(* A node is named <<kind, low, high, copy>>. It has the keys low..high    *)
(* for all its life, and copy tells apart the nodes that agree in the      *)
(* rest. So an inner node needs no routing keys: its children's names say  *)
(* where each begins. A leaf's slots are one function from keys to values. *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets, TLC

CONSTANTS Threads, MaxKey, Values, Nil, Pending,
          Unset,      \* the value of a local variable that is not in use
          A, B,       \* the paper's MIN_SIZE and MAX_SIZE
          Eliminates  \* TRUE for the Elim-ABtree

VARIABLES heap,   \* the fields of each node that has ever been linked
          pc,     \* the action that each thread takes next
          call,   \* the call that it is making, such as <<"put", 3, "a">>
          local,  \* its local variables
          todo    \* its calls to come: a sequence of sets to choose from

vars == <<heap, pc, call, local, todo>>

Keys == 0..MaxKey
Range(s) == {s[i] : i \in DOMAIN s}
Last(s) == s[Len(s)]

Entry == <<"entry", 0, MaxKey, 1>>
IsLeaf(n) == n[1] = "leaf"
IsTagged(n) == n[1] = "tagged"
Low(n) == n[2]
High(n) == n[3]
IsRoot(n) == Low(n) = 0 /\ High(n) = MaxKey

Present(entries) == {k \in Keys : entries[k] # Nil}
SizeOf(n, fields) == IF IsLeaf(n) THEN Cardinality(Present(fields.entries)) ELSE Len(fields.children)
Size(n) == SizeOf(n, heap[n])
Broken(n, fields) == IsTagged(n) \/ (SizeOf(n, fields) < A /\ ~IsRoot(n))
NeedsRepair(n) == Broken(n, heap[n])

IndexOf(n, key) ==
    LET children == heap[n].children
    IN CHOOSE i \in DOMAIN children : key <= High(children[i]) /\ Low(children[i]) <= key
ChildFor(n, key) == heap[n].children[IndexOf(n, key)]

RECURSIVE Subtree(_)
Subtree(n) == {n} \cup IF IsLeaf(n) THEN {} ELSE UNION {Subtree(c) : c \in Range(heap[n].children)}

\* The leaf that has a key now. Under a prime, TLC would take exponential time over an operator.
Owner(key) ==
    LET under[n \in DOMAIN heap] == IF IsLeaf(n) THEN n ELSE under[ChildFor(n, key)] IN under[Entry]

(***************************************************************************)
(* New nodes. Each is a record of its name and its fields.                 *)
(***************************************************************************)

\* Its version is below all of the leaf's, so no call can use it.
NoRecord == [key |-> 0, version |-> -1, overwrote |-> FALSE, removed |-> Nil]

LeafFields(entries, low, high) ==
    [lock |-> Nil, marked |-> FALSE, version |-> 0, record |-> NoRecord,
     entries |-> [k \in Keys |-> IF k \in low..high THEN entries[k] ELSE Nil]]
InnerFields(children) == [lock |-> Nil, marked |-> FALSE, children |-> children]

FreshName(kind, low, high, others) ==
    <<kind, low, high,
      1 + Cardinality({n \in DOMAIN heap \cup others : n[1] = kind /\ Low(n) = low /\ High(n) = high})>>

NewLeaf(entries, low, high) ==
    [name |-> FreshName("leaf", low, high, {}), fields |-> LeafFields(entries, low, high)]
NewInner(kind, children) ==
    [name |-> FreshName(kind, Low(children[1]), High(Last(children)), Range(children)),
     fields |-> InnerFields(children)]

Names(new) == [i \in 1..Len(new) |-> new[i].name] \o <<>>

(***************************************************************************)
(* Threads. Locals are unset once they are dead, so that equal states look *)
(* equal.                                                                  *)
(***************************************************************************)

NoLocals == [parent      |-> Unset,  \* the inner node where a search stands
             grandparent |-> Unset,  \* the one before that, in a search for a node
             leaf        |-> Unset,  \* where the search for the call's key ended
             version     |-> Unset,  \* the version against which a read is validated
             start       |-> Unset,  \* the version on entering lockOrElim
             value       |-> Unset,  \* the value that was read, and will be returned
             locks       |-> Unset,  \* the nodes that a rebalancing step locks, in order
             taken       |-> Unset,  \* how many of them it has
             repairs     |-> Unset]  \* once the answer is settled: the nodes to repair

Goto(t, label, locals) == pc' = [pc EXCEPT ![t] = label] /\ local' = [local EXCEPT ![t] = locals]

Key(t) == call[t][2]
Leaf(t) == heap[local[t].leaf]

\* Whether a call that finds `current` stores anything. The same value may be stored again.
Writes(c, current) ==
    CASE c[1] = "get"         -> FALSE
      [] c[1] = "put"         -> TRUE
      [] c[1] = "putIfAbsent" -> current = Nil
      [] c[1] = "remove"      -> current # Nil
      [] OTHER                -> current = c[3]

\* What it then stores.
Stored(c) == IF c[1] \in {"remove", "removeIf"} THEN Nil ELSE Last(c)

Search(t, locals) == Goto(t, "ReadChild", [locals EXCEPT !.parent = Entry])
SearchForNode(t, locals) == Search(t, [locals EXCEPT !.grandparent = Entry])

\* Goes on to the first of these repairs, or returns if there is none.
Repair(t, value, repairs) ==
    IF repairs = <<>> THEN Goto(t, "Return", [NoLocals EXCEPT !.value = value])
    ELSE SearchForNode(t, [NoLocals EXCEPT !.value = value, !.repairs = repairs])

(***************************************************************************)
(* The start of a model. A shape is Holding({keys}) or Over(<<shapes>>),   *)
(* and each key has the value "old".                                       *)
(***************************************************************************)

Holding(keys) == [keys |-> keys]
Over(shapes) == [over |-> shapes]

RECURSIVE Least(_), Built(_, _, _)
Least(shape) ==
    IF "keys" \in DOMAIN shape THEN CHOOSE k \in shape.keys : \A j \in shape.keys : k <= j
    ELSE Least(shape.over[1])

NameFor(shape, low, high) == <<IF "keys" \in DOMAIN shape THEN "leaf" ELSE "inner", low, high, 1>>

Built(shape, low, high) ==
    IF "keys" \in DOMAIN shape
    THEN NameFor(shape, low, high)
         :> LeafFields([k \in Keys |-> IF k \in shape.keys THEN "old" ELSE Nil], low, high)
    ELSE LET parts == shape.over
             From(i) == IF i = 1 THEN low ELSE Least(parts[i])
             To(i) == IF i = Len(parts) THEN high ELSE From(i + 1) - 1
             below[i \in DOMAIN parts] ==
                 Built(parts[i], From(i), To(i)) @@ IF i = 1 THEN <<>> ELSE below[i - 1]
         IN NameFor(shape, low, high)
            :> InnerFields([i \in DOMAIN parts |-> NameFor(parts[i], From(i), To(i))] \o <<>>)
            @@ below[Len(parts)]

Idle(calls) == /\ pc = [t \in Threads |-> "Call"]
               /\ call = [t \in Threads |-> Nil]
               /\ local = [t \in Threads |-> NoLocals]
               /\ todo = calls

InitWith(shape, calls) ==
    /\ heap = Entry :> InnerFields(<<NameFor(shape, 0, MaxKey)>>) @@ Built(shape, 0, MaxKey)
    /\ Idle(calls)
=============================================================================
