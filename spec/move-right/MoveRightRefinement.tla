------------------------ MODULE MoveRightRefinement ------------------------
(***************************************************************************)
(* The step spec as the protocol that Z3 proves correct. The protocol's    *)
(* nodes are the leaves, named by their low keys, and everything above     *)
(* them is its "index". An update is the protocol's Apply at BeginChange,  *)
(* and a leaf's split is its Split at EndChange: until then the mapping    *)
(* shows the leaf and its sibling as one node.                             *)
(***************************************************************************)
EXTENDS MoveRight

Leaf(k) == <<0, k>>
Name(n) == IF n = Nil THEN Nil ELSE LowKey(n)

Splitting == {t \in Threads : local[t].sibling # Unset /\ pc[t] \in Changing \cup {"BeginChange"}}
Linked == {LowKey(n) : n \in {m \in DOMAIN gnode : Level(m) = 0} \ {local[t].sibling : t \in Splitting}}

\* The node whose high key and right link are the leaf's own from before any split under way.
Edge(k) == IF \E t \in Splitting : local[t].node = Leaf(k)
           THEN gnode[local[CHOOSE t \in Splitting : local[t].node = Leaf(k)].sibling]
           ELSE gnode[Leaf(k)]

Store(k) ==
    IF \E t \in Threads : Committed(t) /\ local[t].node = Leaf(k)
    THEN LET t == CHOOSE t \in Threads : Committed(t) /\ local[t].node = Leaf(k)
         IN [j \in Keys |-> IF j <= EndBefore(local[t].sibling) THEN Written(t)[j]
                            ELSE gnode[local[t].sibling].entries[j]]
    ELSE gnode[Leaf(k)].entries

At(t) == IF t \in Travelling /\ Level(local[t].node) = 0 /\ Answers[t] = Pending
         THEN LowKey(local[t].node) ELSE Nil

Protocol == INSTANCE MoveRightProtocol WITH
    Nodes  <- Keys,
    Calls  <- Atomic!Calls,
    Values <- Values \cup {Nil},
    Absent <- Nil,
    KeyOf  <- [c \in Atomic!Calls |-> Atomic!KeyOf(c)],
    After  <- [c \in Atomic!Calls |-> [v \in Values \cup {Nil} |-> Atomic!After(c, v)]],
    linked <- Linked,
    low    <- [k \in Keys |-> k],
    high   <- LET in == Linked IN [k \in Keys |-> IF k \in in THEN Edge(k).highKey ELSE k],
    right  <- LET in == Linked IN [k \in Keys |-> IF k \in in THEN Name(Edge(k).nextRight) ELSE Nil],
    store  <- LET in == Linked IN [k \in Keys |-> IF k \in in THEN Store(k) ELSE [j \in Keys |-> Nil]],
    at     <- [t \in Threads |-> At(t)],
    result <- Answers,
    answer <- Answers,
    map    <- Contents

\* Each step is one of the protocol's, or changes nothing that the protocol sees.
RefinesMoveRightProtocol == Protocol!Spec
=============================================================================
