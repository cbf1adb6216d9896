# Ties a tree to this folder's step spec. The tree is the one that the file is named for.
java:
  - impl/src/main/java/org/moveright/bt/BtTree.java
  - impl/src/main/java/org/moveright/bt/Section.java
  - impl/src/main/java/org/moveright/bt/Balancing.java
module: TraceElision
# Enough keys for an inner node below the root to split.
maxKey: 39
# BtScenarios makes the calls of t3 through fallingBackAfter(0).
constants: Capacity = 6  Impatient = {"t3"}  AnyOrder = FALSE
worksOn: {ReadChild: parent, ReadSibling: parent, ReadLeaf: leaf}
witnesses:
  a claim failed: [Claim, Abort]
  a node had changed under a claim: [Validate, Abort, Release]
  only the real lock stopped a speculation: [CheckLock, Abort]
  a call fell back: [Abort, FallBack]
  the holder wrote: [ReadLeaf, Write]
  the holder split a leaf: [ReadLeaf, Copy]
  the holder merged: [ReadSibling, Open, Copy]
