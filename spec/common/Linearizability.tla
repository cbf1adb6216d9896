--------------------------- MODULE Linearizability ---------------------------
(***************************************************************************)
(* A monitor that judges a spec by its calls and returns alone. It keeps   *)
(* every way in which an atomic object could have given the results so     *)
(* far. A refinement can fail because its mapping names the wrong instant; *)
(* when this fails, no choice of instants would do.                        *)
(*                                                                         *)
(* A spec declares `explanations`, conjoins InitWith to its initial state  *)
(* and Watch to each step, and checks Linearizable. It keeps a call in     *)
(* call[t] from its start to its return. No other variable may depend on   *)
(* `explanations`. A wrong state shows only once some call has read it, so *)
(* let a model end with reads.                                             *)
(***************************************************************************)
CONSTANTS Threads,
          Nil,            \* the call of an idle thread
          Pending,        \* the answer of a call that has not taken effect
          Effect(_, _),   \* Effect(c, s) is the state in which call c leaves the object from state s
          Answer(_, _)    \* Answer(c, s) is what it returns

VARIABLES call,
          explanations    \* each is a state of the object, and its answers to the calls in progress

InitWith(state) == explanations = {[state |-> state, answer |-> [t \in Threads |-> Pending]]}

LOCAL TakeEffect(e, t) == [state  |-> Effect(call[t], e.state),
                           answer |-> [e.answer EXCEPT ![t] = Answer(call[t], e.state)]]

\* These explanations, and all that follow as calls in progress take effect, in any order.
RECURSIVE Onwards(_)
Onwards(some) ==
    IF some = {} THEN {}
    ELSE some \cup Onwards(UNION {{TakeEffect(e, t) :
                                      t \in {u \in Threads : call[u] # Nil /\ e.answer[u] = Pending}} :
                                  e \in some})

\* result[t] is what t returns, if it does so in this step. Effects can wait for the next return,
\* since nobody learns of them sooner.
Watch(result) ==
    LET returning == {t \in Threads : call[t] # Nil /\ call'[t] = Nil}
        Agrees(e) == \A t \in returning : e.answer[t] # Pending /\ e.answer[t] = result[t]
        Forget(e) == [e EXCEPT !.answer = [t \in Threads |-> IF t \in returning THEN Pending ELSE @[t]]]
    IN explanations' = IF returning = {} THEN explanations
                       ELSE {Forget(e) : e \in {f \in Onwards(explanations) : Agrees(f)}}

\* Some order of the calls, each between its start and its return, gives the results so far.
Linearizable == explanations # {}
=============================================================================
