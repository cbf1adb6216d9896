------------------------------ MODULE AbModels ------------------------------
(* The races and crashes that the models of the (a,b)-trees exist for. *)
EXTENDS PersistentAbTree, CrashWitnesses

Old(keys) == LeafWords([i \in DOMAIN keys |-> <<keys[i], "old">>])

Searching == Always \cup {"ReadChild", "AwaitUnmarked", "ReadVersion", "ReadValue", "Validate", "Lock",
                          "ReadTree", "FindRepair"}
Changing == {"BeginChange", "WriteValue", "FlushValue", "WriteKey", "FlushKey", "EndChange", "Unlock"}
Eliminating == {"ReadStart", "AwaitVersion", "ReadRecord", "ValidateRecord", "TryLock", "Publish"}
Replacing == {"LockNext", "WriteNode", "FlushNode", "MarkLink", "Link", "WriteLink", "FlushLink",
              "Unmark", "Mark", "UnlockAll", "Unlock"}

WaitsAtLink(t) == pc[t] = "AwaitUnmarked" /\ heap[local[t].parent].unflushed = local[t].node

WitnessesOf(actions) ==
    /\ CrashWitnesses(actions, ContentsOf)
    /\ \A t \in Threads : Takes(t) =>
        /\ pc[t] = "FlushLink" =>
            /\ Witness("a reader waited at a marked link",
                       \E u \in Threads : WaitsAtLink(u) /\ call[u][1] = "get")
            /\ Witness("a restructuring waited at a marked link",
                       \E u \in Threads : WaitsAtLink(u) /\ local[u].target # Unset)
        /\ pc[t] = "FlushValue" => Witness("a value was overwritten", local[t].value # Nil)
        /\ pc[t] = "FlushKey" => Witness(IF Stored(t) = Nil THEN "a key was deleted" ELSE "a key was inserted", TRUE)
        /\ pc[t] = "ValidateRecord" /\ pc'[t] = "Return" =>
            Witness(IF call[t][1] = "remove" THEN "a delete was eliminated" ELSE "an insert was eliminated", TRUE)
        /\ pc[t] = "Validate" =>
            Witness("a call answered from a replaced leaf", pc'[t] = "Return" /\ Leaf(t).marked)
        /\ pc[t] = "WriteValue" =>
            Witness("an insert took a slot that held an old value",
                    local[t].value = Nil /\ Words(t)[ValueWord[local[t].slot]] \notin {Unset, Stored(t)})
    /\ \A t \in Actors : Takes(t) /\ pc[t] = "Mark" =>
        LET old == local[t].old
            regrouped == Cardinality(old) = 3
            children(b) == Len(heap[b].children)
            shrank == children(local[t].node) < Max({children(b) : b \in old})
        IN /\ Witness("a leaf split", Cardinality(old) = 1)
           /\ Witness("a tag was absorbed", Cardinality(old) = 2)
           /\ Witness("two leaves shared their keys", regrouped /\ ~shrank)
           /\ Witness("two leaves merged", regrouped /\ shrank)
           /\ Witness("the root collapsed", IsLeaf(local[t].node))
           /\ Witness("recovery repaired a tag", t = Store /\ Cardinality(old) = 2)
           /\ Witness("recovery repaired an underfull leaf", t = Store /\ regrouped)
    /\ IsCrash =>
        /\ Witness("a crash cut a publisher whose record had been used",
                   \E t, u \in Threads : pc[t] = "Call" /\ local[t].eliminated # Unset /\ pc[u] = "Unlock")
        /\ Witness("a crash left a value without its key",
                   \E t \in Threads : pc[t] = "FlushKey" /\ local[t].value = Nil /\ IsPowerCut)
        /\ Witness("a crash tore a new node",
                   \E t \in Actors : /\ pc[t] = "FlushNode" /\ IsPowerCut
                                     /\ persistent[local[t].node].shape # Unset)
=============================================================================
