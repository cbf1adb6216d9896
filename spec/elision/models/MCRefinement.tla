---------------------------- MODULE MCRefinement -----------------------------
(***************************************************************************)
(* The step spec against the proved protocol. Two calls race in the empty  *)
(* tree, or as the root splits. One call alone makes each other kind of    *)
(* split and merge.                                                        *)
(***************************************************************************)
EXTENDS ElisionRefinement

Alone(root, c) == StartWith(root, [t1 |-> <<{c}>>, t2 |-> <<>>])

Init == \/ StartWith(Holding({}), [t1 |-> <<{Put(0)}>>, t2 |-> <<{Get(0), Put(0)}>>])
        \/ Alone(Over(Pairs(0, 2)), Remove(0))
        \/ StartWith(Holding(1..6), [t1 |-> <<{Put(0)}>>, t2 |-> <<{Put(1)}>>])
        \/ Alone(Over(<<Holding(1..6)>> \o Pairs(7, 4)), Put(0))
        \/ Alone(Over(<<Over(<<Holding(1..6)>> \o Pairs(7, 4)), Over(Pairs(15, 3))>>), Put(0))
        \/ Alone(Over(<<Over(Pairs(0, 3)), Over(Pairs(6, 3)), Over(Pairs(12, 3))>>), Remove(0))
        \/ Alone(Over(<<Holding({0, 1}), Holding(2..5)>>), Remove(0))
        \/ \E more \in {3, 5} : Alone(Over(<<Over(Pairs(0, more)), Over(Pairs(10, 3))>>), Remove(10))

Spec == Init /\ Mapping /\ [][NextMapped]_mapped
=============================================================================
