----------------------------- MODULE Precedence -----------------------------
(***************************************************************************)
(* Who may pass whom on the way down, and who waits for whom. It keeps a   *)
(* history beside the step spec, which no step reads. A thread makes one   *)
(* call.                                                                   *)
(***************************************************************************)
EXTENDS LockCouplingWitnesses

VARIABLES ahead,   \* for each update, those that had locked the header before it did
          passed   \* the nodes that each update has w-locked so far

history == <<ahead, passed>>

NoHistory == ahead = [t \in Threads |-> {}] /\ passed = [t \in Threads |-> {}]

Moves(t) == pc'[t] # pc[t] \/ local'[t] # local[t]
Takes(t) == IF pc[t] = "WriteLock" /\ ~Repairs(t) /\ Moves(t) THEN {local[t].next} ELSE {}

Proceed == /\ Next
           /\ passed' = [t \in Threads |-> passed[t] \cup Takes(t)]
           /\ ahead' = [t \in Threads |-> IF Takes(t) = {Header} THEN {u \in Threads : passed[u] # {}}
                                          ELSE ahead[t]]

SameKey(t, u) == call[t] # Nil /\ call[u] # Nil /\ Key(t) = Key(u)

\* No update comes to a node that a later one has already locked, and of two on one key the earlier takes effect first.
UpdatesKeepTheirOrder ==
    \A later \in Threads : \A earlier \in ahead[later] :
        /\ pc[earlier] = "WriteLock" => local[earlier].next \notin passed[later]
        /\ SameKey(earlier, later) /\ answer[later] # Pending => answer[earlier] # Pending

SearchWaitsAt(t, n) == pc[t] = "ReadLock" /\ local[t].next = n /\ mode[n] = "x"

\* A search waits at a router only for a split, a borrow, a merge or a rotation.
OnlyRestructuringsStopASearch ==
    \A t, u \in Threads : \A n \in Held(u) \cap DOMAIN routers : SearchWaitsAt(t, n) => local[u].aim # "store"

OrderWitnesses ==
    \A t \in Threads :
        /\ Moves(t) => EveryAction(Actions, pc[t])
        /\ Witness("a search waited at a router", \E n \in DOMAIN routers \ {Header} : SearchWaitsAt(t, n))
        /\ Witness("a search waited at a leaf for an update that restructured nothing",
                   \E u \in Threads : local[u].aim = "store" /\ SearchWaitsAt(t, Last(local[u].path)))
        /\ \A u \in ahead[t] :
              /\ Witness("an update locked the header while an earlier one was on its way down",
                         pc[u] = "WriteLock" /\ local[u].aim = Unset)
              /\ Witness("an update waited below the header for an earlier one on its key",
                         SameKey(t, u) /\ pc[t] = "WriteLock" /\ local[t].next \in Held(u))
              /\ Witness("a borrow or merge followed an earlier update into the sibling",
                         local[t].aim = "refill" /\ pc[t] = "WriteLock" /\ local[t].next \in Held(u))
=============================================================================
