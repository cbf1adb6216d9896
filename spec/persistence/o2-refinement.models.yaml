# O2Store.tla against the spec that is proved.
tree: o2-store
legend: The variables that begin with `step` are the step spec's. `moves` has what the proved spec must do next.
hide: [todo, explanations, current, base, pageOf, last, map, answer, held]
models:
  - name: o2-refinement
    module: MCO2Refinement
    bound: 1 thread of 2 calls, a split, a borrow and a merge, 3 keys, up to 1 crash
    seconds: 3
    distinctStates: 3497
    witnesses:
      - every action was taken
      - a checkpoint had no leaf
      - a crash came between the two pages of a split
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a leaf borrowed
      - a leaf split
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a record took the place of an older one
      - a writer found the log full, and made a checkpoint
      - the replay split a leaf
      - two leaves merged

  - name: o2-refinement-deep
    module: MCO2RefinementRaces
    bound: 2 threads of 1 call and the background, 3 keys, up to 2 crashes
    seconds: 15
    deep: true
    distinctStates: 56441
    witnesses:
      - every action was taken
      - a checkpoint had no leaf
      - a checkpoint waited for an update
      - a crash came in recovery
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash lost the link to a new checkpoint
      - a crash tore a page
      - a crash tore a record
      - a leaf borrowed
      - a page was evicted in a checkpoint
      - a page was evicted in recovery
      - a page was written over its own last copy
      - a power cut lost a word that a kill had left
      - a record took the place of an older one
      - a search missed an update that was logged
      - a search ran in a checkpoint
      - the background thread made a checkpoint
      - two leaves merged
