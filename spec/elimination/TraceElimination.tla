-------------------------- MODULE TraceElimination --------------------------
(***************************************************************************)
(* What a step of the spec looks like from the Java. `on` is the object    *)
(* that the step's statement works on, `got` is what it assigns or tests,  *)
(* and `wrote` is every field of the tree that differs after it.           *)
(***************************************************************************)
EXTENDS Elimination

\* The Java's heap is a set of <<object, field, value>>. Its lock does not know its holder.
Fields(n, f) ==
    {<<n, "locked", f.lock # Nil>>, <<n, "marked", f.marked>>}
    \cup IF IsLeaf(n)
         THEN {<<n, "version", f.version>>,
               <<n, "record", f.record>>,
               <<n, "entries", {<<k, f.entries[k]>> : k \in Present(f.entries)}>>}
         ELSE {<<n, "children", f.children>>}

\* A run starts from any strict (a,b)-tree, with the versions and records that its filling left.
StartsAs(fields, calls) ==
    LET Field(n, name) == (CHOOSE f \in fields : f[1] = n /\ f[2] = name)[3]
        Entries(pairs) == [k \in Keys |-> IF \E p \in pairs : p[1] = k
                                          THEN (CHOOSE p \in pairs : p[1] = k)[2] ELSE Nil]
    IN /\ heap = [n \in {f[1] : f \in fields} |->
                    IF IsLeaf(n)
                    THEN [LeafFields(Entries(Field(n, "entries")), Low(n), High(n))
                             EXCEPT !.version = Field(n, "version"), !.record = Field(n, "record")]
                    ELSE InnerFields(Field(n, "children"))]
       /\ Idle(calls)
       /\ WholeAtRest
       /\ fields = UNION {Fields(n, heap[n]) : n \in DOMAIN heap}

Wrote ==
    IF heap' = heap THEN {}
    ELSE UNION {IF n \notin DOMAIN heap THEN Fields(n, heap'[n])
                ELSE IF heap'[n] = heap[n] THEN {}
                ELSE Fields(n, heap'[n]) \ Fields(n, heap[n]) : n \in DOMAIN heap'}

On(action, t) ==
    CASE action \in {"Call", "Return", "Mark", "UnlockAll"} -> Unset
      [] action \in {"ReadChild", "ReadSibling"}            -> local[t].parent
      [] action = "LockNext"                                -> NextLock(t)
      [] action = "Link"                                    -> Holder(t)
      [] OTHER                                              -> local[t].leaf

Got(action, t) ==
    CASE action = "Call"                                         -> call'[t]
      [] action = "ReadChild"                                    -> NextChild(t)
      [] action = "ReadSibling"                                  -> Sibling(t)
      [] action \in {"ReadVersion", "ReadStart", "AwaitVersion"} -> Leaf(t).version
      [] action \in {"ReadValue", "ReadRecord", "ReadCurrent"}   -> local'[t].value
      [] action = "Validate"                                     -> Unchanged(t)
      [] action = "ValidateRecord"                               -> ~Unchanged(t)
      [] action = "TryLock"                                      -> heap' # heap
      [] action = "Return"                                       -> local[t].value
      [] OTHER                                                   -> Unset

Seen(action, t) == [on |-> On(action, t), got |-> Got(action, t), wrote |-> Wrote]
=============================================================================
