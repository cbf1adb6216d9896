# The models of the step spec, with what each run must show. A change to the spec changes the state
# counts: the runner then reports the new ones, to be written here once they are understood.
# A leaf has 1 or 2 entries, unless a bound says otherwise.
legend: A node is named for the key that it began with. "path" and "taken" are the nodes that a thread has w-locked.
hide: [todo, cameSecond]
java:
  - impl/src/main/java/org/moveright/o2/O2Tree.java
  - impl/src/main/java/org/moveright/o2/Window.java
  - impl/src/main/java/org/moveright/o2/Leaves.java
  - impl/src/main/java/org/moveright/o2/Balancing.java
  - impl/src/main/java/org/moveright/o2/ThreeModeLock.java
models:
  - name: results
    module: MCResults
    bound: 2 threads of 1 call, a root that splits or merges
    seconds: 2
    distinctStates: 605
    witnesses:
      - every action was taken
      - a leaf split
      - a merge reached right to its sibling
      - a search overtook an update
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header

  - name: borrows
    module: MCBorrows
    bound: 2 threads of 1 call, 3 leaves, a borrow from either side
    seconds: 2
    distinctStates: 1414
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow reached left down a spine
      - a borrow reached right down a spine
      - a merge reached left down a spine
      - a merge reached right down a spine
      - an upgrade waited for a search

  - name: merges
    module: MCMerges
    bound: 2 threads of 1 call, 3 leaves, a merge to either side
    seconds: 2
    distinctStates: 820
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a merge reached left down a spine
      - a merge reached left to its sibling
      - a merge reached right down a spine
      - a merge reached right to its sibling
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header

  - name: rotations
    module: MCRotations
    bound: 1 search and 1 repair, 4 leaves
    seconds: 3
    distinctStates: 2969
    witnesses:
      - every action was taken
      - a repair rotated again under the same locks
      - a rotation happened while a search was below it
      - a rotation lifted a node from beside the path
      - a rotation was double
      - an upgrade waited for a search
      - the root changed while a search waited at the header

  - name: scans
    module: MCScans
    bound: 1 update and 1 step of a scan, 3 leaves
    seconds: 3
    distinctStates: 3883
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow reached right to its sibling
      - a leaf split
      - a merge reached right down a spine
      - a scan came to a leaf that had left the tree
      - a scan read a new leaf before the routers led to it
      - an upgrade waited for a search
      - the root changed while a search waited at the header

  - name: three-threads
    module: MCThreeThreads
    bound: 1 search, 1 update and 1 repair, 3 leaves
    seconds: 7
    distinctStates: 11857
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow reached right down a spine
      - a borrow reached right to its sibling
      - a leaf split
      - a repair rotated again under the same locks
      - a rotation happened while a search was below it
      - a rotation lifted a node from beside the path
      - a rotation was double
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header

  - name: three-threads-deep
    module: MCThreeThreadsDeep
    bound: 1 search, 1 update and 1 repair, 4 leaves
    seconds: 45
    deep: true
    distinctStates: 158140
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow reached left down a spine
      - a borrow reached left to its sibling
      - a borrow reached right down a spine
      - a borrow reached right to its sibling
      - a leaf split
      - a merge reached left down a spine
      - a merge reached left to its sibling
      - a merge reached right to its sibling
      - a repair rotated again under the same locks
      - a rotation happened while a search was below it
      - a rotation lifted a node from beside the path
      - a rotation was double
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header

  - name: tall-tree
    module: MCTallTree
    bound: 2 threads of 1 call or repair, 6 leaves under 5 levels of routers
    seconds: 45
    deep: true
    distinctStates: 153039
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow or merge waited for a writer inside the sibling
      - a borrow reached left down a spine
      - a borrow reached left to its sibling
      - a borrow reached right down a spine
      - a borrow reached right to its sibling
      - a leaf split
      - a merge reached left down a spine
      - a merge reached left to its sibling
      - a merge reached right down a spine
      - a merge reached right to its sibling
      - a repair rotated again under the same locks
      - a rotation happened while a search was below it
      - a rotation happened while an update was below it
      - a rotation lifted a node from beside the path
      - a rotation was double
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header
      - two threads restructured at once

  - name: any-calls
    module: MCAnyCalls
    bound: 2 updates against any call, 6 keys, 2 leaves of 2 or 3 entries
    seconds: 26
    deep: true
    distinctStates: 66864
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow reached left to its sibling
      - a borrow reached right to its sibling
      - a leaf split
      - a merge reached left to its sibling
      - a merge reached right down a spine
      - a merge reached right to its sibling
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header

  - name: refinement
    module: MCRefinement
    bound: from the empty tree to 4 leaves, 1 thread of up to 9 calls or repairs, or 3 puts and a scan
    seconds: 4
    distinctStates: 1701
    witnesses:
      - every action was taken
      - a borrow reached left down a spine
      - a borrow reached left to its sibling
      - a borrow reached right down a spine
      - a borrow reached right to its sibling
      - a leaf split
      - a merge reached left down a spine
      - a merge reached left to its sibling
      - a merge reached right down a spine
      - a merge reached right to its sibling
      - a repair rotated again under the same locks
      - a rotation lifted a node from beside the path
      - a rotation was double
      - a scan read a new leaf before the routers led to it
      - an upgrade waited for a search
      - the root changed while a search waited at the header

  - name: refinement-deep
    module: MCRefinementDeep
    bound: from the empty tree to 5 leaves, and then 2 threads of 1 call or repair
    seconds: 22
    deep: true
    distinctStates: 26987
    witnesses:
      - every action was taken
      - a borrow or merge waited for a search inside the sibling
      - a borrow or merge waited for a writer inside the sibling
      - a borrow reached right to its sibling
      - a leaf split
      - a merge reached left to its sibling
      - a merge reached right down a spine
      - a merge reached right to its sibling
      - a repair rotated again under the same locks
      - a rotation happened while a search was below it
      - a rotation happened while an update was below it
      - a rotation lifted a node from beside the path
      - a rotation was double
      - a scan came to a leaf that had left the tree
      - an upgrade waited for a search
      - the root changed while a search waited at the header
      - the root changed while a writer waited at the header

  - name: lock
    module: MCLock
    bound: 2 readers and 2 writers, who each take one lock twice
    legend: '"readers" and "mode" are the two fields of the lock.'
    seconds: 2
    distinctStates: 6057
    witnesses:
      - a reader was counted while the x-lock was held
      - two r-locks stood beside a w-lock
