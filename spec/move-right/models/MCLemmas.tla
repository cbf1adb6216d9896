------------------------------ MODULE MCLemmas ------------------------------
(* The lemmas that Z3 proves, checked by TLC as a second opinion, from a tree that is not empty. *)
EXTENDS MoveRightProof, Witness

Start == /\ InitWith({<<1, 0>>, <<0, 0>>, <<0, 2>>}, 0 :> "old" @@ 2 :> "old",
                     [t1 |-> <<{<<"put", 1, "new">>}>>,
                      t2 |-> <<{<<"put", 3, "new">>, <<"get", 1>>, <<"get", 2>>, <<"remove", 1>>}>>])
         /\ Observer!StartsWith(Contents)
         /\ born = DOMAIN gnode

Proceed(t) == Step(t) /\ Watch(t)
Rest == Finished /\ UNCHANGED <<map, answer, held, born>>
Onward == (\E t \in Threads : Proceed(t)) \/ Rest

Witnesses == \A t \in Threads : pc'[t] # pc[t] => EveryAction({"Call", "Return"} \cup Seeking \cup AtOwner, pc[t])
=============================================================================
