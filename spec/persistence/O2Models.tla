------------------------------ MODULE O2Models ------------------------------
(***************************************************************************)
(* The races and crashes that the models of the O2 store exist for.        *)
(***************************************************************************)
EXTENDS O2Store, CrashWitnesses

Updating == Always \cup {"Lock", "Append", "FlushLog", "Write", "WritePage", "StopUpdates", "Sweep", "WriteDirectory",
                         "FlushPages", "WriteRoot", "FlushRoot", "FreePages", "ReadCheckpoint", "Replay"}

IsTorn(b) == persistent[b] # volatile[b] /\ \E w \in DOMAIN volatile[b] : persistent[b][w] = volatile[b][w]

\* Whether this leaf has a page that no checkpoint lists, and that page is safe.
IsAhead(low) == /\ leaves[low].dirty = Nil /\ leaves[low].page # Unwritten
                /\ leaves[low].page.block \notin blocks.checkpointed /\ Has(persistent, leaves[low].page)

WitnessesOf(actions) ==
    /\ CrashWitnesses(actions \cup IF InBackground THEN {"Idle"} ELSE {}, ContentsOf)
    /\ pc' = pc /\ local' = local /\ ~IsCrash /\ leaves' # leaves =>
        /\ EveryAction(actions \cup IF InBackground THEN {"Idle"} ELSE {}, "WritePage")
        /\ Witness("a page was evicted in recovery", ~open)
        /\ Witness("a page was evicted in a checkpoint", open /\ header # Nil)
        /\ Witness("a page was written over its own last copy", blocks' = blocks)
    /\ \A t \in Actors : Takes(t) =>
        /\ pc[t] = "Write" =>
            /\ Witness("a leaf split", Cardinality(Lows') > Cardinality(Lows))
            /\ Witness("two leaves merged", Cardinality(Lows') < Cardinality(Lows))
            /\ Witness("a leaf borrowed", Cardinality(Lows') = Cardinality(Lows) /\ Lows' # Lows)
            /\ Witness("a checkpoint waited for an update", header # Nil /\ local[header].next \in local[t].held)
        /\ pc[t] = "Replay" => Witness("the replay split a leaf", Cardinality(Lows') > Cardinality(Lows))
        /\ pc[t] = "ReadLeaf" =>
            /\ Witness("a search ran in a checkpoint", header # Nil)
            /\ Witness("a search missed an update that was logged",
                       \E u \in Threads : pc[u] = "Write" /\ Key(u) = Key(t))
        /\ pc[t] = "FlushLog" => Witness("a record took the place of an older one", log.generation > 1 /\ open)
        /\ pc[t] = "FreePages" =>
            /\ Witness("the background thread made a checkpoint", t = Store /\ open)
            /\ Witness("a writer found the log full, and made a checkpoint", t # Store)
            /\ Witness("a checkpoint had no leaf", local[t].listed = <<>>)
    /\ IsPowerCut =>
        /\ Witness("a crash tore a record", \E r \in Records : IsTorn(r))
        /\ Witness("a crash tore a page", \E b \in Pages : IsTorn(b))
        /\ Witness("a crash lost the link to a new checkpoint", IsUnflushed(Header))
    /\ IsCrash =>
        Witness("a crash came between the two pages of a split",
                \E low, right \in Lows : IsAhead(low) /\ low < right /\ leaves[right].page = Unwritten)
=============================================================================
