# The models of this folder, with what each run must show. A change to the spec changes the state
# counts: the runner then reports the new ones, to be written here once they are understood.
legend: A node is <<level, lowest key>>, and leaves are on level 0.
hide: [todo]
models:
  - name: leaf-split
    module: MCLeafSplit
    bound: 2 threads of 2 calls, 4 keys, from one leaf
    seconds: 12
    distinctStates: 11308
    witnesses:
      - a reader moved right
      - a reader saw the new high key with the old right link
      - a torn read was thrown away
      - an update moved right
      - the root grew under an insert

  - name: inner-split
    module: MCInnerSplit
    bound: 2 threads of 1 call, 4 keys, from 2 levels to 3
    seconds: 7
    distinctStates: 4906
    witnesses:
      - an inner node split
      - a descent moved right above the leaves
      - a separator moved right
      - a sibling was read before its separator reached the parent
      - a reader moved right
      - the root grew under an insert

  - name: three-threads
    module: MCThreeThreads
    bound: 3 threads of 1 call, 3 keys, from one leaf
    seconds: 7
    distinctStates: 11179
    witnesses:
      - a reader moved right
      - an update moved right
      - an inner node split
      - the root grew under an insert

  - name: descent-ends-at-owner
    module: MCDescent
    bound: 2 threads of 1 call, 3 keys, 2 levels
    seconds: 2
    refutes: DescentEndsAtOwner

  - name: many-calls
    module: MCManyCalls
    bound: 2 threads of any update and then any read, 3 keys, from one leaf
    seconds: 120
    deep: true
    distinctStates: 318780
    witnesses:
      - a reader moved right
      - an update moved right
      - the root grew under an insert

  - name: three-levels
    module: MCThreeLevels
    bound: 3 threads of 1 call, 4 keys, from 2 levels to 3
    seconds: 120
    deep: true
    distinctStates: 209012
    witnesses:
      - a reader moved right
      - a separator moved right
      - an inner node split
      - the root grew under an insert
