---------------------------- MODULE CouplingSteps ---------------------------
(***************************************************************************)
(* The spec that is proved. It has the actions of LockCoupling.tla, one    *)
(* for one, and allows more: a change may split or refill a leaf of any    *)
(* size, at any border; a repair may take any child of a node that it      *)
(* holds; and a window closes in any order. A step reads only its thread's *)
(* locals, the lock that it works on, and the nodes that its thread has    *)
(* locked. It reads `made` only to make a node, or to follow a stale link. *)
(***************************************************************************)
EXTENDS CouplingNodes

\* The empty tree.
Init ==
    /\ \E leaf \in Leaves :
          /\ made = {Header, leaf}
          /\ leaves = [n \in Nodes |-> IF n = leaf THEN [NoLeaf EXCEPT !.low = 0, !.high = MaxKey] ELSE NoLeaf]
          /\ routers = [n \in Nodes |-> IF n = Header THEN [NoRouter EXCEPT !.right = leaf] ELSE NoRouter]
    /\ mode = [n \in Nodes |-> Nil]
    /\ readers = [n \in Nodes |-> {}]
    /\ pc = [t \in Threads |-> "Call"]
    /\ search = [t \in Threads |-> NoSearch]
    /\ window = [t \in Threads |-> NoWindow]
    /\ call = [t \in Threads |-> Nil]
    /\ result = [t \in Threads |-> Pending]

Move(t, action) == pc' = [pc EXCEPT ![t] = action]
Seek(t, action, s) == Move(t, action) /\ search' = [search EXCEPT ![t] = s] /\ UNCHANGED window
Goto(t, action, w) == Move(t, action) /\ window' = [window EXCEPT ![t] = w] /\ UNCHANGED search

FromHeader(t) == Seek(t, "ReadLock", [NoSearch EXCEPT !.next = Header])

\* Nil stands for a step of the rebalancer. Any get may be a scan's step to its next leaf.
Call(t) ==
    /\ pc[t] = "Call"
    /\ \E c \in Atomic!Calls \cup {Nil} :
          /\ call' = [call EXCEPT ![t] = c]
          /\ IF c # Nil /\ c[1] = "get" THEN FromHeader(t) \/ Seek(t, "FollowLink", NoSearch)
             ELSE Goto(t, "WriteLock",
                       [NoWindow EXCEPT !.next = Header, !.aim = IF c = Nil THEN "mend" ELSE Nil])
    /\ UNCHANGED <<tree, locks, result>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ result' = [result EXCEPT ![t] = Pending]
    /\ Move(t, "Call")
    /\ UNCHANGED <<tree, locks, search, window>>

(* A search. *)

ReadLock(t) ==
    /\ pc[t] = "ReadLock"
    /\ LET s == search[t]
       IN /\ mode[s.next] # "x"
          /\ readers' = [readers EXCEPT ![s.next] = @ \cup {t}]
          /\ Seek(t, IF s.byLink THEN "CheckRange" ELSE IF s.node = Nil THEN "ReadChild" ELSE "ReadUnlock",
                  [s EXCEPT !.behind = s.node, !.node = s.next, !.next = Nil])
    /\ UNCHANGED <<tree, mode, calls>>

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ Seek(t, "ReadLock", [search[t] EXCEPT !.next = ChildFor(search[t].node, Key(t))])
    /\ UNCHANGED <<tree, locks, calls>>

ReadUnlock(t) ==
    /\ pc[t] = "ReadUnlock"
    /\ LET s == search[t]
       IN /\ readers' = [readers EXCEPT ![s.behind] = @ \ {t}]
          /\ IF s.byLink THEN FromHeader(t)
             ELSE Seek(t, IF s.node = Nil THEN "Return"
                          ELSE IF IsLeaf(s.node) THEN "ReadLeaf" ELSE "ReadChild",
                       [NoSearch EXCEPT !.node = s.node])
    /\ UNCHANGED <<tree, mode, calls>>

\* The link may be stale by any amount, and so lead to any leaf that there has ever been.
FollowLink(t) ==
    /\ pc[t] = "FollowLink"
    /\ \/ \E leaf \in MadeLeaves : Seek(t, "ReadLock", [NoSearch EXCEPT !.next = leaf, !.byLink = TRUE])
       \/ FromHeader(t)
    /\ UNCHANGED <<tree, locks, calls>>

CheckRange(t) ==
    /\ pc[t] = "CheckRange"
    /\ IF Covers(search[t].node, Key(t)) THEN Seek(t, "ReadLeaf", search[t])
       ELSE Seek(t, "ReadUnlock", [NoSearch EXCEPT !.behind = search[t].node, !.byLink = TRUE])
    /\ UNCHANGED <<tree, locks, calls>>

(* The w-locks and x-locks of an update or a repair. *)

\* An update reads the child under its parent's w-lock.
Descend(t, w) ==
    Goto(t, IF IsLeaf(w.node) THEN "ReadLeaf" ELSE "WriteLock",
         [w EXCEPT !.next = IF IsLeaf(w.node) THEN Nil ELSE ChildFor(w.node, Key(t))])

\* The way to the neighbour: the sibling, and then down its near side.
Refill(t, w) ==
    IF IsLeaf(w.neighbour) THEN \E aim \in {"borrow", "merge"} : Goto(t, "Write", [w EXCEPT !.aim = aim])
    ELSE Goto(t, "WriteLock",
              [w EXCEPT !.next = IF w.neighbour = Nil THEN Sibling(w) ELSE Child(w.neighbour, w.onRight)])

\* The node that the aim has to upgrade next, or Nil. A second upgrade does nothing.
Due(w) ==
    LET Else(n, later) == IF n = Nil \/ n \in w.exclusive THEN later ELSE n
    IN CASE w.aim = "store"  -> Else(w.node, Nil)
         [] w.aim = "split"  -> Else(w.parent, Else(w.node, Nil))
         [] w.aim = "refill" -> Else(w.grandparent, Else(w.parent, Else(w.node, Nil)))
         [] w.aim = "mend"   -> Else(w.ancestor, Else(w.grandparent, Else(w.parent, Else(w.node, Nil))))

UpgradeOrChange(t, w) ==
    Goto(t, IF Due(w) # Nil THEN "Upgrade" ELSE IF w.aim = "mend" THEN "Rotate" ELSE "Write",
         [w EXCEPT !.next = Due(w)])

WriteLock(t) ==
    /\ pc[t] = "WriteLock"
    /\ LET w == window[t]
           down == [w EXCEPT !.next = Nil, !.node = w.next, !.parent = w.node,
                             !.grandparent = w.parent, !.ancestor = w.grandparent]
           aside == [w EXCEPT !.taken = @ \cup {w.next}]
           spine == [aside EXCEPT !.neighbour = w.next,
                                  !.holder = IF w.neighbour = Nil THEN w.parent ELSE w.neighbour]
       IN /\ mode[w.next] = Nil
          /\ mode' = [mode EXCEPT ![w.next] = "w"]
          /\ IF w.aim = "refill" THEN Goto(t, "Upgrade", spine)
             ELSE IF w.aim = "mend"
             THEN IF w.next = Header THEN Goto(t, "WriteLock", [aside EXCEPT !.next = Root])
                  ELSE \E action \in {"ReadWeights", "Uncouple"} :
                          /\ action = "Uncouple" => w.exclusive = {}
                          /\ Goto(t, action, [aside EXCEPT !.next = Nil])
             ELSE IF down.ancestor # Nil THEN Goto(t, "Uncouple", down)
             ELSE Descend(t, down)
    /\ UNCHANGED <<tree, readers, calls>>

\* An update keeps three nodes. A repair may let go of any, until its first upgrade.
Uncouple(t) ==
    /\ pc[t] = "Uncouple"
    /\ LET w == window[t]
       IN IF w.aim = "mend"
          THEN \E n \in w.taken : /\ mode' = [mode EXCEPT ![n] = Nil]
                                  /\ Goto(t, "ReadWeights", [w EXCEPT !.taken = @ \ {n}])
          ELSE mode' = [mode EXCEPT ![w.ancestor] = Nil] /\ Descend(t, [w EXCEPT !.ancestor = Nil])
    /\ UNCHANGED <<tree, readers, calls>>

\* The first half of an upgrade keeps new readers out.
Upgrade(t) ==
    /\ pc[t] = "Upgrade"
    /\ mode' = [mode EXCEPT ![window[t].next] = "x"]
    /\ Move(t, "AwaitReaders")
    /\ UNCHANGED <<tree, readers, search, window, calls>>

\* The second waits for the old ones to move on.
AwaitReaders(t) ==
    /\ pc[t] = "AwaitReaders"
    /\ readers[window[t].next] = {}
    /\ LET w == [window[t] EXCEPT !.exclusive = @ \cup {window[t].next}, !.next = Nil]
       IN IF w.aim = "refill" /\ Due(w) = Nil THEN Refill(t, w) ELSE UpgradeOrChange(t, w)
    /\ UNCHANGED <<tree, locks, calls>>

Keeping(taken, exclusive) == [NoWindow EXCEPT !.taken = taken, !.exclusive = exclusive]
Close(t) == Goto(t, "Unlock", Keeping(Held(t), window[t].exclusive))

Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ \E n \in window[t].taken :
          LET w == Keeping(window[t].taken \ {n}, window[t].exclusive \ {n})
          IN mode' = [mode EXCEPT ![n] = Nil] /\ Goto(t, IF w.taken = {} THEN "Return" ELSE "Unlock", w)
    /\ UNCHANGED <<tree, readers, calls>>

(* At the leaf. *)

Answer(t, leaf) == result' = [result EXCEPT ![t] = leaves[leaf].entries[Key(t)]]

BeginChange(t) ==
    \E aim \in {"store", "split", "refill"} : LET w == window[t] IN
        /\ aim = "refill" => w.parent # Header
        /\ UpgradeOrChange(t, [w EXCEPT !.aim = aim, !.onRight = (aim = "refill" /\ OnRight(w))])

ReadLeaf(t) ==
    /\ pc[t] = "ReadLeaf"
    /\ IF call[t][1] = "get"
       THEN Answer(t, search[t].node) /\ Seek(t, "ReadUnlock", [NoSearch EXCEPT !.behind = search[t].node])
       ELSE IF Atomic!Writes(call[t], leaves[window[t].node].entries[Key(t)])
       THEN BeginChange(t) /\ UNCHANGED result
       ELSE Answer(t, window[t].node) /\ Close(t)
    /\ UNCHANGED <<tree, locks, call>>

\* A new leaf comes with a w-lock. A scan can reach it from now on.
Split(t, w) ==
    \E fresh \in Leaves \ made :
        /\ made' = made \cup {fresh}
        /\ Share(w.node, fresh, leaves[w.node].low, leaves[w.node].high, Stored(t))
        /\ mode' = [mode EXCEPT ![fresh] = "w"]
        /\ Goto(t, "Link", [w EXCEPT !.fresh = fresh, !.taken = {fresh}])

Write(t) ==
    /\ pc[t] = "Write"
    /\ LET w == window[t]
       IN /\ Answer(t, w.node)
          /\ IF w.aim = "store"
             THEN /\ leaves' = [leaves EXCEPT ![w.node].entries = Stored(t)]
                  /\ Close(t)
                  /\ UNCHANGED <<made, mode>>
             ELSE IF w.aim = "split" THEN Split(t, w)
             ELSE /\ IF w.aim = "merge" THEN Merge(Left(w), Right(w), Pooled(t))
                     ELSE Share(Left(w), Right(w), leaves[Left(w)].low, leaves[Right(w)].high, Pooled(t))
                  /\ Move(t, "Link")
                  /\ UNCHANGED <<made, mode, search, window>>
    /\ UNCHANGED <<routers, readers, call>>

\* The routers catch up with the leaves.
Link(t) ==
    /\ pc[t] = "Link"
    /\ LET w == window[t]
       IN IF w.aim = "split"
          THEN \E router \in Nodes \ (Leaves \cup made) :
                  routers' = Forked(w, router) /\ made' = made \cup {router}
          ELSE /\ IF w.aim = "merge" THEN routers' = Merged(w)
                  ELSE routers' = [routers EXCEPT ![w.parent].key = leaves[Right(w)].low]
               /\ UNCHANGED made
    /\ Close(t)
    /\ UNCHANGED <<leaves, locks, calls>>

(* A repair. *)

TakeChild(t) ==
    \E holder \in window[t].taken : \E n \in Children(holder) \ window[t].taken :
        Goto(t, "WriteLock", [window[t] EXCEPT !.next = n])

\* Any three routers in a line, or four for a double rotation. A further rotation under the same
\* locks begins at a node that is upgraded already.
PlanRotation(t) ==
    LET w == window[t]
        Below(n) == Children(n) \cap w.taken
    IN \E grandparent \in w.taken : \E parent \in Below(grandparent) : \E node \in Below(parent) :
       \E ancestor \in {Nil} \cup {n \in w.taken : grandparent \in Children(n)} :
          /\ ~IsLeaf(node)
          /\ w.exclusive = {} \/ (IF ancestor = Nil THEN grandparent ELSE ancestor) \in w.exclusive
          /\ UpgradeOrChange(t, [w EXCEPT !.node = node, !.parent = parent,
                                          !.grandparent = grandparent, !.ancestor = ancestor])

ReadWeights(t) ==
    /\ pc[t] = "ReadWeights"
    /\ TakeChild(t) \/ PlanRotation(t) \/ Close(t)
    /\ UNCHANGED <<tree, locks, calls>>

\* In a double rotation the node rises once more.
Rotate(t) ==
    /\ pc[t] = "Rotate"
    /\ LET w == window[t]
       IN /\ routers' = Rotated(w)
          /\ Goto(t, IF w.ancestor = Nil THEN "ReadWeights" ELSE "Rotate",
                  IF w.ancestor = Nil THEN [w EXCEPT !.node = Nil, !.parent = Nil, !.grandparent = Nil]
                  ELSE [w EXCEPT !.parent = w.grandparent, !.grandparent = w.ancestor, !.ancestor = Nil])
    /\ UNCHANGED <<made, leaves, locks, calls>>

\* The steps that may change who has a w-lock, those that change the routers, and the rest.
LockingStep(t) == WriteLock(t) \/ Uncouple(t) \/ Write(t) \/ Unlock(t)
ShapingStep(t) == Link(t) \/ Rotate(t)
OtherStep(t) ==
    \/ Call(t) \/ ReadLock(t) \/ ReadChild(t) \/ ReadUnlock(t) \/ FollowLink(t) \/ CheckRange(t)
    \/ ReadLeaf(t) \/ Upgrade(t) \/ AwaitReaders(t) \/ ReadWeights(t) \/ Return(t)

Step(t) == LockingStep(t) \/ ShapingStep(t) \/ OtherStep(t)

\* What the step spec must refine.
Behaviours == Init /\ [][\E t \in Threads : Step(t)]_vars
=============================================================================
