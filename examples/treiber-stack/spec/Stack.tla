------------------------------- MODULE Stack --------------------------------
(* Treiber's stack. No value is pushed twice and no node is used again, so *)
(* the values from a node down stand for that node.                        *)
EXTENDS Sequences

CONSTANTS Threads, Values
VARIABLES stack, unused, seen, pc
vars == <<stack, unused, seen, pc>>

Init == /\ stack = <<>>
        /\ unused = Values
        /\ seen = [t \in Threads |-> <<>>]
        /\ pc = [t \in Threads |-> "idle"]

\* A pop that finds the stack empty is over.
ReadTop(t) == /\ pc[t] # "read"
              /\ seen' = [seen EXCEPT ![t] = stack]
              /\ \E then \in IF stack = <<>> THEN {"read", "idle"} ELSE {"read"} :
                    pc' = [pc EXCEPT ![t] = then]
              /\ UNCHANGED <<stack, unused>>

Swap(t, new, used) ==
    /\ pc[t] = "read"
    /\ IF stack = seen[t]
       THEN stack' = new /\ unused' = unused \ used /\ pc' = [pc EXCEPT ![t] = "idle"]
       ELSE UNCHANGED <<stack, unused>> /\ pc' = [pc EXCEPT ![t] = "retry"]
    /\ UNCHANGED seen

Push(t, value) == Swap(t, <<value>> \o seen[t], {value})
Pop(t) == seen[t] # <<>> /\ Swap(t, Tail(seen[t]), {})

Next == \E t \in Threads : ReadTop(t) \/ Pop(t) \/ \E value \in unused : Push(t, value)
Spec == Init /\ [][Next]_vars

NoValueTwice == \A i, j \in DOMAIN stack : stack[i] = stack[j] => i = j
=============================================================================
