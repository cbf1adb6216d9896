------------------------ MODULE ExponentialWitnesses ------------------------
(* The races that the models exist for. exponential.models.yaml says which each must reach. *)
EXTENDS ExponentialRefinement, Witness

WithoutSplits == {"Call", "ReadRoot", "ReadVector", "ReadRight", "ReadIndex", "ReadSlot", "Return",
                  "Lock", "ReadCurrent", "Grow", "Shift", "WriteSlot", "Unlock"}

\* The actions that a model must take.
Actions == WithoutSplits \cup IF MaxLevel = 0 THEN {} ELSE {"UnlockLeft", "GrowRoot", "WriteRight", "Truncate"}

InAScan(t) ==
    LET ends == pc'[t] = "Return"
    IN /\ Witness("a scan met one pair in two slots",
                  local[t].floor # Nil /\ local[t].floor = Scanned(t)[local[t].slot])
       /\ Witness("a scan began again after a bad hint", local'[t].slot = 1)
       /\ Witness("a search answered from a replaced vector", ends /\ local[t].vector < Len(Node(t).vectors))
       /\ Witness("a search answered from a leaf that had lost its key",
                  ends /\ local[t].node # Owner(0, Key(t)))
       /\ Witness("a search answered with a value that had since changed",
                  ends /\ local'[t].value # Contents[Key(t)])

Races(t) ==
    CASE pc[t] = "ReadSlot" -> InAScan(t)
      [] pc[t] = "ReadRight" /\ pc'[t] = "ReadVector" ->
           /\ Witness("a search moved right", Level(local[t].node) = 0)
           /\ Witness("a search moved right for the right key itself", KeyIn(Node(t).right) = Key(t))
           /\ Witness("a search left a vector that had gone stale", passed[t])
           /\ Witness("a descent moved right above the leaves", Level(local[t].node) > 0)
      [] pc[t] = "UnlockLeft" ->
           Witness(IF local[t].level = 0 THEN "an update moved right" ELSE "a promoted key moved right", TRUE)
      [] pc[t] = "Grow" ->
           /\ Witness("a vector doubled", Len(Held(t)') = 2 * Len(Held(t)))
           /\ Witness("a dead key was dropped", Cardinality(Used(Held(t)')) < Len(Held(t)))
      [] pc[t] = "WriteRight" ->
           /\ Witness("an inner node split", local[t].level > 0)
           /\ Witness("a node split before its parent knew of it",
                      /\ Level(root) > local[t].level /\ KeyIn(local[t].node) > 0
                      /\ SlotsOf(Vector(Owner(local[t].level + 1, KeyIn(local[t].node))), KeyIn(local[t].node)) = {})
      [] pc[t] = "GrowRoot" ->
           Witness("the root grew under an insert", \E u \in Threads : pc[u] = "Lock" /\ call[u][1] = "put")
      [] OTHER -> TRUE

Witnesses ==
    \A t \in Threads : pc'[t] # pc[t] \/ local'[t] # local[t] => EveryAction(Actions, pc[t]) /\ Races(t)
=============================================================================
