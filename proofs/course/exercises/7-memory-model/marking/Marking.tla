------------------------------- MODULE Marking -------------------------------
EXTENDS OptimisticRead

AccessesOf(t) == SelectSeq(Program(t), LAMBDA a : a.kind # "fence")

WithoutModes(t) == [i \in DOMAIN AccessesOf(t) |-> [AccessesOf(t)[i] EXCEPT !.mode = ""]]

\* The loads and stores are those that were handed out, in their order. Only modes and fences change.
SameAccesses ==
    /\ WithoutModes("t1") = << Store("beginChange", "", "rev", 1), Store("writeKey", "", "key", 1),
                               Store("writeValue", "", "value", 1), Store("endChange", "", "rev", 2) >>
    /\ WithoutModes("t2") = << Load("revBefore", "", "rev"), Load("readKey", "", "key"),
                               Load("readValue", "", "value"), Load("revAfter", "", "rev") >>

EachItem(Rule(_)) == \A t \in Threads : \A i \in DOMAIN Program(t) : Rule(Program(t)[i])

\* The fences are acquireFence and storeStoreFence. The model knows no other.
KnownFences == EachItem(LAMBDA a : a.kind = "fence" => a.mode \in {"acquireFence", "storeStoreFence"})

\* A load of rev is opaque, acquire or volatile, and a store is opaque, release or volatile.
\* A compiler may merge plain accesses, which this model does not show.
ModesOfRev == EachItem(LAMBDA a : a.field = "rev" =>
                  a.mode \in {"opaque", "volatile", IF a.kind = "load" THEN "acquire" ELSE "release"})

\* The key and the value stay plain: they stand for a whole node, which must be cheap to read.
EntryStaysPlain == EachItem(LAMBDA a : a.field \in {"key", "value"} => a.mode = "plain")

Witnesses == /\ Witness("a read of the old entry was validated", Validated /\ Saw.readKey = 0)
             /\ Witness("a read of the new entry was validated", Validated /\ Saw.readKey = 1)
==============================================================================
