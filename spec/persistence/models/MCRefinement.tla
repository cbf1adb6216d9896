---------------------------- MODULE MCRefinement ----------------------------
(***************************************************************************)
(* The proved spec follows one thread through each change in place and     *)
(* each kind of restructuring. A crash may come if the root is a leaf.     *)
(***************************************************************************)
EXTENDS AbRefinement

Leaf(ks) == Steps!Old(ks)
Root(ks, children) == Steps!InnerWords(ks, children, FALSE)
Script(first, second) == [t1 |-> <<first>>, t2 |-> IF second = {} THEN <<>> ELSE <<second>>]
NoCalls == Steps!NoCalls

Alone(nodes, calls) == InitWith(nodes, Script(calls, {}))

OneThread ==
    \/ Alone(<<Leaf(<<1>>)>>, {<<"put", 1, "new">>, <<"putIfAbsent", 2, "new">>})
    \/ Alone(<<Leaf(<<1, 3>>)>>, {<<"put", 2, "new">>})
    \/ Alone(<<Root(<<4>>, <<2, 3>>), Leaf(<<1, 3>>), Leaf(<<4>>)>>, {<<"put", 2, "new">>})
    \/ Alone(<<Root(<<2>>, <<2, 3>>), Leaf(<<1>>), Leaf(<<2>>)>>, {<<"remove", 2>>})
    \/ Alone(<<Root(<<2>>, <<2, 3>>), Leaf(<<1>>), Leaf(<<2, 3>>)>>, {<<"remove", 1>>})
    \/ Alone(<<Root(<<2, 3>>, <<2, 3, 4>>), Leaf(<<1>>), Leaf(<<2>>), Leaf(<<3>>)>>, {<<"remove", 2>>})

Actions == Steps!Searching \cup Steps!Changing \cup Steps!Replacing \cup {"ReadSibling"}
Witnesses == Steps!WitnessesOf(Actions)

Spec == OneThread /\ crashesLeft = (IF Steps!IsLeaf(1) THEN 1 ELSE 0) /\ [][Proceed]_allVars
=============================================================================
