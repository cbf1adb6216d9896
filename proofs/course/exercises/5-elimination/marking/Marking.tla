------------------------------- MODULE Marking -------------------------------
EXTENDS Eliminate, Witness

EliminatedAt(text, Began(_)) == Witness(text, \E t \in Threads : Eliminated(t) /\ Began(start[t]))

Witnesses ==
    /\ EliminatedAt("a call that began before a change was eliminated by it",
                    LAMBDA v : v = record.odd - 1)
    /\ EliminatedAt("a call that began during a change was eliminated by it",
                    LAMBDA v : v = record.odd)
    /\ EliminatedAt("a call was eliminated by the second of two changes that it overlapped",
                    LAMBDA v : v < record.odd - 1)
    /\ EliminatedAt("a call that began after one change was eliminated by the next",
                    LAMBDA v : v > 1)
==============================================================================
