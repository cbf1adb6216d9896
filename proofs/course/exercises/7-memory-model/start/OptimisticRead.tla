--------------------------- MODULE OptimisticRead ---------------------------
(* A writer makes rev odd, changes an entry, and makes rev even. A reader    *)
(* trusts the entry if rev was even, and the same, before and after.         *)
(*                                                                           *)
(*   Load(name, mode, field)          "plain" "opaque" "acquire" "volatile"  *)
(*   Store(name, mode, field, value)  "plain" "opaque" "release" "volatile"  *)
(*   Fence(kind)                      "acquireFence" "storeStoreFence"       *)
EXTENDS AccessModes

Writer == << Store("beginChange", "opaque", "rev", 1),
             Store("writeKey", "plain", "key", 1),
             Store("writeValue", "plain", "value", 1),
             Store("endChange", "opaque", "rev", 2) >>

Reader == << Load("revBefore", "opaque", "rev"),
             Load("readKey", "plain", "key"),
             Load("readValue", "plain", "value"),
             Load("revAfter", "opaque", "rev") >>

Tests == [read |-> [t1 |-> Writer, t2 |-> Reader]]

Init == InitWith({"read"})

Saw == local["t2"]

Validated == Done("t2") /\ Saw.revBefore % 2 = 0 /\ Saw.revAfter = Saw.revBefore

\* A read that validates has the key and the value of its revision: 0 before the change, 1 after.
NoTornRead == Validated => Saw.readKey = Saw.revBefore \div 2 /\ Saw.readValue = Saw.readKey
=============================================================================
