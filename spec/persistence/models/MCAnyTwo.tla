------------------------------ MODULE MCAnyTwo ------------------------------
(***************************************************************************)
(* Any two of eight calls on a full leaf of the p-Elim-ABtree.             *)
(***************************************************************************)
EXTENDS AbModels

AnyCall(value) == {<<name, k>> : name \in {"get", "remove"}, k \in {1, 2}}
                  \cup {<<name, k, value>> : name \in {"put", "putIfAbsent"}, k \in {1, 2}}

Init == InitWith(<<Old(<<1, 3>>)>>, [t1 |-> <<AnyCall("new")>>, t2 |-> <<AnyCall("newer")>>])

Witnesses == WitnessesOf(Searching \cup Changing \cup Eliminating \cup Replacing \cup {"ReadSibling"})

Spec == Init /\ [][Next]_vars
=============================================================================
