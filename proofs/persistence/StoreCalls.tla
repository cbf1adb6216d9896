----------------------------- MODULE StoreCalls -----------------------------
(***************************************************************************)
(* The callers of a store. A call is any function of one key's value, and  *)
(* returns the value that it found. The store's own threads are among the  *)
(* Threads: they work without a call.                                      *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS Threads, MaxKey, Values, Calls,
          KeyOf(_),     \* the one key of a call
          After(_, _),  \* what a call leaves to that key, given what it finds
          Nil,          \* an absent value, an empty slot, a free lock, no call
          Pending       \* no result yet

Keys == 1..MaxKey
Results == Values \cup {Nil}

ASSUME /\ MaxKey \in Nat \ {0}
       /\ Nil \notin Threads /\ Nil \notin Keys /\ Nil \notin Values /\ Nil \notin Calls /\ Pending \notin Results
       /\ \A c \in Calls : KeyOf(c) \in Keys /\ \A found \in Results : After(c, found) \in Results

VARIABLES pc, call,
          value,  \* what each thread has found at its key, and will return
          up      \* FALSE from a crash until recovery has made the file safe

Key(t) == KeyOf(call[t])
Stored(t) == After(call[t], value[t])

\* No thread takes a step after a crash. Recovery gives the heap and the locals new values, and reads none.
Goes(t, from, to) == up /\ pc[t] = from /\ pc' = [pc EXCEPT ![t] = to] /\ UNCHANGED up

Sets(variable, at, new) == variable' = [variable EXCEPT ![at] = new]
Is(variable, x) == variable = x
Becomes(variable, x) == variable' = x
Each(set, x) == [member \in set |-> x]
=============================================================================
