------------------------------ MODULE AbPoints ------------------------------
(***************************************************************************)
(* Section 5's linearization points. A change in place takes effect at its *)
(* second increment of the version, and a split when its link is flushed.  *)
(* If a crash comes first, either takes effect at that crash, provided     *)
(* that its one deciding word has survived. A model may have one crash.    *)
(***************************************************************************)
EXTENDS AbModels

VARIABLES map,     \* the map that these points give
          answers  \* what each call may return. One that changes nothing may take effect at any instant.

Splits(t) == pc[t] = "FlushLink" /\ \A b \in local[t].old : IsLeaf(b)

IsAtItsPoint(t) == pc[t] = "EndChange" \/ Splits(t)

Survives(t, image) ==
    LET l == local[t]
        Kept(block, word) == image[block][word] = volatile[block][word]
    IN CASE pc[t] = "FlushKey"   -> Kept(l.node, KeyWord[l.slot])
         [] pc[t] = "FlushValue" -> l.value # Nil /\ Kept(l.node, ValueWord[l.slot])
         [] Splits(t)            -> Kept(l.parent, LinkWord[ChildIndex(t)])
         [] OTHER                -> pc[t] = "EndChange"

NoAnswers == [fixed |-> FALSE, values |-> {}]

StartPoints == map = ContentsOf(volatile) /\ answers = [t \in Threads |-> NoAnswers]

Proceed ==
    /\ Next
    /\ LET now == {t \in Threads : IF IsCrash THEN Survives(t, volatile') ELSE IsAtItsPoint(t) /\ Takes(t)}
       IN /\ map' = [k \in Keys |-> IF \E t \in now : Key(t) = k
                                    THEN After(call[CHOOSE t \in now : Key(t) = k], map[k]) ELSE map[k]]
          /\ answers' = [t \in Threads |->
                            IF call'[t] = Nil THEN NoAnswers
                            ELSE IF t \in now THEN [fixed |-> TRUE, values |-> {map[Key(t)]}]
                            ELSE IF answers[t].fixed \/ Writes(call'[t], map'[call'[t][2]]) THEN answers[t]
                            ELSE [answers[t] EXCEPT !.values = @ \cup {map'[call'[t][2]]}]]

PointsGiveTheResults == \A t \in Threads : pc[t] = "Return" => local[t].value \in answers[t].values

PointsGiveWhatIsRecovered == pc[Store] = "Open" => ContentsOf(volatile) = map
=============================================================================
