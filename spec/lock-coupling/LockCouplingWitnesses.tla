------------------------ MODULE LockCouplingWitnesses -----------------------
(***************************************************************************)
(* The races that the models must reach. models.yaml says which model must *)
(* reach which.                                                            *)
(***************************************************************************)
EXTENDS LockCouplingProperties, Witness

\* The actions that this model must take: one of the sets below.
CONSTANT Actions

Searching == {"Call", "ReadLock", "ReadChild", "ReadUnlock", "ReadLeaf", "Return"}
Locking == {"Call", "WriteLock", "Upgrade", "AwaitReaders", "Unlock", "Return"}
Scanning == Searching \cup {"FollowLink", "CheckRange"}
Updating == Locking \cup {"ReadLeaf", "Write", "Link"}
Repairing == Locking \cup {"ReadWeights", "Rotate"}

ShallowCalls == Searching \cup Updating
AllCalls == ShallowCalls \cup {"Uncouple"}
ScansAndUpdates == Scanning \cup Updating \cup {"Uncouple"}
SearchesAndRepairs == Searching \cup Repairing \cup {"Uncouple"}
UpdatesAndRepairs == Updating \cup Repairing \cup {"Uncouple"}
AllButScans == Searching \cup UpdatesAndRepairs
AllActions == AllButScans \cup Scanning

Gets(keys) == {"get"} \X keys
Puts(keys) == {"put"} \X keys \X {"new"}
Removes(keys) == {"remove"} \X keys
Conditionals(key) == {<<"putIfAbsent", key, "new">>, <<"removeIf", key, "old">>, <<"replace", key, "old", "new">>}

WaitsAtHeader(action) == \E u \in Threads : pc[u] = action /\ local[u].next = Header

RootWitnesses ==
    routers'[Header] # routers[Header] =>
        /\ Witness("the root changed while a search waited at the header", WaitsAtHeader("ReadLock"))
        /\ Witness("the root changed while a writer waited at the header", WaitsAtHeader("WriteLock"))

WaitWitnesses(t) ==
    \A u \in Threads \ {t} :
        /\ pc[u] = "AwaitReaders" /\ t \in readers[Head(local[u].upgrades)] =>
              /\ Witness("an upgrade waited for a search", TRUE)
              /\ Witness("a borrow or merge waited for a search inside the sibling",
                         /\ local[u].aim = "refill" /\ local[u].taken # <<>>
                         /\ ~IsLeaf(Last(local[u].taken)))
        /\ pc[u] = "WriteLock" /\ local[u].aim = "refill" =>
              Witness("a borrow or merge waited for a writer inside the sibling", local[u].next \in Held(t))

LinkWitnesses(t) ==
    /\ Witness("a leaf split", local[t].aim = "split")
    /\ local[t].aim # "split" =>
          Witness("a " \o local[t].aim \o " reached " \o (IF OnRight(t) THEN "left" ELSE "right")
                       \o (IF Len(local[t].taken) = 1 THEN " to its sibling" ELSE " down a spine"), TRUE)
    /\ Witness("two threads restructured at once", \E u \in Threads \ {t} : pc[u] \in {"Link", "Rotate"})

RotateWitnesses(t) ==
    LET rotation == Head(local[t].rotations)
        below == Subtree(rotation[2])
    IN /\ Witness("a rotation happened while a search was below it", \E n \in below : readers[n] # {})
       /\ Witness("a rotation happened while an update was below it",
                  \E u \in Threads \ {t} : ~Repairs(u) /\ Held(u) \cap below # {})
       /\ Witness("a rotation was double", Len(local[t].rotations) = 2)
       /\ Witness("a rotation lifted a node from beside the path", rotation[3] \in Range(local[t].taken))

RepairWitnesses(t) ==
    Witness("a repair rotated again under the same locks", local[t].exclusive # {} /\ pc'[t] = "Upgrade")

ScanWitnesses(t) ==
    LET leaf == local[t].node
    IN /\ Witness("a scan came to a leaf that had left the tree", leaves[leaf].high < leaves[leaf].low)
       /\ Witness("a scan read a new leaf before the routers led to it",
                  pc'[t] = "ReadLeaf" /\ \E u \in Threads : local[u].fresh = leaf)

Witnesses ==
    /\ RootWitnesses
    /\ \A t \in Threads : pc'[t] # pc[t] \/ local'[t] # local[t] =>
          /\ EveryAction(Actions, pc[t])
          /\ WaitWitnesses(t)
          /\ pc[t] = "Link" => LinkWitnesses(t)
          /\ pc[t] = "Rotate" => RotateWitnesses(t)
          /\ pc[t] = "ReadWeights" => RepairWitnesses(t)
          /\ pc[t] = "CheckRange" => ScanWitnesses(t)
=============================================================================
