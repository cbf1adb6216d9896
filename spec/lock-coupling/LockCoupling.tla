---------------------------- MODULE LockCoupling ----------------------------
(***************************************************************************)
(* The step spec of the O2-tree. An action has the name of the comment on  *)
(* its statement in the Java. A wait is an action that is not enabled, so  *)
(* threads that wait for each other are a deadlock to TLC.                 *)
(* ThreeModeLock.tla has the accesses inside a lock.                       *)
(***************************************************************************)
EXTENDS O2Changes

Call(t) ==
    /\ pc[t] = "Call"
    /\ todo[t] # <<>>
    /\ \E c \in Head(todo[t]) :
          /\ call' = [call EXCEPT ![t] = IF c = Repair THEN Nil ELSE c]
          /\ IF c[1] # "get" THEN Goto(t, "WriteLock", [NoLocals EXCEPT !.next = Header])
             ELSE IF t \in Scanners THEN Goto(t, "FollowLink", NoLocals)
             ELSE Goto(t, "ReadLock", [NoLocals EXCEPT !.next = Header])
    /\ todo' = [todo EXCEPT ![t] = Tail(@)]
    /\ UNCHANGED <<tree, locks, answer>>

Return(t) ==
    /\ pc[t] = "Return"
    /\ call' = [call EXCEPT ![t] = Nil]
    /\ answer' = [answer EXCEPT ![t] = Pending]
    /\ Goto(t, "Call", NoLocals)
    /\ UNCHANGED <<tree, locks, todo>>

Repairs(t) == call[t] = Nil
Answer(t, leaf) == answer' = [answer EXCEPT ![t] = ValueIn(leaf, Key(t))]

(* A search: O2Tree.findLeaf and O2Tree.followLink. *)

FromHeader(t) == Goto(t, "ReadLock", [NoLocals EXCEPT !.next = Header])

ReadLock(t) ==
    /\ pc[t] = "ReadLock"
    /\ mode[local[t].next] # "x"
    /\ readers' = [readers EXCEPT ![local[t].next] = @ \cup {t}]
    /\ LET locals == [local[t] EXCEPT !.behind = local[t].node, !.node = local[t].next, !.next = Unset]
       IN IF locals.byLink = TRUE THEN Goto(t, "CheckRange", locals)
          ELSE IF locals.behind = Unset THEN Goto(t, "ReadChild", locals)
          ELSE Goto(t, "ReadUnlock", locals)
    /\ UNCHANGED <<tree, mode, calls>>

ReadChild(t) ==
    /\ pc[t] = "ReadChild"
    /\ Goto(t, "ReadLock", [local[t] EXCEPT !.next = ChildFor(local[t].node, Key(t))])
    /\ UNCHANGED <<tree, locks, calls>>

ReadUnlock(t) ==
    /\ pc[t] = "ReadUnlock"
    /\ readers' = [readers EXCEPT ![local[t].behind] = @ \ {t}]
    /\ LET node == local[t].node
       IN IF local[t].byLink = TRUE THEN FromHeader(t)
          ELSE IF node = Unset THEN Goto(t, "Return", NoLocals)
          ELSE Goto(t, IF IsLeaf(node) THEN "ReadLeaf" ELSE "ReadChild", [NoLocals EXCEPT !.node = node])
    /\ UNCHANGED <<tree, mode, calls>>

\* The scan holds no lock, so its link may be stale by any amount. It has none before its first leaf,
\* or if its last leaf has since become the end of the list.
FollowLink(t) ==
    /\ pc[t] = "FollowLink"
    /\ \/ \E leaf \in DOMAIN leaves : Goto(t, "ReadLock", [NoLocals EXCEPT !.next = leaf, !.byLink = TRUE])
       \/ FromHeader(t)
    /\ UNCHANGED <<tree, locks, calls>>

CheckRange(t) ==
    /\ pc[t] = "CheckRange"
    /\ IF Covers(local[t].node, Key(t)) THEN Goto(t, "ReadLeaf", local[t])
       ELSE Goto(t, "ReadUnlock", [NoLocals EXCEPT !.behind = local[t].node, !.byLink = TRUE])
    /\ UNCHANGED <<tree, locks, calls>>

(* The w-locks and x-locks of an update or a repair: Window and ThreeModeLock. *)

Span(t) == IF Repairs(t) THEN 4 ELSE 3

\* The child is read under its parent's w-lock, so that read needs no step of its own.
Descend(t, locals) ==
    LET node == Last(locals.path)
    IN IF Repairs(t) /\ node = Header THEN Goto(t, "WriteLock", [locals EXCEPT !.next = Root])
       ELSE IF Repairs(t) THEN Goto(t, "ReadWeights", locals)
       ELSE IF IsLeaf(node) THEN Goto(t, "ReadLeaf", locals)
       ELSE Goto(t, "WriteLock", [locals EXCEPT !.next = ChildFor(node, Key(t))])

