# Ties a tree to its step spec. The tree is the one that the file is named for.
java:
  - impl/src/main/java/org/moveright/exponential/ExponentialTree.java
  - impl/src/main/java/org/moveright/exponential/LeafChain.java
module: TraceExponential
step: StepOrQuery
# Enough keys for three levels of the tiny tree.
maxKey: 12
constants: MaxLevel = 2
oneKeyPercent: 10
witnesses:
  a search moved right: [ReadRight, ReadVector]
  an update moved right: [UnlockLeft, Lock]
  two entries were shifted: [Shift, Shift]
  a promoted key went on to the level above: [Truncate, Unlock, ReadRoot]
  a query went on to the next leaf: [ReadLeafSlot, ReadLeafVector]
  a floor descended again: [ReadLeafSlot, ReadRoot]
