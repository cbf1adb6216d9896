# Ties a store to this folder's step spec. The store is the one that the file is named for.
java:
  - impl/src/main/java/org/moveright/abtree/AbTree.java
  - impl/src/main/java/org/moveright/abtree/ElimAbTree.java
  - impl/src/main/java/org/moveright/abtree/Rebalancing.java
  - impl/src/main/java/org/moveright/abtree/Locks.java
  - impl/src/main/java/org/moveright/abtree/FileLeaf.java
  - impl/src/main/java/org/moveright/abtree/FileInternal.java
  - impl/src/main/java/org/moveright/abtree/NodeFile.java
  - impl/src/main/java/org/moveright/abtree/PersistentAbTree.java
module: TracePersistentAbTree
next: Recorded
# With seven keys there are at most three leaves, so the root never splits as an inner node.
maxKey: 7
constants: >
  A = 2  B = 3  LastBlock = 16  Eliminates = FALSE  CrashCounts = {2}  Afterwards <- OneUpdate
actors: [store]
staged: [WriteBack, PowerCut, Kill, Open]
unnamed: [FindRepair]
# In a file, the first has no shared access, and the others are several steps.
ignores: [ReadCurrent, WriteSlot, Link in Rebalancing]
# These may read a change that is half made. If it is not thrown away, Return shows what they got.
uncompared: [ReadValue, ReadRecord]
worksOn:
  {AwaitUnmarked: child, WriteValue: this, FlushValue: this, WriteKey: this, FlushKey: this,
   MarkLink: this, Link: this, WriteLink: this, FlushLink: this, Unmark: this}
never: [ReadStart, AwaitVersion, ReadRecord, ValidateRecord, TryLock, Publish]
oneKeyPercent: 15
witnesses:
  a thread waited at a marked link: [AwaitUnmarked, AwaitUnmarked]
  a restructuring came to nothing: [LockNext, UnlockAll]
  recovery made a repair: [Retire, UnlockAll, Open]
  a crash came in recovery: [ReadTree, PowerCut]
