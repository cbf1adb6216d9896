-------------------------- MODULE OneWayRefinement --------------------------
(***************************************************************************)
(* The mapping to the protocol that Z3 proves correct. That has one array, *)
(* so it is checked up to the first resize. Its searches are the gets.     *)
(***************************************************************************)
EXTENDS PackedProperties

CONSTANT FirstLength   \* the length of that array

Scans(t) == Gets(t) /\ local[t].slot # Unset

Protocol == INSTANCE OneWayProtocol WITH
    Keys     <- Low..High,
    LastSlot <- FirstLength - 1,
    slot     <- [i \in DOMAIN entries |-> KeyIn(entries[i])],
    home     <- homes,
    sought   <- [t \in Threads |-> IF Gets(t) THEN Key(t) ELSE Nil],
    at       <- [t \in Threads |-> IF Scans(t) THEN local[t].slot ELSE Nil],
    anchored <- [t \in Threads |-> Scans(t) /\ local[t].near # Unset],
    verdict  <- [t \in Threads |-> IF ~Gets(t) \/ answer[t] = Pending THEN "none"
                                   ELSE IF answer[t] = Nil THEN "absent" ELSE "found"],
    stayed   <- [t \in Threads |-> saw[t] = {TRUE}],
    came     <- [t \in Threads |-> TRUE \in saw[t]]

BeforeAnyResize == \A t \in Threads : pc'[t] # "StartResize"

\* Each step is one of the protocol's, or changes nothing that the protocol sees.
RefinesOneWayProtocol == Protocol!Spec
=============================================================================
