------------------------------ MODULE BtNodes -------------------------------
(***************************************************************************)
(* The nodes of a BT-tree as values, and the arithmetic of Balancing.java. *)
(* Nothing here is concurrent. A heap is a sequence of nodes, and a link   *)
(* is a place in it.                                                       *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets

CONSTANTS Capacity,   \* the Java's least is 6
          Nil         \* the value of an absent key

Small == 2
Header == 1

Last(s) == s[Len(s)]
Range(s) == {s[i] : i \in DOMAIN s}
Min(set) == CHOOSE x \in set : \A y \in set : x <= y

\* An entry is <<key, value>>. A leaf has no order, so which slot holds it does not matter.
Leaf(entries) == [entries |-> entries]
Inner(keys, children) == [keys |-> keys, children |-> children]

IsLeaf(node) == "entries" \in DOMAIN node
Size(node) == IF IsLeaf(node) THEN Cardinality(node.entries) ELSE Len(node.children)

IndexOf(inner, key) == 1 + Cardinality({i \in DOMAIN inner.keys : inner.keys[i] <= key})
ChildFor(inner, key) == inner.children[IndexOf(inner, key)]

\* A node merges with its right sibling, unless it is the last child.
FirstOfPair(inner, key) == Min({IndexOf(inner, key), Size(inner) - 1})
SiblingFor(inner, key) ==
    LET first == FirstOfPair(inner, key)
    IN inner.children[IF IndexOf(inner, key) = first THEN first + 1 ELSE first]

ValueIn(leaf, key) ==
    LET found == {e \in leaf.entries : e[1] = key} IN IF found = {} THEN Nil ELSE (CHOOSE e \in found : TRUE)[2]

Stored(leaf, key, value) ==
    Leaf({e \in leaf.entries : e[1] # key} \cup IF value = Nil THEN {} ELSE {<<key, value>>})

RECURSIVE PathFrom(_, _, _), Below(_, _)
PathFrom(heap, n, key) ==
    IF IsLeaf(heap[n]) THEN <<n>> ELSE <<n>> \o PathFrom(heap, ChildFor(heap[n], key), key)
Below(heap, n) ==
    IF IsLeaf(heap[n]) THEN {n} ELSE {n} \cup UNION {Below(heap, c) : c \in Range(heap[n].children)}

-----------------------------------------------------------------------------
\* A group is the one or two nodes that a split or a merge makes, and the key between them.

Whole(node) == [parts |-> <<node>>, keys |-> <<>>]

Halves(node) ==
    LET share == (Size(node) + 1) \div 2
    IN IF IsLeaf(node)
       THEN LET low == {e \in node.entries : Cardinality({f \in node.entries : f[1] < e[1]}) < share}
                high == node.entries \ low
            IN [parts |-> <<Leaf(low), Leaf(high)>>, keys |-> <<Min({e[1] : e \in high})>>]
       ELSE [parts |-> <<Inner(SubSeq(node.keys, 1, share - 1), SubSeq(node.children, 1, share)),
                         Inner(SubSeq(node.keys, share + 1, Size(node) - 1),
                               SubSeq(node.children, share + 1, Size(node)))>>,
             keys  |-> <<node.keys[share]>>]

Joined(left, separator, right) ==
    IF IsLeaf(left) THEN Leaf(left.entries \cup right.entries)
    ELSE Inner(left.keys \o <<separator>> \o right.keys, left.children \o right.children)

\* The group's parent, once its parts have been added to the heap.
Above(heap, group) == Inner(group.keys, [i \in DOMAIN group.parts |-> Len(heap) + i])

\* A copy of the node, with the other's children in place of `count` of its own.
With(inner, index, count, other) ==
    Inner(SubSeq(inner.keys, 1, index - 1) \o other.keys \o SubSeq(inner.keys, index + count - 1, Size(inner) - 1),
          SubSeq(inner.children, 1, index - 1) \o other.children \o SubSeq(inner.children, index + count, Size(inner)))

\* These two give the nodes to add to the heap. The last is the one to link.
Split(heap, parent, n, key) ==
    LET group == Halves(heap[n])
    IN Append(group.parts, IF parent = Header THEN Above(heap, group)
                           ELSE With(heap[parent], IndexOf(heap[parent], key), 1, Above(heap, group)))

Merged(heap, parent, key) ==
    LET p == heap[parent]
        first == FirstOfPair(p, key)
        all == Joined(heap[p.children[first]], p.keys[first], heap[p.children[first + 1]])
        intoOne == 3 * Size(all) <= 2 * (Capacity + 2)
        group == IF intoOne THEN Whole(all) ELSE Halves(all)
    IN IF intoOne /\ Size(p) = 2 THEN group.parts
       ELSE Append(group.parts, With(p, first, 2, Above(heap, group)))
=============================================================================
