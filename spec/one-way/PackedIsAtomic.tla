--------------------------- MODULE PackedIsAtomic ---------------------------
(***************************************************************************)
(* A step spec with the prophecy of Foresight.tla, which makes it refine   *)
(* the atomic map itself. A wrong guess stops a behaviour, so deadlock and *)
(* progress are left to the models without it.                             *)
(***************************************************************************)
EXTENDS PackedProperties

VARIABLE foreseen

Guesses == INSTANCE Foresight

Foresee(t) == Guesses!Foresee(t) /\ UNCHANGED watched
ProceedAsForeseen(t) == Proceed(t) /\ Guesses!AsForeseen

GuessingNext == \E t \in Threads : ProceedAsForeseen(t) \/ Foresee(t)

\* Each call takes effect at one instant, and returns the value that its key had then.
RefinesAtomicMap == Guesses!RefinesAtomicMap
=============================================================================
