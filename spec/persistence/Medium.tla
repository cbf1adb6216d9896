------------------------------- MODULE Medium -------------------------------
(***************************************************************************)
(* Medium.java: words that outlast a crash, in part. A word is written     *)
(* whole, and survives once it is flushed. It may also get there by itself *)
(* at any time, and words do so in any order.                              *)
(*                                                                         *)
(* An image is a function from blocks to records, whose fields are words.  *)
(***************************************************************************)
LOCAL INSTANCE TLC

CONSTANT Unset          \* a word that holds nothing of use, and a local that is not in use

VARIABLES volatile,     \* the image that reads see
          persistent    \* the image that a power cut leaves

medium == <<volatile, persistent>>

Write(block, words) == volatile' = [volatile EXCEPT ![block] = words @@ @] /\ UNCHANGED persistent

Flush(block, word) ==
    persistent' = [persistent EXCEPT ![block][word] = volatile[block][word]] /\ UNCHANGED volatile

FlushBlock(block) == persistent' = [persistent EXCEPT ![block] = volatile[block]] /\ UNCHANGED volatile

FlushFile == persistent' = volatile /\ UNCHANGED volatile

\* FlushFile, which also forgets what these blocks held. That saves states and hides nothing,
\* since to come upon an Unset word is a failure.
FlushFileAndForget(free) ==
    /\ volatile' = [b \in DOMAIN volatile |->
                       IF b \in free THEN [w \in DOMAIN volatile[b] |-> Unset] ELSE volatile[b]]
    /\ persistent' = volatile'

IsUnflushed(block) == volatile[block] # persistent[block]

SomeWordIsWrittenBack ==
    \E block \in {b \in DOMAIN volatile : IsUnflushed(b)} : \E word \in DOMAIN volatile[block] :
        volatile[block][word] # persistent[block][word] /\ Flush(block, word)

LoseUnflushed == volatile' = persistent /\ UNCHANGED persistent
=============================================================================
