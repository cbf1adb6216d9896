---------------------------- MODULE StoppedThread ----------------------------
(***************************************************************************)
(* Lock freedom. At any step one thread may stop for ever. If another then *)
(* waits for it, TLC finds a deadlock; if another spins, NoLivelock fails. *)
(***************************************************************************)
EXTENDS PackedProperties, Witness

VARIABLE stopped   \* the thread that has stopped, or Nil

NobodyStopped == stopped = Nil

Stop(t) == stopped = Nil /\ call[t] # Nil /\ stopped' = t /\ UNCHANGED watched

OthersDone == \A t \in Threads \ {stopped} : Done(t)

ProceedUnlessStopped(t) == t # stopped /\ Proceed(t) /\ UNCHANGED stopped

Rest == OthersDone /\ UNCHANGED <<watched, stopped>>

NextOrStop == (\E t \in Threads : ProceedUnlessStopped(t) \/ Stop(t)) \/ Rest

StopWitnesses ==
    stopped # Nil =>
        /\ Witness("a thread took off the mark of one that had stopped",
                   /\ pc[stopped] = "Arrive" /\ local[stopped].slot = Unset
                   /\ LET m == local[stopped].mark
                      IN Array(stopped).guards[m.from].mark = m /\ Array(stopped)'.guards[m.from].mark = Nil)
        /\ Witness("a thread finished a resize in which another had stopped",
                   pc[stopped] \in {"Freeze", "Fill"} /\ local[stopped].array = current /\ current' # current)
=============================================================================
