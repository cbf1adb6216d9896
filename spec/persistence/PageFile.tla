------------------------------ MODULE PageFile ------------------------------
(***************************************************************************)
(* The file of the O2 store. Block 0 is the header, whose one word leads   *)
(* to the last checkpoint's directory. A block for each record of the log  *)
(* follows, and then the pages.                                            *)
(*                                                                         *)
(* A page is two words, so that it can be torn. A checksum is a copy of    *)
(* what it covers, so it never passes by chance.                           *)
(***************************************************************************)
EXTENDS Crashes

CONSTANTS LogRecords, LastBlock

Header == 0
Records == 1..LogRecords
Pages == (LogRecords + 1)..LastBlock

\* The body of a leaf's page has <<key, value>> pairs. That of a directory has the checkpoint's
\* number, and its leaves' pages in order.
LeafBody(entries) == [entries |-> entries, number |-> 0, leaves |-> <<>>]
DirectoryBody(number, leaves) == [entries |-> {}, number |-> number, leaves |-> leaves]

PageWords(body) == [body |-> body, check |-> body]

\* Page.java: where a page was written, and its checksum.
PageAt(block, body) == [block |-> block, check |-> body]
Unwritten == PageAt(0, LeafBody({}))

\* A delete has the value Nil.
RecordWords(generation, key, value) == [key |-> key, value |-> value, check |-> <<generation, key, value>>]

\* A file whose first checkpoint has a leaf for each of these sets of entries.
FileOf(leaves) ==
    LET directory == LogRecords + 1
        pages == [i \in DOMAIN leaves |-> PageAt(directory + i, LeafBody(leaves[i]))]
    IN [b \in 0..LastBlock |->
           IF b = Header THEN [root |-> directory]
           ELSE IF b \in Records THEN [key |-> Unset, value |-> Unset, check |-> Unset]
           ELSE IF b = directory THEN PageWords(DirectoryBody(1, pages))
           ELSE IF b - directory \in DOMAIN leaves THEN PageWords(LeafBody(leaves[b - directory]))
           ELSE PageWords(Unset)]

(***************************************************************************)
(* Reading an image.                                                       *)
(***************************************************************************)

IsWhole(image, b) == image[b].body # Unset /\ image[b].check = image[b].body
Has(image, page) == image[page.block] = PageWords(page.check)

DirectoryOf(image) == image[image[Header].root].body
BlocksOf(image) == {image[Header].root} \cup {page.block : page \in Range(DirectoryOf(image).leaves)}

\* The records that are whole, and were written after the last checkpoint.
Logged(image) ==
    {r \in Records : image[r] = RecordWords(DirectoryOf(image).number, image[r].key, image[r].value)}

KeysOf(entries) == {entry[1] : entry \in entries}
ValueIn(entries, key) == IF key \in KeysOf(entries) THEN (CHOOSE e \in entries : e[1] = key)[2] ELSE Nil
With(entries, key, value) == {e \in entries : e[1] # key} \cup IF value = Nil THEN {} ELSE {<<key, value>>}

\* What Checkpoints.read, Log.recover and IndexBuilder.build check.
IsSound(image) ==
    /\ IsWhole(image, image[Header].root)
    /\ DirectoryOf(image).number > 0
    /\ Logged(image) = 1..Cardinality(Logged(image))
    /\ LET pages == DirectoryOf(image).leaves
           keys(i) == KeysOf(pages[i].check.entries)
       IN \A i \in DOMAIN pages : /\ Has(image, pages[i])
                                  /\ keys(i) # {}
                                  /\ i > 1 => Max(keys(i - 1)) < Min(keys(i))

\* The map that recovery should make of an image. Only witnesses use this.
ContentsOf(image) ==
    [k \in Keys |->
        IF ~IsSound(image) THEN Unset
        ELSE LET records == {r \in Logged(image) : image[r].key = k}
             IN IF records # {} THEN image[Max(records)].value
                ELSE ValueIn(UNION {page.check.entries : page \in Range(DirectoryOf(image).leaves)}, k)]
=============================================================================
