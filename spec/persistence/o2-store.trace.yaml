# Ties a store to this folder's step spec. The store is the one that the file is named for.
java:
  - impl/src/main/java/org/moveright/o2/O2Store.java
  - impl/src/main/java/org/moveright/o2/Leaf.java
  - impl/src/main/java/org/moveright/o2/Log.java
  - impl/src/main/java/org/moveright/o2/PageCache.java
  - impl/src/main/java/org/moveright/o2/Checkpoints.java
module: TraceO2Store
next: Recorded
# With 14 keys there are at most four leaves, so the directory is one page.
maxKey: 14
maxRemoves: 4
constants: >
  Order = 5  LogRecords = 2  LastBlock = 16  InBackground = TRUE  LeastLogged = 0
  CrashCounts = {2}  Afterwards <- OneUpdate
actors: [store]
staged: [WriteBack, PowerCut, Kill, Open]
ignores: [Replay, Evict]
oneKeyPercent: 25
witnesses:
  a call changed nothing: [Call, FindValue, Return]
  a writer found the log full, and made a checkpoint: [AppendRecord, StopUpdates, Sweep]
  a writer found that another had made the checkpoint: [AppendRecord, StopUpdates, FindValue]
  a page was evicted: [Call, WritePage]
  a record was replayed: [ChangeLeaf, EndReplay]
  a crash came in recovery: [EndReplay, PowerCut]
