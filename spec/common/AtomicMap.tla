----------------------------- MODULE AtomicMap -----------------------------
(***************************************************************************)
(* A map on which each call takes effect in one step, somewhere between    *)
(* its start and its return. A protocol is linearizable if it refines this *)
(* module. Every call answers with the value that its key had; the Java's  *)
(* replace and conditional remove return whether that was the expected one.*)
(***************************************************************************)
CONSTANTS Threads, Keys, Values,
          Nil,      \* the value of an absent key, and the call of an idle thread
          Pending   \* the answer of a call that has not taken effect

VARIABLES map, call, answer

Calls == ({"get", "remove"} \X Keys)
         \cup ({"put", "putIfAbsent", "removeIf"} \X Keys \X Values)
         \cup ({"replace"} \X Keys \X Values \X Values)

KeyOf(c) == c[2]

\* The value that call c leaves to a key whose value was old.
After(c, old) ==
    CASE c[1] = "get"         -> old
      [] c[1] = "put"         -> c[3]
      [] c[1] = "putIfAbsent" -> IF old = Nil THEN c[3] ELSE old
      [] c[1] = "remove"      -> Nil
      [] c[1] = "removeIf"    -> IF old = c[3] THEN Nil ELSE old
      [] c[1] = "replace"     -> IF old = c[3] THEN c[4] ELSE old

\* Whether a tree writes for it. A call that stores the value that is there already still does.
Writes(c, old) == After(c, old) # old \/ c[1] = "put" \/ (c[1] = "replace" /\ old = c[3])

Init == /\ map \in [Keys -> Values \cup {Nil}]
        /\ call = [t \in Threads |-> Nil]
        /\ answer = [t \in Threads |-> Pending]

Start(t) == /\ call[t] = Nil
            /\ \E c \in Calls : call' = [call EXCEPT ![t] = c]
            /\ UNCHANGED <<map, answer>>

TakeEffect(t) ==
    /\ call[t] # Nil
    /\ answer[t] = Pending
    /\ answer' = [answer EXCEPT ![t] = map[KeyOf(call[t])]]
    /\ map' = [map EXCEPT ![KeyOf(call[t])] = After(call[t], @)]
    /\ UNCHANGED call

Finish(t) == /\ answer[t] # Pending
             /\ call' = [call EXCEPT ![t] = Nil]
             /\ answer' = [answer EXCEPT ![t] = Pending]
             /\ UNCHANGED map

Next == \E t \in Threads : Start(t) \/ TakeEffect(t) \/ Finish(t)

vars == <<map, call, answer>>

\* The same as [][Next]_vars. Most steps of a protocol leave the map alone, and
\* TLC is several times faster if it tries that first.
Spec == Init /\ [][UNCHANGED vars \/ Next]_vars
=============================================================================
