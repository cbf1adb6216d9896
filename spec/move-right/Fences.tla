------------------------------- MODULE Fences -------------------------------
(***************************************************************************)
(* The optimistic read and its writer, as VersionedNode.java has them,     *)
(* under the reorderings that Java's access modes allow. A thread is a     *)
(* list of accesses and fences. It may perform any of them next, unless an *)
(* earlier one that it has not performed is ordered before it.             *)
(*                                                                         *)
(* Left out: stores that reach threads at different times (there is one    *)
(* memory), halves of a long, values that a compiler invents or reuses,    *)
(* the ordering that dependencies give, a thread's reads of its own writes,*)
(* retries, and the publication of a new root.                             *)
(***************************************************************************)
EXTENDS Integers, Sequences, TLC, Witness

CONSTANT Unset

Load(name, mode, field) == [name |-> name, kind |-> "load", mode |-> mode, field |-> field]
Store(name, mode, field, value) ==
    [name |-> name, kind |-> "store", mode |-> mode, field |-> field, value |-> value]
Fence(mode) == [name |-> mode, kind |-> "fence", mode |-> mode, field |-> ""]

\* VersionedNode's methods, on the node whose counter is the field `rev`.
BeginChange(rev) == <<Store("beginChange", "volatile", rev, 1), Fence("storeStoreFence")>>

EndChange(rev) == <<Store("endChange", "release", rev, 2)>>

AwaitEvenRev(rev) == <<Load("awaitEvenRev", "volatile", rev)>>

UnchangedSince(rev) == <<Fence("acquireFence"), Load("unchangedSince", "volatile", rev)>>

\* Only the reading half of the compare-and-set matters here.
Lock == <<[Load("lock", "volatile", "free") EXCEPT !.kind = "swap"]>>

Unlock == <<Store("unlock", "release", "free", 1)>>

\* The trace engine compares these with the methods of the same names in the Java.
Methods == [beginChange |-> BeginChange("rev"), endChange |-> EndChange("rev"),
            awaitEvenRev |-> AwaitEvenRev("rev"), unchangedSince |-> UnchangedSince("rev"),
            lock |-> Lock, unlock |-> Unlock]
ASSUME \A name \in DOMAIN Methods : PrintT(<<"method", name, Methods[name]>>)

Change(rev) == BeginChange(rev)
               \o <<Store("writeKey", "plain", "key", 1), Store("writeValue", "plain", "value", 1)>>
               \o EndChange(rev)
ReadEntry == <<Load("readKey", "plain", "key"), Load("readValue", "plain", "value")>>

Tests == [read     |-> [t1 |-> Change("rev"),
                        t2 |-> AwaitEvenRev("rev") \o ReadEntry \o UnchangedSince("rev")],
          handover |-> [t1 |-> Change("rev") \o Unlock,
                        t2 |-> Lock \o ReadEntry],
          crossed  |-> [t1 |-> BeginChange("rev") \o EndChange("rev") \o AwaitEvenRev("otherRev"),
                        t2 |-> BeginChange("otherRev") \o EndChange("otherRev") \o AwaitEvenRev("rev")]]

Threads == {"t1", "t2"}

VARIABLES test,
          memory,
          pc,         \* the places in each thread's list that it has performed
          performed,  \* the name of the last of them, for a counterexample's reader
          local       \* what each load gave

vars == <<test, memory, pc, performed, local>>

Program(t) == Tests[test][t]
Accesses(t) == {i \in DOMAIN Program(t) : Program(t)[i].kind # "fence"}

\* Whether access i of a program must be performed before the later access j.
Ordered(p, i, j) ==
    \/ p[i].field = p[j].field /\ p[j].kind = "store"
    \/ p[i].kind # "store" /\ p[i].mode \in {"acquire", "volatile"}
    \/ p[j].kind = "store" /\ p[j].mode \in {"release", "volatile"}
    \/ p[i].mode = "volatile" /\ p[j].mode = "volatile"
    \/ \E f \in (i + 1)..(j - 1) :
          \/ p[f].mode = "acquireFence" /\ p[i].kind # "store"
          \/ p[f].mode = "storeStoreFence" /\ p[i].kind = "store" /\ p[j].kind = "store"

InitWith(tests) ==
    /\ test \in tests
    /\ memory = [field \in {"rev", "otherRev", "key", "value", "free"} |-> 0]
    /\ pc = [t \in Threads |-> {}]
    /\ performed = [t \in Threads |-> Unset]
    /\ local = [t \in Threads |->
                  [name \in {"awaitEvenRev", "unchangedSince", "readKey", "readValue", "lock"} |-> Unset]]

Perform(t, j, kinds) ==
    /\ j \notin pc[t]
    /\ Program(t)[j].kind \in kinds
    /\ \A i \in Accesses(t) \ pc[t] : i < j => ~Ordered(Program(t), i, j)
    /\ pc' = [pc EXCEPT ![t] = @ \cup {j}]
    /\ performed' = [performed EXCEPT ![t] = Program(t)[j].name]
    /\ UNCHANGED test

Read(t) == /\ UNCHANGED memory
           /\ \E j \in Accesses(t) :
                 /\ Perform(t, j, {"load", "swap"})
                 /\ local' = [local EXCEPT ![t][Program(t)[j].name] = memory[Program(t)[j].field]]

Write(t) == /\ UNCHANGED local
            /\ \E j \in Accesses(t) :
                  /\ Perform(t, j, {"store"})
                  /\ memory' = [memory EXCEPT ![Program(t)[j].field] = Program(t)[j].value]

Done(t) == pc[t] = Accesses(t)
Finished == (\A t \in Threads : Done(t)) /\ UNCHANGED vars

Next == (\E t \in Threads : Read(t) \/ Write(t)) \/ Finished

Saw == local["t2"]
Validated == test = "read" /\ Done("t2") /\ Saw.awaitEvenRev % 2 = 0 /\ Saw.unchangedSince = Saw.awaitEvenRev

\* A read that validates has the key and the value of its revision: 0 before the change, 1 after.
NoTornRead == Validated => Saw.readKey = Saw.awaitEvenRev \div 2 /\ Saw.readValue = Saw.readKey

\* A thread that finds the lock free sees all that its last holder wrote.
LockHandsOver == test = "handover" /\ Done("t2") /\ Saw.lock = 1 => Saw.readKey = 1 /\ Saw.readValue = 1

\* If each of two threads changes one node and then reads the other, they do not both miss.
NoCrossedMiss == test = "crossed" => \E t \in Threads : local[t].awaitEvenRev # 0

Witnesses ==
    /\ Witness("an access overtook an earlier one",
               \E t \in Threads : \E j \in pc'[t], i \in Accesses(t) \ pc'[t] : i < j)
    /\ Witness("a read of the old entry was validated", Validated /\ Saw.readKey = 0)
    /\ Witness("a read of the new entry was validated", Validated /\ Saw.readKey = 1)
    /\ Witness("a torn read was thrown away",
               test = "read" /\ Done("t2") /\ Saw.readKey # Saw.readValue)
    /\ Witness("the lock was handed over", test = "handover" /\ Done("t2") /\ Saw.lock = 1)
=============================================================================
