# GreenBST's models, with what each run must show. A change to the spec changes the state
# counts: the runner then reports the new ones, to be written here once they are understood.
tree: greenbst
legend: A node is <<level, lowest key>>, and leaves are on level 0.
hide: [todo, program, during]
java:
  - impl/src/main/java/org/moveright/greenbst/GreenBst.java
  - impl/src/main/java/org/moveright/greenbst/LeafChain.java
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
    seconds: 12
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
    seconds: 19
    distinctStates: 11179
    witnesses:
      - a reader moved right
      - an update moved right
      - an inner node split
      - the root grew under an insert

  - name: queries
    module: MCQueries
    bound: a scan, a ceiling or a floor against 2 updates, 4 keys, from 2 leaves to 3
    seconds: 5
    distinctStates: 18983
    witnesses:
      - every action was taken
      - a torn read was thrown away
      - a floor moved right
      - a floor descended again
      - a scan read a sibling that had no parent

  - name: descent-ends-at-owner
    module: MCDescent
    bound: 2 threads of 1 call, 3 keys, 2 levels
    seconds: 2
    refutes: DescentEndsAtOwner

  - name: fenced-read
    module: MCFencedRead
    bound: 1 reader and 1 change of 2 fields, in every order that the access modes allow
    legend: The change takes the key and the value from 0 to 1, and rev from 0 to 2.
    seconds: 2
    distinctStates: 183
    witnesses:
      - an access overtook an earlier one
      - a read of the old entry was validated
      - a read of the new entry was validated
      - a torn read was thrown away

  - name: fenced-calls
    module: MCFencedCalls
    bound: 2 programs of 2 threads, in every order that the access modes allow
    legend: Every field starts at 0, and "free" becomes 1 as the lock is given up.
    seconds: 2
    distinctStates: 181
    witnesses:
      - an access overtook an earlier one
      - the lock was handed over

  - name: lemmas
    module: MCLemmas
    bound: 2 threads of 1 call, 4 keys, from 2 levels to 3
    seconds: 5
    deep: true
    distinctStates: 5971
    witnesses:
      - every action was taken

  - name: many-calls
    module: MCManyCalls
    bound: 2 threads of any update and then any read, 3 keys, from one leaf
    seconds: 240
    deep: true
    distinctStates: 318780
    witnesses:
      - a reader moved right
      - an update moved right
      - the root grew under an insert

  - name: three-levels
    module: MCThreeLevels
    bound: 3 threads of 1 call, 4 keys, from 2 levels to 3
    seconds: 240
    deep: true
    distinctStates: 209012
    witnesses:
      - a reader moved right
      - a separator moved right
      - an inner node split
      - the root grew under an insert
