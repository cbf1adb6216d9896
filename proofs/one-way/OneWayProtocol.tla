--------------------------- MODULE OneWayProtocol ---------------------------
(***************************************************************************)
(* The idea of the one-way rebalance, and nothing else. Keys lie in order  *)
(* in an array with gaps. They move only to the right, and are written     *)
(* before they are cleared. A scan starts anywhere, takes no lock, and     *)
(* goes the same way. So a key can run ahead of it, but never get behind.  *)
(*                                                                         *)
(* Z3 proves Inv for any length, keys and threads. TLC checks, on this     *)
(* same text, that the step specs of both packed trees refine it.          *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Threads, Keys, LastSlot, Nil

Slots == 0..LastSlot

ASSUME /\ LastSlot \in Nat
       /\ Keys \subseteq Int
       /\ Nil \notin Int

VARIABLES slot,      \* the key in each slot, or Nil
          sought,    \* the key that a thread is looking for, or Nil
          at,        \* the slot that it reads next, or Nil
          anchored,  \* whether it has passed a smaller key since it last started
          verdict,   \* "none", "found" or "absent"
          \* No variable above depends on these three.
          home,      \* the rightmost slot that holds a key, or Nil if none does
          stayed,    \* whether the sought key has been present ever since the search began
          came       \* whether it has been present at all since then

array == <<slot, home>>
scans == <<sought, at, anchored, verdict>>
vars == <<array, scans, stayed, came>>

TypeOK == /\ slot \in [Slots -> Keys \cup {Nil}]
          /\ sought \in [Threads -> Keys \cup {Nil}]
          /\ at \in [Threads -> Slots \cup {Nil}]
          /\ anchored \in [Threads -> BOOLEAN]
          /\ verdict \in [Threads -> {"none", "found", "absent"}]
          /\ home \in [Keys -> Slots \cup {Nil}]
          /\ stayed \in [Threads -> BOOLEAN]
          /\ came \in [Threads -> BOOLEAN]

\* From left to right the keys never fall. A key that is being moved is there twice.
InOrder == \A i, j \in Slots : i < j /\ slot[i] # Nil /\ slot[j] # Nil => slot[i] <= slot[j]

\* A key that was inserted and not removed is in the array, and no other is.
NoKeyLostOrBack ==
    /\ \A k \in Keys : home[k] # Nil => slot[home[k]] = k
    /\ \A i \in Slots : slot[i] # Nil => home[slot[i]] # Nil /\ i <= home[slot[i]]

\* Any array that is in order, with every thread idle.
Init == /\ TypeOK /\ InOrder /\ NoKeyLostOrBack
        /\ sought = [t \in Threads |-> Nil]
        /\ at = [t \in Threads |-> Nil]
        /\ anchored = [t \in Threads |-> FALSE]
        /\ verdict = [t \in Threads |-> "none"]
        /\ stayed = [t \in Threads |-> FALSE]
        /\ came = [t \in Threads |-> FALSE]

(***************************************************************************)
(* Changes, at any time and under any thread's feet.                       *)
(***************************************************************************)

Insert == \E k \in Keys, i \in Slots :
    /\ slot[i] = Nil
    /\ \A j \in Slots : slot[j] # Nil => IF j < i THEN slot[j] < k ELSE k < slot[j]
    /\ slot' = [slot EXCEPT ![i] = k]
    /\ home' = [home EXCEPT ![k] = i]
    /\ came' = [t \in Threads |-> came[t] \/ sought[t] = k]
    /\ UNCHANGED <<scans, stayed>>

Remove == \E k \in Keys :
    /\ slot' = [i \in Slots |-> IF slot[i] = k THEN Nil ELSE slot[i]]
    /\ home' = [home EXCEPT ![k] = Nil]
    /\ stayed' = [t \in Threads |-> stayed[t] /\ sought[t] # k]
    /\ UNCHANGED <<scans, came>>

\* The one rule of the rebalance.
MayMove(from, to) == /\ from < to
                     /\ slot[from] # Nil
                     /\ \A i \in Slots : from < i /\ i <= to => slot[i] = Nil

\* Under locks a move is two writes. With marks it is one step, since no scan trusts a marked slot.
Copy == \E from, to \in Slots, clears \in BOOLEAN :
    /\ MayMove(from, to)
    /\ slot' = [slot EXCEPT ![to] = slot[from], ![from] = IF clears THEN Nil ELSE @]
    /\ home' = [home EXCEPT ![slot[from]] = IF @ = from THEN to ELSE @]
    /\ UNCHANGED <<scans, stayed, came>>

Clear == \E i, copy \in Slots :
    /\ i < copy /\ slot[copy] = slot[i]
    /\ slot' = [slot EXCEPT ![i] = Nil]
    /\ UNCHANGED <<home, scans, stayed, came>>

(***************************************************************************)
(* The search.                                                             *)
(***************************************************************************)

Begin(t) == /\ sought[t] = Nil
            /\ \E k \in Keys : /\ sought' = [sought EXCEPT ![t] = k]
                               /\ stayed' = [stayed EXCEPT ![t] = home[k] # Nil]
                               /\ came' = [came EXCEPT ![t] = home[k] # Nil]
            /\ UNCHANGED <<array, at, anchored, verdict>>

\* The index may say anything.
Start(t) == /\ sought[t] # Nil /\ at[t] = Nil /\ verdict[t] = "none"
            /\ \E i \in Slots : at' = [at EXCEPT ![t] = i]
            /\ UNCHANGED <<array, sought, anchored, verdict, stayed, came>>

\* A scan that ends without an anchor may have started too far right, and so says nothing.
Read(t) ==
    /\ at[t] # Nil
    /\ LET key == slot[at[t]]
           passed == anchored[t] \/ (key # Nil /\ key < sought[t])
           ends == (key # Nil /\ key >= sought[t]) \/ at[t] = LastSlot
       IN /\ at' = [at EXCEPT ![t] = IF ends THEN Nil ELSE @ + 1]
          /\ anchored' = [anchored EXCEPT ![t] = passed /\ ~ends]
          /\ verdict' = [verdict EXCEPT ![t] = IF key = sought[t] THEN "found"
                                               ELSE IF ends /\ passed THEN "absent" ELSE "none"]
    /\ UNCHANGED <<array, sought, stayed, came>>

Finish(t) == /\ verdict[t] # "none"
             /\ sought' = [sought EXCEPT ![t] = Nil]
             /\ verdict' = [verdict EXCEPT ![t] = "none"]
             /\ stayed' = [stayed EXCEPT ![t] = FALSE]
             /\ came' = [came EXCEPT ![t] = FALSE]
             /\ UNCHANGED <<array, at, anchored>>

Next == \/ \E t \in Threads : Begin(t) \/ Start(t) \/ Read(t) \/ Finish(t)
        \/ Insert \/ Remove \/ Copy \/ Clear

\* The same as [][Next]_vars, in the order that TLC checks fastest.
Spec == Init /\ [][UNCHANGED vars \/ Next]_vars

\* A thread scans only during a search that has no verdict, and has an anchor only while it scans.
ScansAreSearches ==
    \A t \in Threads : /\ at[t] # Nil => sought[t] # Nil /\ verdict[t] = "none"
                       /\ anchored[t] => at[t] # Nil
                       /\ sought[t] = Nil => verdict[t] = "none" /\ ~stayed[t]

\* A key that has stayed is present, and one that is present has come.
HistoryIsTrue ==
    \A t \in Threads : sought[t] # Nil => /\ stayed[t] => home[sought[t]] # Nil
                                          /\ home[sought[t]] # Nil => came[t]

\* A key that stays is never behind a scan that has passed a smaller one.
NeverBehindTheScan == \A t \in Threads : anchored[t] /\ stayed[t] => at[t] <= home[sought[t]]

\* A search finds every key that stays, and none that never came.
FindsWhatStays == \A t \in Threads : /\ verdict[t] = "absent" => ~stayed[t]
                                     /\ verdict[t] = "found" => came[t]

Inv == /\ TypeOK
       /\ InOrder
       /\ NoKeyLostOrBack
       /\ ScansAreSearches
       /\ HistoryIsTrue
       /\ NeverBehindTheScan
       /\ FindsWhatStays
=============================================================================
