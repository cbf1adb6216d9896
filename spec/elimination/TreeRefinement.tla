--------------------------- MODULE TreeRefinement ---------------------------
(***************************************************************************)
(* The step spec as AnyAbTree.tla, which is proved for any size. The       *)
(* mapping is a function of the state: it forgets the order of children,   *)
(* and the repairs to come. Each step is one step there.                   *)
(***************************************************************************)
EXTENDS Elimination, Witness

\* The proof is for any set of nodes. These are more than a model makes.
Named(kind) == {n \in {kind} \X Keys \X Keys \X (1..8) : Low(n) <= High(n)}
AllLeaves == Named("leaf")
AllTags == Named("tagged")
AllNodes == AllLeaves \cup AllTags \cup Named("inner") \cup {Entry}
Lows == [n \in AllNodes |-> Low(n)]
Highs == [n \in AllNodes |-> High(n)]
NoEntries == [k \in Keys |-> Nil]

Or(x, otherwise) == IF x = Unset THEN otherwise ELSE x

\* A list of fewer than four nodes to lock is filled up with its first, or with a split's leaf.
Locals(t) ==
    LET l == local[t]
        locks == Or(l.locks, <<Entry, Entry, Entry, Entry>>)
        skipped == 4 - Len(locks)
        filler == IF Splitting(t) THEN l.leaf ELSE locks[1]
    IN [parent |-> Or(l.parent, Entry), grandparent |-> Or(l.grandparent, Entry), leaf |-> Or(l.leaf, Entry),
        target |-> IF SeeksNode(t) THEN Target(t) ELSE Entry,
        version |-> Or(l.version, 0), start |-> Or(l.start, 0), value |-> Or(l.value, Nil),
        settled |-> pc[t] = "Return" \/ l.repairs # Unset,
        locks |-> [i \in 1..skipped |-> filler] \o locks, taken |-> skipped + Or(l.taken, 0)]

Tree == INSTANCE AnyAbTree WITH
    Nodes <- AllNodes, Leaves <- AllLeaves, Tags <- AllTags, low <- Lows, high <- Highs,
    made     <- DOMAIN heap,
    children <- [n \in DOMAIN heap |-> IF IsLeaf(n) THEN {} ELSE Range(heap[n].children)],
    entries  <- [n \in DOMAIN heap |-> IF IsLeaf(n) THEN heap[n].entries ELSE NoEntries],
    lock     <- [n \in DOMAIN heap |-> heap[n].lock],
    marked   <- [n \in DOMAIN heap |-> heap[n].marked],
    version  <- [n \in DOMAIN heap |-> IF IsLeaf(n) THEN heap[n].version ELSE 0],
    record   <- [n \in DOMAIN heap |-> IF IsLeaf(n) THEN heap[n].record ELSE NoRecord],
    pc       <- [t \in Threads |-> IF pc[t] = "ReadChild" /\ SeeksNode(t) THEN "SeekTarget" ELSE pc[t]],
    local    <- [t \in Threads |-> Locals(t)]

\* Each step is one of the spec that is proved.
RefinesAnyAbTree == Tree!TreeSpec

(***************************************************************************)
(* The models. A race is <<n, calls, others>>: from the empty tree, t1     *)
(* puts the n lowest keys and makes one of its calls. Once it has begun    *)
(* that, t2 makes one of the others, if there are any.                     *)
(***************************************************************************)

InitWithOneOf(races) ==
    \E race \in races :
        InitWith(Holding({}), [t1 |-> [i \in 1..race[1] |-> {<<"put", i - 1, "old">>}] \o <<race[2]>>,
                               t2 |-> IF race[3] = {} THEN <<>> ELSE <<race[3]>>])

Proceed(t) == (t = "t1" \/ todo["t1"] = <<>>) /\ Step(t)

InTurn == (\E t \in Threads : Proceed(t)) \/ Finished

\* Only for its lists of actions and its witnesses of rebalancing, which need none of these variables.
Shared == INSTANCE EliminationWitnesses WITH served <- Nil, passed <- Nil, map <- Nil, answer <- Nil

Witnesses ==
    \A t \in Threads : Moves(t) =>
        /\ EveryAction(Shared!ActionsWithMerges, pc[t]) /\ Shared!AboveTheLeaves(t)
        /\ Witness("a call was eliminated", pc[t] = "ValidateRecord" /\ pc'[t] = "Return")
        /\ Witness("a read was torn", pc[t] = "ReadValue" /\ Torn(t, {"WriteSlot"}))
        /\ Witness("an update locked a marked leaf", pc[t] \in {"Lock", "TryLock"} /\ pc'[t] = "Unlock")
=============================================================================
