------------------------------ MODULE NodeFile ------------------------------
(***************************************************************************)
(* The file of a persistent (a,b)-tree: one node to a block. A node's      *)
(* `shape` stands for all its words that never change. A leaf then has a   *)
(* key word and a value word for each slot, and an inner node its links.   *)
(* Block 0 is the header, whose one link leads to the root.                *)
(***************************************************************************)
EXTENDS Crashes

CONSTANTS B,         \* the slots of a leaf: 2 or 3
          LastBlock

Entry == 0
Blocks == 0..LastBlock
Slots == 1..B

KeyWord == <<"key1", "key2", "key3">>
ValueWord == <<"value1", "value2", "value3">>
LinkWord == <<"link1", "link2", "link3", "link4">>

Blank == [w \in {"shape"} \cup Range(LinkWord) \cup UNION {{KeyWord[s], ValueWord[s]} : s \in Slots}
            |-> Unset]

Row(names, words) ==
    [w \in {names[i] : i \in DOMAIN words} |-> words[CHOOSE i \in DOMAIN words : names[i] = w]]

\* The words of a leaf with these <<key, value>> pairs. A slot is empty if its key is Nil.
LeafWords(pairs) ==
    [shape |-> [keys |-> <<>>, tagged |-> FALSE]]
    @@ Row(KeyWord, [s \in Slots |-> IF s <= Len(pairs) THEN pairs[s][1] ELSE Nil])
    @@ Row(ValueWord, [s \in DOMAIN pairs |-> pairs[s][2]])

InnerWords(keys, children, tagged) ==
    [shape |-> [keys |-> keys, tagged |-> tagged]] @@ Row(LinkWord, children)

\* A file with these nodes, of which the first is the root.
FileOf(nodes) ==
    [b \in Blocks |-> IF b = Entry THEN InnerWords(<<>>, <<1>>, FALSE) @@ Blank
                      ELSE IF b <= Len(nodes) THEN nodes[b] @@ Blank ELSE Blank]

(***************************************************************************)
(* Reading an image.                                                       *)
(***************************************************************************)

LinksOf(image, b) ==
    IF b # Entry /\ image[b].shape.keys = <<>> THEN <<>>
    ELSE [i \in 1..(Len(image[b].shape.keys) + 1) |-> image[b][LinkWord[i]]]

IndexOf(node, key) == 1 + Cardinality({k \in Range(node.shape.keys) : k <= key})

\* The slots of a leaf that hold this key, which may be Nil.
SlotsOf(leaf, key) == {s \in Slots : leaf[KeyWord[s]] = key}

ValueIn(leaf, key) == IF SlotsOf(leaf, key) = {} THEN Nil ELSE leaf[ValueWord[Min(SlotsOf(leaf, key))]]

PairsOf(leaf) == SelectSeq([s \in Slots |-> <<leaf[KeyWord[s]], leaf[ValueWord[s]]>>], LAMBDA pair : pair[1] # Nil)

\* What Recovery.java checks. A value has no checksum, so a wrong one passes.
RECURSIVE IsSound(_, _, _)
IsSound(image, b, range) ==
    /\ b # Unset
    /\ image[b].shape # Unset
    /\ LET links == LinksOf(image, b)
       IN IF links = <<>>
          THEN \A s \in Slots \ SlotsOf(image[b], Nil) :
                  image[b][KeyWord[s]] \in range /\ SlotsOf(image[b], image[b][KeyWord[s]]) = {s}
          ELSE \A i \in DOMAIN links : IsSound(image, links[i], {k \in range : IndexOf(image[b], k) = i})

RECURSIVE Reached(_, _)
Reached(image, b) == {b} \cup UNION {Reached(image, child) : child \in Range(LinksOf(image, b))}

\* The nodes beneath b's links from the i-th on, and then b, each as <<block, least key of its range>>.
RECURSIVE Walk(_, _, _, _)
Walk(image, b, low, i) ==
    IF i > Len(LinksOf(image, b)) THEN <<<<b, low>>>>
    ELSE Walk(image, LinksOf(image, b)[i], IF i = 1 THEN low ELSE image[b].shape.keys[i - 1], 1)
         \o Walk(image, b, low, i + 1)

RECURSIVE LeafFor(_, _, _)
LeafFor(image, b, key) ==
    IF LinksOf(image, b) = <<>> THEN b
    ELSE LeafFor(image, LinksOf(image, b)[IndexOf(image[b], key)], key)

ContentsOf(image) ==
    IF IsSound(image, Entry, Keys) THEN [k \in Keys |-> ValueIn(image[LeafFor(image, Entry, k)], k)]
    ELSE [k \in Keys |-> Unset]
=============================================================================
