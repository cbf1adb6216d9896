# The models of Exponential.tla, with what each run must show. See models.yaml.
tree: exponential
legend: A node is <<lowest key, level>>, and a leaf's slot holds <<key, value>>. Slots count from 1.
hide: [todo, passed, leaves, during]
java: [impl/src/main/java/org/moveright/exponential]
models:
  - name: exponential-shift
    module: MCExponentialShift
    bound: 2 threads of 3 calls and 1, 4 keys, in one leaf of 2 to 4 slots
    seconds: 9
    distinctStates: 1576
    witnesses:
      - every action was taken
      - a scan met one pair in two slots
      - a scan began again after a bad hint
      - a vector doubled
      - a dead key was dropped
      - a search answered from a replaced vector
      - a search answered with a value that had since changed

  - name: exponential-split
    module: MCExponentialSplit
    bound: 2 threads of 2 calls and 1, 3 keys, from one leaf to 2 levels
    seconds: 11
    distinctStates: 2465
    witnesses:
      - every action was taken
      - a search moved right
      - a search moved right for the right key itself
      - a search left a vector that had gone stale
      - a search answered from a leaf that had lost its key
      - a search answered with a value that had since changed
      - an update moved right
      - the root grew under an insert

  - name: exponential-promotion
    module: MCExponentialPromotion
    bound: 2 threads of 1 insert, from one leaf to 3 levels
    seconds: 12
    distinctStates: 1791
    witnesses:
      - every action was taken
      - an inner node split
      - a node split before its parent knew of it
      - a descent moved right above the leaves
      - a promoted key moved right
      - the root grew under an insert

  - name: exponential-queries
    module: MCExponentialQueries
    bound: a scan, a ceiling or a floor against 2 updates, 4 keys, from one leaf to 2
    seconds: 4
    distinctStates: 4995
    witnesses:
      - every action was taken
      - a query met a key again
      - a query left a key to the sibling
      - a query read a replaced vector
      - a floor descended again

  - name: exponential-three-threads
    module: MCExponentialThree
    bound: 3 threads of 1 call, 4 keys, from one leaf to 2 levels
    seconds: 45
    deep: true
    distinctStates: 20752
    witnesses:
      - every action was taken
      - a search moved right
      - an update moved right
      - a search left a vector that had gone stale
      - a search answered with a value that had since changed
