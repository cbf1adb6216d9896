# The models of the persistent (a,b)-trees, with what each run must show.
legend: Block 0 links to the root. Reads see `volatile`, and a power cut leaves `persistent`.
hide: [todo, explanations]
java: [impl/src/main/java/org/moveright/abtree]
models:
  - name: in-place
    module: MCInPlace
    bound: 2 threads of 3 calls and 1, 2 keys, 2 crashes
    seconds: 2
    distinctStates: 1482
    witnesses:
      - every action was taken
      - a crash came in recovery
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash left a value without its key
      - a key was deleted
      - a key was inserted
      - a power cut lost a word that a kill had left
      - a value was overwritten
      - an insert took a slot that held an old value

  - name: eliminated
    module: MCEliminated
    bound: 2 threads of 1 call, 1 key, 1 crash
    seconds: 2
    distinctStates: 1443
    witnesses:
      - every action was taken
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash cut a publisher whose record had been used
      - a crash left a value without its key
      - a delete was eliminated
      - a key was deleted
      - a key was inserted
      - a value was overwritten
      - an insert took a slot that held an old value
      - an insert was eliminated

  - name: split
    module: MCSplit
    bound: 2 threads of 1 call, a root split, 3 keys, up to 1 crash
    seconds: 2
    distinctStates: 1229
    witnesses:
      - every action was taken
      - a call answered from a replaced leaf
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash tore a new node
      - a leaf split
      - a reader waited at a marked link

  - name: tag
    module: MCTag
    bound: 1 thread, a split before the crash and one after, 5 keys
    seconds: 2
    distinctStates: 558
    witnesses:
      - every action was taken
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash tore a new node
      - a leaf split
      - a tag was absorbed
      - recovery repaired a tag

  - name: merge
    module: MCMerge
    bound: 1 thread of 1 call, each way to refill a leaf, 3 keys, 2 crashes
    seconds: 2
    distinctStates: 1166
    witnesses:
      - every action was taken
      - a crash came in recovery
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash tore a new node
      - a key was deleted
      - a power cut lost a word that a kill had left
      - recovery repaired an underfull leaf
      - the root collapsed
      - two leaves merged
      - two leaves shared their keys

  - name: points
    module: MCPoints
    bound: 2 threads of 1 call, 3 keys, 1 crash
    seconds: 3
    distinctStates: 5604
    witnesses:
      - every action was taken
      - a call answered from a replaced leaf
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash cut a publisher whose record had been used
      - a crash left a value without its key
      - a crash tore a new node
      - a delete was eliminated
      - a key was deleted
      - a key was inserted
      - a leaf split
      - a reader waited at a marked link
      - a value was overwritten
      - an insert took a slot that held an old value
      - an insert was eliminated

  - name: block-reuse
    module: MCReuse
    bound: 2 threads of 3 calls and 1, one link
    seconds: 2
    legend: The link leads to a block. `counts` has the calls of the even and the odd epoch.
    distinctStates: 7441
    witnesses:
      - a block was used again
      - a call held a retired block through a new epoch
      - a call was counted in an epoch that had ended

  - name: any-two-deep
    module: MCAnyTwo
    bound: any 2 of 8 calls on a full leaf, 3 keys, up to 1 crash
    seconds: 10
    deep: true
    distinctStates: 41253
    witnesses:
      - every action was taken
      - a call answered from a replaced leaf
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash cut a publisher whose record had been used
      - a crash left a value without its key
      - a crash tore a new node
      - a delete was eliminated
      - a key was deleted
      - a key was inserted
      - a leaf split
      - a reader waited at a marked link
      - a value was overwritten
      - an insert took a slot that held an old value
      - an insert was eliminated
      - recovery repaired an underfull leaf
      - two leaves shared their keys

  - name: three-threads-deep
    module: MCThreeThreads
    bound: 3 threads of 1 call, 1 key, 1 crash
    seconds: 6
    deep: true
    distinctStates: 16884
    witnesses:
      - every action was taken
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash cut a publisher whose record had been used
      - a crash left a value without its key
      - a delete was eliminated
      - a key was deleted
      - a key was inserted
      - an insert took a slot that held an old value
      - an insert was eliminated

  - name: two-splits-deep
    module: MCTwoSplits
    bound: 2 threads that split leaves of one parent, 6 keys, up to 1 crash
    seconds: 5
    deep: true
    distinctStates: 12951
    witnesses:
      - every action was taken
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash tore a new node
      - a leaf split
      - a restructuring waited at a marked link
      - a tag was absorbed
      - recovery repaired a tag

  - name: merge-race-deep
    module: MCMergeRace
    bound: 2 threads of 1 call, a merge in a (2,3)-tree, 4 keys, up to 1 crash
    seconds: 5
    deep: true
    distinctStates: 14989
    witnesses:
      - every action was taken
      - a call answered from a replaced leaf
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash tore a new node
      - a key was deleted
      - a reader waited at a marked link
      - a restructuring waited at a marked link
      - a value was overwritten
      - recovery repaired an underfull leaf
      - the root collapsed
      - two leaves merged
