-------------------------- MODULE AbReplacingSteps --------------------------
(***************************************************************************)
(* The steps of Rebalancing.java, NodeFile.java and FileInternal.java. New *)
(* nodes begin as drafts. These are written and flushed, children first,   *)
(* and the last is then linked by link-and-persist.                        *)
(***************************************************************************)
EXTENDS AbLeafSteps

Draft(block, low, words, children) == [block |-> block, low |-> low, words |-> words, children |-> children]

Fresh(n) == CHOOSE b \in FreeBlocks : Cardinality({c \in FreeBlocks : c <= b}) = n

Sorted(pairs) == SortSeq(pairs, LAMBDA p, q : p[1] < q[1])
Half(pairs) == Len(pairs) \div 2
SecondKey(pairs) == pairs[Half(pairs) + 1][1]
Halves(low, pairs) ==
    <<Draft(Fresh(1), low, LeafWords(SubSeq(pairs, 1, Half(pairs))), <<>>),
      Draft(Fresh(2), SecondKey(pairs), LeafWords(SubSeq(pairs, Half(pairs) + 1, Len(pairs))), <<>>)>>

\* A copy of t's parent, with these children and the keys between them in place of children i to j.
ParentWith(t, block, i, j, keys, children) ==
    LET oldKeys == volatile[local[t].parent].shape.keys
        old == heap[local[t].parent].children
        new == SubSeq(old, 1, i - 1) \o children \o SubSeq(old, j + 1, Len(old))
    IN Draft(block, heap[local[t].parent].low,
             InnerWords(SubSeq(oldKeys, 1, i - 1) \o keys \o SubSeq(oldKeys, j, Len(oldKeys)), new, FALSE), new)

\* A change has the drafts, the nodes that they replace, the node that will link to them, and the
\* one of them that needs repair in its turn.
Split(t) ==
    LET pairs == Sorted(Append(PairsOf(Words(t)), <<Key(t), Stored(t)>>))
        halves == <<Fresh(1), Fresh(2)>>
        tagged == local[t].parent # Entry
    IN [drafts |-> Append(Halves(Leaf(t).low, pairs),
                          Draft(Fresh(3), Leaf(t).low, InnerWords(<<SecondKey(pairs)>>, halves, tagged), halves)),
        old    |-> {local[t].node},
        holder |-> local[t].parent,
        owed   |-> IF tagged THEN Fresh(3) ELSE Unset]

Absorb(t) ==
    [drafts |-> <<ParentWith(t, Fresh(1), ChildIndex(t), ChildIndex(t), Words(t).shape.keys,
                             heap[local[t].node].children)>>,
     old    |-> {local[t].node, local[t].parent},
     holder |-> local[t].grandparent,
     owed   |-> Unset]

LeftIndex(t) == Max({1, ChildIndex(t) - 1})
Siblings(t) == SubSeq(heap[local[t].parent].children, LeftIndex(t), LeftIndex(t) + 1)

\* A distribution, a merge, or a merge that collapses the root.
Regroup(t) ==
    LET i == LeftIndex(t)
        pairs == Sorted(PairsOf(volatile[Siblings(t)[1]]) \o PairsOf(volatile[Siblings(t)[2]]))
        low == heap[Siblings(t)[1]].low
        whole == Draft(Fresh(1), low, LeafWords(pairs), <<>>)
        collapses == Len(heap[local[t].parent].children) = 2
    IN [drafts |-> IF Len(pairs) >= 2 * A
                   THEN Append(Halves(low, pairs),
                               ParentWith(t, Fresh(3), i, i + 1, <<SecondKey(pairs)>>, <<Fresh(1), Fresh(2)>>))
                   ELSE IF collapses THEN <<whole>>
                   ELSE <<whole, ParentWith(t, Fresh(2), i, i + 1, <<>>, <<Fresh(1)>>)>>,
        old    |-> Range(Siblings(t)) \cup {local[t].parent},
        holder |-> local[t].grandparent,
        owed   |-> IF Len(pairs) < A /\ ~collapses THEN Fresh(1) ELSE Unset]

ReadSibling(t) ==
    /\ pc[t] = "ReadSibling"
    /\ LET l == local[t]
           sibling == Siblings(t)[IF ChildIndex(t) = 1 THEN 2 ELSE 1]
           pair == IF ChildIndex(t) = 1 THEN <<l.target, sibling>> ELSE <<sibling, l.target>>
       IN Goto(t, "AwaitUnmarked", [l EXCEPT !.node = sibling, !.locks = pair \o <<l.parent, l.grandparent>>])
    /\ UNCHANGED <<medium, heap, outside>>

Splitting(t) == Len(local[t].locks) = 1
NextLock(t) == local[t].locks[local[t].taken + 1]

