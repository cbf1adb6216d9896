# The models of Elision.tla, with what each run must show.
legend: Node 1 is the header. An odd rev is a claim, and an odd lock is held. A read set has <<node, rev>>.
hide: [todo, held, map, flat, count, lockCount, noted]
java: [impl/src/main/java/org/moveright/bt]
models:
  - name: splits
    module: MCSplits
    bound: 2 threads of 1 call, a split of the root or a leaf, 9 keys
    seconds: 6
    distinctStates: 14181
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a claimed leaf got a new parent
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the root split
      - two claims made each other abort
      - two commits to different leaves overlapped

  - name: merges
    module: MCMerges
    bound: 2 threads of 1 call, merges of leaves and a collapse, 6 keys
    seconds: 4
    distinctStates: 9883
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the root collapsed
      - two claims made each other abort
      - two leaves merged into one
      - two leaves merged into two

  - name: real-lock
    module: MCRealLock
    bound: 2 threads of 1 call, one always under the real lock, 5 keys
    seconds: 3
    distinctStates: 6045
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the holder wrote beside a commit in flight
      - the root collapsed

  - name: two-levels
    module: MCTwoLevels
    bound: 2 threads of 1 call, 2 inner levels, 21 keys
    seconds: 7
    distinctStates: 16249
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a claimed leaf got a new parent
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - an inner node split
      - the holder split or merged
      - the holder waited for a commit in flight
      - the holder wrote beside a commit in flight
      - two commits to different leaves overlapped
      - two inner nodes merged into one
      - two leaves merged into one

  - name: atomic
    module: MCAtomic
    bound: 2 threads of 1 call, a root split, 7 keys, with the prophecy
    seconds: 4
    distinctStates: 9547
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a call looked back
      - a speculation aborted
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - the holder waited for a commit in flight
      - the root split

  - name: refinement
    module: MCRefinement
    bound: 2 threads of 1 call in a tree of one leaf, or 1 call under up to 2 inner levels, 21 keys
    seconds: 7
    distinctStates: 14880
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read an inconsistent state
      - an inner node split
      - the holder waited for a commit in flight
      - the root collapsed
      - the root split
      - two inner nodes merged into one
      - two inner nodes merged into two
      - two leaves merged into one
      - two leaves merged into two

  - name: any-two-deep
    module: MCAnyTwo
    bound: any 2 of 8 calls, a split and a merge, 9 keys
    seconds: 35
    deep: true
    distinctStates: 166823
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a call looked back
      - a claimed leaf got a new parent
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the holder wrote beside a commit in flight
      - two claims made each other abort
      - two commits to different leaves overlapped
      - two leaves merged into one
      - two leaves merged into two

  - name: any-order-deep
    module: MCAnyOrder
    bound: 2 threads of 2 calls that validate in any order, 5 keys
    seconds: 25
    deep: true
    distinctStates: 149250
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a call looked back
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the root collapsed
      - two claims made each other abort

  - name: inner-nodes-deep
    module: MCInnerNodes
    bound: 2 threads of 1 call that both split or merge, up to 2 inner levels, 21 keys
    seconds: 60
    deep: true
    distinctStates: 287607
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a claimed leaf got a new parent
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - an inner node split
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the holder wrote beside a commit in flight
      - the root collapsed
      - the root split
      - two claims made each other abort
      - two commits to different leaves overlapped
      - two inner nodes merged into one
      - two inner nodes merged into two
      - two leaves merged into one

  - name: three-levels-deep
    module: MCThreeLevels
    bound: 2 threads of 1 call, 3 inner levels, 64 keys
    seconds: 75
    deep: true
    distinctStates: 187237
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a claimed inner node got a new parent
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the holder wrote beside a commit in flight
      - two claims made each other abort
      - two commits to different leaves overlapped
      - two inner nodes merged into one
      - two leaves merged into one

  - name: three-threads-deep
    module: MCThreeThreads
    bound: 3 threads of 1 call, one always under the real lock, 5 keys
    seconds: 45
    deep: true
    distinctStates: 226777
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read a leaf that had left the tree
      - a speculation read an inconsistent state
      - only the real lock stopped a misled speculation
      - the holder split or merged
      - the holder waited for a commit in flight
      - the root collapsed
      - two claims made each other abort

  - name: refinement-deep
    module: MCRefinementRaces
    bound: 2 threads of 1 call, every kind of split and merge, up to 2 inner levels, 21 keys
    seconds: 25
    deep: true
    distinctStates: 63047
    witnesses:
      - every action was taken
      - a call fell back after two failures
      - a leaf split
      - a speculation aborted
      - a speculation overlapped a holder of the real lock
      - a speculation read an inconsistent state
      - an inner node split
      - the holder waited for a commit in flight
      - the root collapsed
      - the root split
      - two inner nodes merged into one
      - two inner nodes merged into two
      - two leaves merged into one
      - two leaves merged into two
