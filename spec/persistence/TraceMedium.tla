----------------------------- MODULE TraceMedium -----------------------------
(***************************************************************************)
(* What the file looks like from the Java. A word of an image is a field   *)
(* of the object <<"volatile", block>> or <<"persistent", block>>. So a    *)
(* flush that is missing or misplaced is a step that wrote something else. *)
(* A word that is Unset is not shown.                                      *)
(***************************************************************************)
EXTENDS Crashes

WordsOf(name, image, b) == {<<<<name, b>>, w, image[b][w]>> : w \in {u \in DOMAIN image[b] : image[b][u] # Unset}}

FileFields == UNION {WordsOf("volatile", volatile, b) \cup WordsOf("persistent", persistent, b) : b \in DOMAIN volatile}

\* The image that these fields show, given one in which every word is Unset.
ImageIn(fields, blank) ==
    [b \in DOMAIN blank |->
        LET words == {f \in fields : f[1] = <<"volatile", b>>}
        IN [w \in {f[2] : f \in words} |-> (CHOOSE f \in words : f[2] = w)[3]] @@ blank[b]]

Differing(name, old, new) ==
    IF old = new THEN {}
    ELSE UNION {WordsOf(name, new, b) \ WordsOf(name, old, b) : b \in {c \in DOMAIN old : old[c] # new[c]}}

WroteToFile == Differing("volatile", volatile, volatile') \cup Differing("persistent", persistent, persistent')

\* After each recovery, one thread changes some key.
OneUpdate ==
    [t \in Threads |-> IF t = "t1" THEN <<UNION {{<<"put", k, "new">>, <<"remove", k>>} : k \in Keys}>> ELSE <<>>]
=============================================================================
