--------------------------- MODULE ElisionModels ----------------------------
(***************************************************************************)
(* What the models share: a way to draw the first tree, and the races that *)
(* they exist for.                                                         *)
(***************************************************************************)
EXTENDS ElisionProperties, Witness

\* A drawing is a node whose children are drawings, and not links.
Holding(keys) == Leaf({<<k, "old">> : k \in keys})

RECURSIVE LeastKey(_)
LeastKey(d) == IF IsLeaf(d) THEN Min({e[1] : e \in d.entries}) ELSE LeastKey(d.children[1])

Over(children) == Inner([i \in 1..(Len(children) - 1) |-> LeastKey(children[i + 1])], children)

\* `count` leaves of two keys each, from key `from` on.
Pairs(from, count) == [i \in 1..count |-> Holding({from + 2 * i - 2, from + 2 * i - 1})]

\* Numbers the nodes level by level.
RECURSIVE Laid(_, _)
Laid(heap, queue) ==
    IF queue = <<>> THEN heap
    ELSE LET d == Head(queue)
             taken == Len(heap) + Len(queue)
         IN IF IsLeaf(d) THEN Laid(Append(heap, d), Tail(queue))
            ELSE Laid(Append(heap, Inner(d.keys, [i \in DOMAIN d.children |-> taken + i])), Tail(queue) \o d.children)

StartWith(root, calls) == InitWith(Laid(<<>>, <<Over(<<root>>)>>), calls) /\ Watching

Get(k) == <<"get", k>>
Put(k) == <<"put", k, "new">>
Remove(k) == <<"remove", k>>

-----------------------------------------------------------------------------

Actions == {"Call", "Speculate", "FallBack", "Open", "ReadChild", "ReadLeaf", "ReadSibling", "Claim",
            "Validate", "CheckLock", "Abort", "Write", "Copy", "Link", "Release", "Return"}

Restructuring(l) ==
    LET made == Len(nodes') - Len(nodes)
        what == IF IsLeaf(nodes[At(l)]) THEN "leaves" ELSE "inner nodes"
    IN CASE l.plan = "split" /\ AtRoot(l.path) -> "the root split"
         [] l.plan = "split" /\ ~AtRoot(l.path) ->
              IF IsLeaf(nodes[At(l)]) THEN "a leaf split" ELSE "an inner node split"
         [] l.plan = "merge" /\ made = 1 -> "the root collapsed"
         [] l.plan = "merge" /\ made = 2 -> "two " \o what \o " merged into one"
         [] l.plan = "merge" /\ made = 3 -> "two " \o what \o " merged into two"

WitnessesOf(t, l) ==
    CASE pc[t] = "Abort" ->
            /\ Witness("a speculation aborted", TRUE)
            /\ Witness("two claims made each other abort",
                       l.claimed # Unset /\ \E u \in Threads \ {t} : pc[u] = "Abort" /\ local[u].claimed # Unset)
      [] pc[t] = "FallBack" -> Witness("a call fell back after two failures", l.failures = 2)
      [] pc[t] = "ReadLeaf" /\ ~l.holdsLock ->
            /\ Witness("a speculation overlapped a holder of the real lock", Holders # {})
            /\ Witness("a speculation read an inconsistent state",
                       Torn(At(l)) /\ local'[t].current \notin held[t])
            /\ Witness("a speculation read a leaf that had left the tree", At(l) \notin Below(nodes, Header))
      [] pc[t] = "CheckLock" ->
            /\ Witness("only the real lock stopped a misled speculation", t \in misled)
            /\ Witness("a call looked back", answer'[t] \notin {Pending, map[Key(t)]})
      [] pc[t] = "Copy" ->
            /\ Witness(Restructuring(l), TRUE)
            /\ Witness("the holder split or merged", l.holdsLock)
      [] pc[t] \in {"Write", "Link"} -> \A u \in Threads \ {t} :
            /\ Witness("the holder waited for a commit in flight",
                       u \in Holders /\ pc[u] = "Open" /\ local[u].next = l.claimed)
            /\ u \in Committed =>
                /\ Witness("two commits to different leaves overlapped",
                           pc[t] = "Write" /\ pc[u] = "Write" /\ Holders = {})
                /\ Witness("the holder wrote beside a commit in flight", l.holdsLock)
                /\ Witness("a claimed leaf got a new parent",
                           pc[t] = "Link" /\ pc[u] = "Write" /\ Parent(local[u]) = Parent(l))
                /\ Witness("a claimed inner node got a new parent",
                           /\ pc[t] = "Link" /\ pc[u] # "Write"
                           /\ Written(local[u]) \in Range(nodes[Parent(l)].children))
      [] OTHER -> TRUE

Witnesses == \A t \in Threads : pc'[t] # pc[t] => EveryAction(Actions, pc[t]) /\ WitnessesOf(t, local[t])
=============================================================================