\* Leaves.removeAndRefill's way to the neighbour: the sibling, and then down its near side.
Refill(t, locals) ==
    LET node == Last(locals.taken)
    IN IF locals.taken = <<>> THEN Goto(t, "WriteLock", [locals EXCEPT !.next = Child(Parent(t), ~OnRight(t))])
       ELSE IF ~IsLeaf(node) THEN Goto(t, "WriteLock", [locals EXCEPT !.next = Child(node, OnRight(t))])
       ELSE Goto(t, "Write", [locals EXCEPT !.aim = IF Size(node) > Minimum THEN "borrow" ELSE "merge"])

\* Upgrades these nodes in order, and then goes on with the aim. A second upgrade does nothing.
AfterUpgrading(t, nodes, before) ==
    LET locals == [before EXCEPT !.upgrades = SelectSeq(nodes, LAMBDA n : n \notin before.exclusive)]
    IN IF locals.upgrades # <<>> THEN Goto(t, "Upgrade", locals)
       ELSE CASE locals.aim = "refill" -> Refill(t, locals)
              [] locals.aim = "mend"   -> Goto(t, "Rotate", locals)
              [] OTHER                 -> Goto(t, "Write", locals)

WriteLock(t) ==
    /\ pc[t] = "WriteLock"
    /\ mode[local[t].next] = Nil
    /\ mode' = [mode EXCEPT ![local[t].next] = "w"]
    /\ LET node == local[t].next
           down == [local[t] EXCEPT !.next = Unset, !.path = Append(@, node)]
           aside == [local[t] EXCEPT !.next = Unset, !.taken = Append(@, node)]
       IN IF local[t].aim = "refill" THEN AfterUpgrading(t, <<node>>, aside)
          ELSE IF local[t].aim = "mend" THEN Goto(t, "ReadWeights", aside)
          ELSE IF Len(down.path) > Span(t) THEN Goto(t, "Uncouple", down)
          ELSE Descend(t, down)
    /\ UNCHANGED <<tree, readers, calls>>

Uncouple(t) ==
    /\ pc[t] = "Uncouple"
    /\ mode' = [mode EXCEPT ![Head(local[t].path)] = Nil]
    /\ Descend(t, [local[t] EXCEPT !.path = Tail(@)])
    /\ UNCHANGED <<tree, readers, calls>>

\* The first half of an upgrade keeps new readers out.
Upgrade(t) ==
    /\ pc[t] = "Upgrade"
    /\ mode' = [mode EXCEPT ![Head(local[t].upgrades)] = "x"]
    /\ Goto(t, "AwaitReaders", local[t])
    /\ UNCHANGED <<tree, readers, calls>>

\* The second waits for the old ones to move on.
AwaitReaders(t) ==
    /\ pc[t] = "AwaitReaders"
    /\ readers[Head(local[t].upgrades)] = {}
    /\ AfterUpgrading(t, Tail(local[t].upgrades),
                      [local[t] EXCEPT !.exclusive = @ \cup {Head(local[t].upgrades)}])
    /\ UNCHANGED <<tree, locks, calls>>

Close(t) ==
    Goto(t, "Unlock", [NoLocals EXCEPT !.taken = local[t].path \o local[t].taken, !.exclusive = local[t].exclusive])

\* One node a step, the last locked first.
Unlock(t) ==
    /\ pc[t] = "Unlock"
    /\ LET node == Last(local[t].taken)
           locals == [local[t] EXCEPT !.taken = Front(@), !.exclusive = @ \ {node}]
       IN /\ mode' = [mode EXCEPT ![node] = Nil]
          /\ IF locals.taken = <<>> THEN Goto(t, "Return", NoLocals) ELSE Goto(t, "Unlock", locals)
    /\ UNCHANGED <<tree, readers, calls>>

(* At the leaf: O2Tree.get, O2Tree.exchange and Leaves. *)

BeginChange(t) ==
    LET old == ValueIn(Leaf(t), Key(t))
        Aim(aim, nodes) == AfterUpgrading(t, nodes, [local[t] EXCEPT !.aim = aim])
    IN IF old = Nil /\ Size(Leaf(t)) = Order THEN Aim("split", <<Parent(t), Leaf(t)>>)
       ELSE IF Atomic!After(call[t], old) = Nil /\ Size(Leaf(t)) <= Minimum /\ Parent(t) # Header
            THEN Aim("refill", <<Grandparent(t), Parent(t), Leaf(t)>>)
       ELSE Aim("store", <<Leaf(t)>>)

\* A call that changes nothing takes effect here.
ReadLeaf(t) ==
    /\ pc[t] = "ReadLeaf"
    /\ IF call[t][1] = "get"
       THEN Answer(t, local[t].node) /\ Goto(t, "ReadUnlock", [NoLocals EXCEPT !.behind = local[t].node])
       ELSE IF Atomic!Writes(call[t], ValueIn(Leaf(t), Key(t))) THEN BeginChange(t) /\ UNCHANGED answer
       ELSE Answer(t, Leaf(t)) /\ Close(t)
    /\ UNCHANGED <<tree, locks, call, todo>>

\* A new leaf comes with a w-lock, which was taken while nobody could see it. A new router has none.
AddLocks(nodes, first) == mode' = mode @@ [n \in nodes |-> first] /\ readers' = readers @@ [n \in nodes |-> {}]

