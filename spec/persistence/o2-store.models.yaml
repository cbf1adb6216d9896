# The models of O2Store.tla, with what each run must show.
tree: o2-store
legend: Block 0 is the header, and the log's records come next. A power cut leaves `persistent`.
hide: [todo, explanations]
java: [impl/src/main/java/org/moveright/o2]
models:
  - name: o2-split
    module: MCO2Split
    bound: 2 threads of 1 call, a split, 3 keys, 1 crash
    seconds: 2
    distinctStates: 1074
    witnesses:
      - every action was taken
      - a crash came between the two pages of a split
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash tore a page
      - a crash tore a record
      - a leaf split
      - a page was evicted in recovery
      - a search missed an update that was logged
      - the replay split a leaf

  - name: o2-checkpoint
    module: MCO2Checkpoint
    bound: 1 thread of 3 calls, a log of 2 records, 2 crashes
    seconds: 2
    distinctStates: 4025
    witnesses:
      - every action was taken
      - a checkpoint had no leaf
      - a crash came in recovery
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a page was written over its own last copy
      - a power cut lost a word that a kill had left
      - a record took the place of an older one
      - a writer found the log full, and made a checkpoint

  - name: o2-background
    module: MCO2Background
    bound: 2 threads of 1 call and the background, 1 key, 1 crash
    seconds: 3
    distinctStates: 5945
    witnesses:
      - every action was taken
      - a checkpoint waited for an update
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a page was written over its own last copy
      - a record took the place of an older one
      - the background thread made a checkpoint

  - name: o2-two-leaves
    module: MCO2TwoLeaves
    bound: 2 threads of 1 call, a split and a full log, 4 keys, up to 1 crash
    seconds: 3
    distinctStates: 5476
    witnesses:
      - every action was taken
      - a checkpoint waited for an update
      - a crash came between the two pages of a split
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a leaf split
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a record took the place of an older one
      - a writer found the log full, and made a checkpoint
      - the replay split a leaf

  - name: o2-torn-record
    module: MCO2TornRecord
    bound: 1 thread, a call before each of 2 crashes and after, 1 key
    seconds: 2
    distinctStates: 1408
    witnesses:
      - every action was taken
      - a crash came in recovery
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a page was evicted in recovery
      - a power cut lost a word that a kill had left
      - a record took the place of an older one

  - name: o2-recovery
    module: MCO2Recovery
    bound: 1 thread of 1 call, a split, 3 keys, 3 crashes
    seconds: 3
    distinctStates: 5686
    witnesses:
      - every action was taken
      - a crash came between the two pages of a split
      - a crash came in recovery
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a leaf split
      - a page was evicted in recovery
      - a power cut lost a word that a kill had left
      - the replay split a leaf

  - name: o2-merge-deep
    module: MCO2Merge
    bound: 2 threads of 1 call and the background, a borrow or a merge, 3 keys, up to 1 crash
    seconds: 10
    deep: true
    distinctStates: 41816
    witnesses:
      - every action was taken
      - a checkpoint waited for an update
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a leaf borrowed
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a page was written over its own last copy
      - a record took the place of an older one
      - the background thread made a checkpoint
      - two leaves merged

  - name: o2-mixed-deep
    module: MCO2Mixed
    bound: 2 threads of 1 call and the background, a split, 4 keys, up to 1 crash
    seconds: 35
    deep: true
    distinctStates: 120464
    witnesses:
      - every action was taken
      - a checkpoint waited for an update
      - a crash came between the two pages of a split
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a leaf split
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a record took the place of an older one
      - a search missed an update that was logged
      - a search ran in a checkpoint
      - the background thread made a checkpoint
      - the replay split a leaf
