------------------------------ MODULE MCMerge -------------------------------
(***************************************************************************)
(* A delete leaves a leaf underfull, which then shares its sibling's keys  *)
(* or merges with it. If a crash cuts the repair then recovery makes it,   *)
(* and may be cut in its turn.                                             *)
(***************************************************************************)
EXTENDS AbModels

Init == \E nodes \in {<<InnerWords(<<2>>, <<2, 3>>, FALSE), Old(<<1>>), Old(<<2>>)>>,
                      <<InnerWords(<<2>>, <<2, 3>>, FALSE), Old(<<1>>), Old(<<2, 3>>)>>,
                      <<InnerWords(<<2, 3>>, <<2, 3, 4>>, FALSE), Old(<<1>>), Old(<<2>>), Old(<<3>>)>>} :
           InitWith(nodes, [t1 |-> <<{<<"remove", 1>>}>>])

Witnesses == WitnessesOf(Searching \cup (Changing \ {"WriteValue", "FlushValue"}) \cup Replacing \cup {"ReadSibling"})

Spec == Init /\ [][Next]_vars
=============================================================================