Begin(t, locked, change) ==
    /\ heap' = [b \in Blocks |-> IF \E d \in Range(change.drafts) : d.block = b
                                 THEN LET d == CHOOSE d \in Range(change.drafts) : d.block = b
                                      IN NewNode(d.low, d.children)
                                 ELSE locked[b]]
    /\ Goto(t, "WriteNode", [local[t] EXCEPT !.node = Unset, !.grandparent = Unset, !.taken = Unset,
                                             !.parent = change.holder, !.drafts = change.drafts,
                                             !.old = change.old, !.owed = change.owed])

\* If a node has been replaced, a split starts its call again, and a repair is still owed.
LockNext(t) ==
    /\ pc[t] = "LockNext"
    /\ heap[NextLock(t)].lock = Nil
    /\ LET l == local[t]
           locked == [heap EXCEPT ![NextLock(t)].lock = t]
           Only(label, locals) == heap' = locked /\ Goto(t, label, locals)
       IN IF l.taken + 1 < Len(l.locks) THEN Only("LockNext", [l EXCEPT !.taken = @ + 1])
          ELSE IF \E b \in Range(l.locks) : heap[b].marked
               THEN Only("UnlockAll", IF Splitting(t) THEN [l EXCEPT !.value = Unset] ELSE [l EXCEPT !.owed = l.target])
          ELSE IF Splitting(t) THEN Begin(t, locked, Split(t))
          ELSE IF IsTagged(l.target) THEN Begin(t, locked, Absorb(t))
          ELSE IF IsUnderfull(l.target) THEN Begin(t, locked, Regroup(t))
          ELSE Only("UnlockAll", l)
    /\ UNCHANGED <<medium, outside>>

WriteNode(t) ==
    /\ pc[t] = "WriteNode"
    /\ Write(Head(local[t].drafts).block, Head(local[t].drafts).words)
    /\ Goto(t, "FlushNode", [local[t] EXCEPT !.node = Head(local[t].drafts).block, !.drafts = Tail(@)])
    /\ UNCHANGED <<heap, outside>>

FlushNode(t) ==
    /\ pc[t] = "FlushNode"
    /\ FlushBlock(local[t].node)
    /\ Proceeds(t, IF local[t].drafts = <<>> THEN "MarkLink" ELSE "WriteNode")
    /\ UNCHANGED <<heap, outside>>

\* The paper's mark is a bit of the link. Here it is a field beside it, so it has to be set first.
MarkLink(t) ==
    /\ pc[t] = "MarkLink"
    /\ heap' = [heap EXCEPT ![local[t].parent].unflushed = local[t].node]
    /\ Proceeds(t, "Link")
    /\ UNCHANGED <<medium, outside>>

Link(t) ==
    /\ pc[t] = "Link"
    /\ heap' = [heap EXCEPT ![local[t].parent].children[ChildIndex(t)] = local[t].node]
    /\ Proceeds(t, "WriteLink")
    /\ UNCHANGED <<medium, outside>>

WriteLink(t) ==
    /\ pc[t] = "WriteLink"
    /\ Write(local[t].parent, LinkWord[ChildIndex(t)] :> local[t].node)
    /\ Proceeds(t, "FlushLink")
    /\ UNCHANGED <<heap, outside>>

FlushLink(t) ==
    /\ pc[t] = "FlushLink"
    /\ Flush(local[t].parent, LinkWord[ChildIndex(t)])
    /\ Proceeds(t, "Unmark")
    /\ UNCHANGED <<heap, outside>>

Unmark(t) ==
    /\ pc[t] = "Unmark"
    /\ heap' = [heap EXCEPT ![local[t].parent].unflushed = Nil]
    /\ Proceeds(t, "Mark")
    /\ UNCHANGED <<medium, outside>>

Mark(t) ==
    /\ pc[t] = "Mark"
    /\ heap' = [b \in Blocks |-> IF b \in local[t].old THEN [heap[b] EXCEPT !.marked = TRUE] ELSE heap[b]]
    /\ Proceeds(t, "UnlockAll")
    /\ UNCHANGED <<medium, outside>>

UnlockAll(t) ==
    /\ pc[t] = "UnlockAll"
    /\ LET l == local[t]
       IN /\ heap' = [b \in Blocks |-> IF b \in Range(l.locks) THEN [heap[b] EXCEPT !.lock = Nil] ELSE heap[b]]
          /\ IF Splitting(t)
             THEN Goto(t, "Unlock", [NoLocals EXCEPT !.node = l.target, !.value = l.value, !.owed = l.owed])
             ELSE Owe(t, l.owed)
    /\ UNCHANGED <<medium, outside>>
=============================================================================
