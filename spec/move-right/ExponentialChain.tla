-------------------------- MODULE ExponentialChain --------------------------
(***************************************************************************)
(* The exponential tree's scan, ceiling and floor, one action for each     *)
(* shared access of its LeafChain.java. Each descends as a get does, and   *)
(* then sweeps the leaves from left to right. A ceiling stops at its first *)
(* entry, and a floor keeps its last. WeakConsistency.tla has the form of  *)
(* the calls and of their results.                                         *)
(***************************************************************************)
EXTENDS Exponential

Kind(t) == call[t][1]
Given(t) == IF local[t].value = Unset THEN <<>> ELSE local[t].value

LastKey(t) == CASE Kind(t) = "scan" -> call[t][3] [] Kind(t) = "ceiling" -> MaxKey [] Kind(t) = "floor" -> Key(t)

\* A shift can bring a key that has been given into the next slot.
LeastKey(t) == IF Given(t) # <<>> THEN KeyIn(Given(t)[Len(Given(t))]) + 1
               ELSE IF Kind(t) = "floor" THEN KeyIn(local[t].start) ELSE Key(t)

ReadLeafVector(t) ==
    /\ pc[t] = "ReadLeafVector"
    /\ local' = [local EXCEPT ![t].vector = Len(Node(t).vectors),
                              ![t].start = IF Kind(t) = "floor" /\ @ = Unset THEN local[t].node ELSE @]
    /\ Goto(t, "ReadLeafRight")
    /\ UNCHANGED <<root, heap, call, todo>>

ReadLeafRight(t) ==
    /\ pc[t] = "ReadLeafRight"
    /\ local' = [local EXCEPT ![t].right = Node(t).right, ![t].slot = 1]
    /\ Goto(t, "ReadLeafSlot")
    /\ UNCHANGED <<root, heap, call, todo>>

\* There are no left links, so a floor that has found nothing takes a new descent.
EndSweep(t, given) ==
    IF Kind(t) # "floor" THEN Answer(t, given)
    ELSE IF given # <<>> THEN Answer(t, <<given[Len(given)]>>)
    ELSE IF KeyIn(local[t].start) = 0 THEN Answer(t, <<>>)
    ELSE /\ local' = [local EXCEPT ![t] = [NoLocals EXCEPT !.level = 0, !.bound = KeyIn(local[t].start) - 1]]
         /\ Goto(t, "ReadRoot")

EndLeaf(t, given) ==
    IF LeadsTo(local[t].right, LastKey(t))
    THEN /\ local' = [local EXCEPT ![t].node = local[t].right, ![t].value = given,
                                   ![t].vector = Unset, ![t].slot = Unset, ![t].right = Unset]
         /\ Goto(t, "ReadLeafVector")
    ELSE EndSweep(t, given)

\* A key that the link leads to is left to the sibling, for this vector may be stale.
ReadLeafSlot(t) ==
    /\ pc[t] = "ReadLeafSlot"
    /\ LET seen == Scanned(t)[local[t].slot]
           isNew == seen[2] # Nil /\ KeyIn(seen) >= LeastKey(t)
           given == IF isNew THEN Append(Given(t), seen) ELSE Given(t)
       IN IF seen = Nil \/ KeyIn(seen) > LastKey(t) \/ LeadsTo(local[t].right, KeyIn(seen)) THEN EndLeaf(t, Given(t))
          ELSE IF isNew /\ (Kind(t) = "ceiling" \/ KeyIn(seen) = LastKey(t)) THEN EndSweep(t, given)
          ELSE IF local[t].slot = Len(Scanned(t)) THEN EndLeaf(t, given)
          ELSE local' = [local EXCEPT ![t].slot = @ + 1, ![t].value = given] /\ UNCHANGED pc
    /\ UNCHANGED <<root, heap, call, todo>>

StepOrQuery(t) == Step(t) \/ ReadLeafVector(t) \/ ReadLeafRight(t) \/ ReadLeafSlot(t)
=============================================================================
