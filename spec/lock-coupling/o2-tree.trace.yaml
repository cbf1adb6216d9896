# Ties a tree to this folder's step spec. The tree is the one that the file is named for.
java:
  - impl/src/main/java/org/moveright/o2/O2Tree.java
  - impl/src/main/java/org/moveright/o2/Window.java
  - impl/src/main/java/org/moveright/o2/Leaves.java
  - impl/src/main/java/org/moveright/o2/Balancing.java
  - impl/src/main/java/org/moveright/o2/ThreeModeLock.java
module: TraceLockCoupling
# Enough keys for every kind of repair.
maxKey: 23
# O2Scenarios makes each get of t3 as a scan's step to its next leaf.
constants: Order = 3  Scanners = {"t3"}
worksOn: {AwaitReaders: this, Write: leaf, Link: parent, Rotate: child}
# A repair's decisions are spread over Balancing, and read only weights, which its w-locks guard.
unnamed: [ReadWeights]
witnesses:
  an upgrade waited for a search: [AwaitReaders, AwaitReaders]
  a scan came to its leaf by a link: [CheckRange, ReadLeaf]
  a scan came to the wrong leaf: [CheckRange, ReadUnlock]
  a scan had no link: [FollowLink, ReadLock, ReadChild]
  a refill went down a spine: [WriteLock, Upgrade, AwaitReaders, WriteLock, Upgrade, AwaitReaders, Write]
  a rotation was double: [Rotate, Rotate]
  a repair rotated again under the same locks: [Rotate, WriteLock, Upgrade]