\* Any other call takes effect here. A scan can reach a split's new leaf from now on.
Write(t) ==
    /\ pc[t] = "Write"
    /\ leaves' = WrittenLeaves(t) @@ leaves
    /\ AddLocks(DOMAIN leaves', "w")
    /\ Answer(t, Leaf(t))
    /\ IF local[t].aim = "store" THEN Close(t)
       ELSE IF local[t].aim = "split" THEN Goto(t, "Link", [local[t] EXCEPT !.fresh = NewLeaf, !.taken = <<NewLeaf>>])
       ELSE Goto(t, "Link", local[t])
    /\ UNCHANGED <<routers, call, todo>>

\* The routers catch up with the leaves.
Link(t) ==
    /\ pc[t] = "Link"
    /\ routers' = WrittenRouters(t) @@ routers
    /\ AddLocks(DOMAIN routers', Nil)
    /\ Close(t)
    /\ UNCHANGED <<leaves, calls>>

(* A repair: Balancing. Whatever weights could make it do, it may do. *)

HeldAbove(t, n) == {p \in Held(t) : n \in Children(p)}
LastLocked(t) == Last(local[t].path \o local[t].taken)

GoDown(t) ==
    /\ local[t].aim = Unset
    /\ \E child \in Children(Last(local[t].path)) : Goto(t, "WriteLock", [local[t] EXCEPT !.next = child])

\* The sibling of the path's end, or a child of a node that was taken so.
TakeAside(t) ==
    \E holder \in {Parent(t)} \cup Range(local[t].taken) :
        \E node \in Children(holder) \ Held(t) :
            ~IsLeaf(node) /\ Goto(t, "WriteLock", [local[t] EXCEPT !.aim = "mend", !.next = node])

\* A further rotation under the same locks lifts a new node, below those of the one before.
MayLift(t, holder, top, node) ==
    /\ ~IsLeaf(node) /\ node \notin local[t].exclusive
    /\ local[t].exclusive = {} \/ {holder, top} \subseteq local[t].exclusive

Plan(t, rotations) == [local[t] EXCEPT !.aim = "mend", !.rotations = rotations]

RotateOnce(t) ==
    \E child \in {LastLocked(t)} \cup HeldAbove(t, LastLocked(t)) :
        \E top \in HeldAbove(t, child) : \E holder \in HeldAbove(t, top) :
            /\ MayLift(t, holder, top, child)
            /\ AfterUpgrading(t, <<holder, top, child>>, Plan(t, << <<holder, top, child>> >>))

RotateTwice(t) ==
    LET node == LastLocked(t)
    IN \E child \in HeldAbove(t, node) : \E top \in HeldAbove(t, child) : \E holder \in HeldAbove(t, top) :
          /\ MayLift(t, holder, top, node)
          /\ (routers[top].right = child) # (routers[child].right = node)
          /\ AfterUpgrading(t, <<holder, top, child, node>>,
                            Plan(t, << <<top, child, node>>, <<holder, top, node>> >>))

\* To close at once is to find no violation, or to mend it by changing weights alone.
ReadWeights(t) ==
    /\ pc[t] = "ReadWeights"
    /\ GoDown(t) \/ TakeAside(t) \/ RotateOnce(t) \/ RotateTwice(t) \/ Close(t)
    /\ UNCHANGED <<tree, locks, calls>>

Rotate(t) ==
    /\ pc[t] = "Rotate"
    /\ routers' = WrittenRouters(t) @@ routers
    /\ LET locals == [local[t] EXCEPT !.rotations = Tail(@)]
       IN IF locals.rotations = <<>> THEN Goto(t, "ReadWeights", locals)
          ELSE AfterUpgrading(t, Head(locals.rotations), locals)
    /\ UNCHANGED <<leaves, locks, calls>>

\* An action is at most one shared access of the Java, but for these. ThreeModeLock.tla shows that the
\* accesses inside a lock act as one. A w-lock reads before its CAS.
\* ReadLock accesses: readers, mode
\* WriteLock accesses: mode
\*
\* Only FollowLink reads the links between leaves without a lock, and it may come to any leaf.
\* Write accesses: next, previous
\*
\* The problem queue only decides which paths are repaired, and a repair here may take any. Counts are for the checks.
\* Unwatched: problems, counts

Step(t) ==
    \/ Call(t) \/ ReadLock(t) \/ ReadChild(t) \/ ReadUnlock(t) \/ ReadLeaf(t) \/ Return(t)
    \/ FollowLink(t) \/ CheckRange(t)
    \/ WriteLock(t) \/ Uncouple(t) \/ Upgrade(t) \/ AwaitReaders(t) \/ Write(t) \/ Link(t) \/ Unlock(t)
    \/ ReadWeights(t) \/ Rotate(t)

\* So that TLC takes any other state with no step for a deadlock.
Finished == (\A t \in Threads : pc[t] = "Call" /\ todo[t] = <<>>) /\ UNCHANGED vars

Next == (\E t \in Threads : Step(t)) \/ Finished
=============================================================================
