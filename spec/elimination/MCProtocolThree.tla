--------------------------- MODULE MCProtocolThree ---------------------------
(* Two calls can be eliminated by one record, and a change to another key can replace it. *)
EXTENDS WatchedProtocol

ThePlans == {[t1 |-> <<first, <<"get", 1>>>>, t2 |-> <<second>>, t3 |-> <<third>>] :
                first \in {<<"put", 1, "b">>, <<"remove", 1>>},
                second \in {<<"putIfAbsent", 1, "a">>, <<"removeIf", 1, "b">>},
                third \in {<<"remove", 1>>, <<"put", 2, "a">>}}
TheStores == {<<Nil, Nil>>, <<"a", Nil>>}
=============================================================================
