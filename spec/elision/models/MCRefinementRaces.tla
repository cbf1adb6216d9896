-------------------------- MODULE MCRefinementRaces --------------------------
(***************************************************************************)
(* The step spec against the proved protocol, while each kind of split and *)
(* merge races with an update of a leaf that it copies, or that lies below.*)
(***************************************************************************)
EXTENDS ElisionRefinement

Race(root, c, d) == StartWith(root, [t1 |-> <<{c}>>, t2 |-> <<{d}>>])

Init == \/ Race(Holding(1..6), Put(0), Put(0))
        \/ Race(Over(<<Holding({0, 1}), Holding(2..4)>>), Remove(0), Put(5))
        \/ Race(Over(<<Over(<<Holding(1..6)>> \o Pairs(7, 4)), Over(Pairs(15, 3))>>), Put(0), Put(13))
        \/ Race(Over(<<Over(Pairs(0, 3)), Over(Pairs(6, 3)), Over(Pairs(12, 3))>>), Remove(0), Put(6))
        \/ \E more \in {3, 5} : Race(Over(<<Over(Pairs(0, more)), Over(Pairs(10, 3))>>), Remove(10), Put(0))

Spec == Init /\ Mapping /\ [][NextMapped]_mapped
=============================================================================
