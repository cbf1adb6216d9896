-------------------------------- MODULE Chain --------------------------------
(* A search moves right along a chain of leaves, which split under its feet. *)
EXTENDS Integers

CONSTANTS Nodes, First, Null, MaxKey,
          Key   \* the key that the search is for

Keys == 0..MaxKey

ASSUME MaxKey \in Nat /\ Key \in Keys /\ First \in Nodes /\ Null \notin Nodes

VARIABLES linked,     \* the nodes in use
          low, high,  \* node n has the keys from low[n] to high[n], both included
          right,      \* right[n] is its right sibling, or Null
          at          \* the node where the search stands

TypeOK == /\ linked \subseteq Nodes
          /\ low \in [Nodes -> Keys]
          /\ high \in [Nodes -> Keys]
          /\ right \in [Nodes -> Nodes \cup {Null}]
          /\ at \in Nodes \cup {Null}

Init == /\ linked = {First}
        /\ low = [n \in Nodes |-> 0]
        /\ high = [n \in Nodes |-> MaxKey]
        /\ right = [n \in Nodes |-> Null]
        /\ at = First

MoveRight == /\ high[at] < Key
             /\ at' = right[at]
             /\ UNCHANGED <<linked, low, high, right>>

\* Node n hands its keys from k upwards to a new right sibling.
Split == \E n \in linked, new \in Nodes \ linked, k \in Keys :
            /\ low[n] < k /\ k <= high[n]
            /\ linked' = linked \cup {new}
            /\ low' = [low EXCEPT ![new] = k]
            /\ high' = [high EXCEPT ![n] = k - 1, ![new] = high[n]]
            /\ right' = [right EXCEPT ![n] = new, ![new] = right[n]]
            /\ UNCHANGED at

Next == MoveRight \/ Split

\* The search stands at a node in use, and has not gone past its key.
NeverPastTheKey == at \in linked /\ low[at] <= Key

\* What else is true of every state that the protocol can reach?
Lemma == \A n \in linked : high[n] < MaxKey => /\ right[n] \in linked
                                               /\ low[right[n]] = high[n] + 1

Inv == TypeOK /\ NeverPastTheKey /\ Lemma
==============================================================================
