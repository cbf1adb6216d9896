--------------------------- MODULE CrashWitnesses ---------------------------
(* The crashes that the models of every store exist for. Each model's list says which it must reach. *)
EXTENDS Crashes, Witness

IsCrash == crashesLeft' < crashesLeft

\* A kill and a power cut differ only if some word is unflushed.
IsPowerCut == IsCrash /\ volatile' # volatile
IsKill == IsCrash /\ volatile' # persistent'

Takes(t) == ~IsCrash /\ (pc'[t] # pc[t] \/ local'[t] # local[t])

Always == {"Call", "Return", "WriteBack", "PowerCut", "Kill", "FlushAll", "Open"}

\* ContentsOf(image) is the map that recovery would make of an image.
CrashWitnesses(actions, ContentsOf(_)) ==
    /\ \A t \in Actors : Takes(t) => EveryAction(actions, pc[t])
    /\ pc' = pc /\ persistent' # persistent => EveryAction(actions, "WriteBack")
    /\ IsKill => EveryAction(actions, "Kill")
    /\ IsCrash => Witness("a crash came in recovery", ~open)
    /\ IsPowerCut =>
        /\ EveryAction(actions, "PowerCut")
        /\ Witness("a power cut lost a word that a kill had left", ~open /\ pc[Store] = "FlushAll")
        /\ Witness("a crash cut a call that had written, and did not survive",
                   \E t \in Threads : /\ call[t] # Nil
                                      /\ ContentsOf(persistent)[Key(t)] # ContentsOf(volatile)[Key(t)])
    /\ IsCrash /\ volatile = persistent =>
        Witness("a crash cut a call that survived",
                \E t \in Threads : /\ call[t] # Nil /\ pc[t] # "Return"
                                   /\ \A e \in explanations :
                                         /\ ContentsOf(persistent)[Key(t)] # e.state[Key(t)]
                                         /\ ContentsOf(persistent)[Key(t)] = After(call[t], e.state[Key(t)]))
=============================================================================
