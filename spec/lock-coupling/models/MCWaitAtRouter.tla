--------------------------- MODULE MCWaitAtRouter ---------------------------
(***************************************************************************)
(* The paper's sentence may mean that readers are not held up at routers,  *)
(* or that they hold up nobody there. One state refutes both. To be fair,  *)
(* there is no rebalancer, and the searches want another leaf than the one *)
(* that splits.                                                            *)
(***************************************************************************)
EXTENDS LockCouplingProperties

Init == InitWith(Over(Holding({0}), Holding({1, 3})),
                 [updater |-> <<{<<"put", 2, "new">>}>>,
                  early |-> <<{<<"get", 0>>}>>,
                  late |-> <<{<<"get", 0>>}>>])

Spec == Init /\ [][Next]_vars

\* At no router does an update wait for one search, while another search waits for the update.
MeetOnlyAtLeaves ==
    ~\E n \in DOMAIN routers \ {Header} :
        /\ pc["updater"] = "AwaitReaders" /\ Head(local["updater"].upgrades) = n /\ "early" \in readers[n]
        /\ pc["late"] = "ReadLock" /\ local["late"].next = n /\ mode[n] = "x"
=============================================================================
