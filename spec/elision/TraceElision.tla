---------------------------- MODULE TraceElision ----------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `on` is the object    *)
(* that the step's statement works on, `got` is what it assigns or tests,  *)
(* and `wrote` is every field of the tree that differs after it.           *)
(*                                                                         *)
(* The spec reuses revisions, and the Java counts up. So only their parity *)
(* is compared, and the outcome of each Claim, Validate and CheckLock.     *)
(***************************************************************************)
EXTENDS Elision

\* Its name. TLC cannot compare a string with the numbers of the nodes.
RealLock == 0

Parity(revision) == IF Even(revision) THEN "even" ELSE "odd"

\* A heap is a set of <<object, field, value>>.
Fields(n, node, revision) ==
    {<<n, "node", node>>, <<n, "rev", Parity(revision)>>}
    \cup IF IsLeaf(node) THEN {<<n, "size", Size(node)>>} ELSE {}
LockFields(revision) == {<<RealLock, "rev", Parity(revision)>>, <<RealLock, "locked", ~Even(revision)>>}

StartsAs(heap, calls) ==
    LET given == {f \in heap : f[2] = "node"}
    IN /\ InitWith([n \in 1..Cardinality(given) |-> (CHOOSE f \in given : f[1] = n)[3]], calls)
       /\ heap = LockFields(lock) \cup UNION {Fields(n, nodes[n], rev[n]) : n \in DOMAIN nodes}

Wrote ==
    (LockFields(lock') \ LockFields(lock))
    \cup IF nodes' = nodes /\ rev' = rev THEN {}
         ELSE UNION {IF n \notin DOMAIN nodes THEN Fields(n, nodes'[n], rev'[n])
                     ELSE IF nodes'[n] = nodes[n] /\ rev'[n] = rev[n] THEN {}
                     ELSE Fields(n, nodes'[n], rev'[n]) \ Fields(n, nodes[n], rev[n]) : n \in DOMAIN nodes'}

On(action, l) ==
    CASE action \in {"Speculate", "FallBack", "CheckLock"} -> RealLock
      [] action = "Open"                                   -> l.next
      [] action \in {"ReadChild", "ReadLeaf", "Write"}     -> At(l)
      [] action = "ReadSibling"                            -> Parent(l)
      [] action \in {"Claim", "Link"}                      -> Written(l)
      [] action = "Validate"                               -> Last(l.readSet)[1]
      [] action = "Release"                                -> IF l.holdsLock THEN RealLock ELSE l.claimed
      [] OTHER                                             -> Unset

Got(action, t) ==
    CASE action = "Call"                  -> call'[t]
      [] action = "Speculate"             -> Parity(lock)
      [] action = "Open"                  -> Parity(rev[local[t].next])
      [] action \in {"Claim", "Validate"} -> pc'[t] = "Abort"
      [] action = "Copy"                  -> local'[t].next
      [] action = "Return"                -> local[t].answer
      [] OTHER                            -> Unset

Seen(action, t) == [on |-> On(action, local[t]), got |-> Got(action, t), wrote |-> Wrote]

AllDone == \A t \in Threads : pc[t] = "Call" /\ todo[t] = <<>>
=============================================================================
