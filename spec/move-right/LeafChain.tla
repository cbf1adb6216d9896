----------------------------- MODULE LeafChain ------------------------------
(***************************************************************************)
(* GreenBST's scan, ceiling and floor, one action for each shared access   *)
(* of LeafChain.java. Each descends as a get does. It then reads a leaf's  *)
(* entries and its right link under one revision, and goes on to the next. *)
(* WeakConsistency.tla has the form of the calls and of their results.     *)
(***************************************************************************)
EXTENDS MoveRight

Kind(t) == call[t][1]
Given(t) == IF local[t].value = Unset THEN <<>> ELSE local[t].value

\* The entries of t's leaf from one key to another, in order.
Between(t, first, last) ==
    SelectSeq([i \in 1..(last - first + 1) |-> <<first + i - 1, Node(t).entries[first + i - 1]>>],
              LAMBDA entry : entry[2] # Nil)

OnlyFirst(s) == IF s = <<>> THEN s ELSE <<Head(s)>>
OnlyLast(s) == IF s = <<>> THEN s ELSE <<s[Len(s)]>>

\* A torn read can give anything. An entry that no map has stands for all that is wrong.
ReadEntries(t, entries, label) ==
    /\ \E batch \in {entries} \cup IF Torn(local[t].node) THEN {<< <<local[t].key, Unset>> >>} ELSE {} :
          local' = [local EXCEPT ![t].batch = batch]
    /\ Goto(t, label)
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadLeafRev(t) ==
    /\ pc[t] = "ReadLeafRev"
    /\ Node(t).rev % 2 = 0
    /\ local' = [local EXCEPT ![t].rev = Node(t).rev]
    /\ Goto(t, CASE Kind(t) = "scan"    -> "ReadBatch"
                 [] Kind(t) = "ceiling" -> "ReadCeiling"
                 [] Kind(t) = "floor"   -> "ReadLeafHighKey")
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadBatch(t) == pc[t] = "ReadBatch" /\ ReadEntries(t, Between(t, local[t].key, call[t][3]), "ReadLeafRight")

ReadCeiling(t) ==
    pc[t] = "ReadCeiling" /\ ReadEntries(t, OnlyFirst(Between(t, local[t].key, MaxKey)), "ReadLeafRight")

ReadLeafHighKey(t) ==
    /\ pc[t] = "ReadLeafHighKey"
    /\ local' = [local EXCEPT ![t].beyond = EndsBefore(local[t].node, local[t].key)]
    /\ Goto(t, "ReadLeafRight")
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadLeafRight(t) ==
    /\ pc[t] = "ReadLeafRight"
    /\ local' = [local EXCEPT ![t].next = Node(t).nextRight]
    /\ Goto(t, CASE Kind(t) = "scan"    -> "ValidateBatch"
                 [] Kind(t) = "ceiling" -> "ValidateCeiling"
                 [] Kind(t) = "floor"   -> "ReadFloor")
    /\ UNCHANGED <<root, gnode, call, todo>>

ReadFloor(t) == pc[t] = "ReadFloor" /\ ReadEntries(t, OnlyLast(Between(t, 0, local[t].key)), "ValidateFloor")

(***************************************************************************)
(* After a validation a query reads a leaf, returns, or descends again.    *)
(***************************************************************************)

ToLeaf(t, n, given) ==
    /\ local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.key = local[t].key, !.level = 0, !.node = n, !.value = given]]
    /\ Goto(t, "ReadLeafRev")

ReadAgain(t) == ToLeaf(t, local[t].node, Given(t))
Give(t, given) == local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.value = given]] /\ Goto(t, "Return")

ValidateBatch(t) ==
    /\ pc[t] = "ValidateBatch"
    /\ LET given == Given(t) \o local[t].batch
           right == local[t].next
       IN IF ~Unchanged(t) THEN ReadAgain(t)
          ELSE IF right # Nil /\ LowKey(right) <= call[t][3] THEN ToLeaf(t, right, given)
          ELSE Give(t, given)
    /\ UNCHANGED <<root, gnode, call, todo>>

ValidateCeiling(t) ==
    /\ pc[t] = "ValidateCeiling"
    /\ IF ~Unchanged(t) THEN ReadAgain(t)
       ELSE IF local[t].batch = <<>> /\ local[t].next # Nil THEN ToLeaf(t, local[t].next, <<>>)
       ELSE Give(t, local[t].batch)
    /\ UNCHANGED <<root, gnode, call, todo>>

\* There are no left links, so the leaf before this one takes a new descent.
ValidateFloor(t) ==
    /\ pc[t] = "ValidateFloor"
    /\ IF ~Unchanged(t) THEN ReadAgain(t)
       ELSE IF local[t].beyond THEN ToLeaf(t, local[t].next, <<>>)
       ELSE IF local[t].batch # <<>> \/ LowKey(local[t].node) = 0 THEN Give(t, local[t].batch)
       ELSE /\ local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.key = LowKey(local[t].node) - 1, !.level = 0]]
            /\ Goto(t, "ReadRoot")
    /\ UNCHANGED <<root, gnode, call, todo>>

\* As in a get, the entries are read while rev tells of any overlap.
\* ReadBatch accesses: keys, links
\* ReadCeiling, ReadFloor accesses: keys, links, live

StepOrQuery(t) ==
    \/ Step(t) \/ ReadLeafRev(t) \/ ReadLeafHighKey(t) \/ ReadLeafRight(t)
    \/ ReadBatch(t) \/ ReadCeiling(t) \/ ReadFloor(t)
    \/ ValidateBatch(t) \/ ValidateCeiling(t) \/ ValidateFloor(t)
=============================================================================
