# Ohene-Kwofie, Otoo and Nimako, "Concurrent operations of O2-tree on shared memory multicore
# architectures", for the Java. What it says of the locks, and the root that Algorithms 1 to 3 read
# too early, are in lock-coupling.yaml. The store and its recovery (§4) have their own page.
claims:
  - id: o2-tree/is-red-black
    source: §3.1
    statement: >
      Once its problems are repaired, the index is a red-black search tree with black leaves, in
      which a key below a router's goes left and any other right.
    checks: [o2-tree/red-black*]

  - id: o2-tree/property-i-under-inserts
    source: §3.1, property (i)
    statement: While nothing is deleted, each router's key is the least key of the leaf after it.
    checks: [o2-tree/red-black*]

  - id: o2-tree/property-i
    source: §3.1, property (i), and Algorithm 3
    statement: >
      Each router's key is a copy of a leaf's least key, also after deletes. (It was one when the
      router was made, and searches need no more than that.)
    refutedBy: [o2-tree/router-after-delete]

  - id: o2-tree/properties-ii-to-iv
    source: §3.1, properties (ii) to (iv)
    statement: >
      A leaf has from ⌈m/2⌉ to m entries. A tree of one node is a leaf, which may have fewer, and
      has none if the map is empty. The leaves are linked in order, in both directions.
    checks: [o2-tree/red-black*]

  - id: o2-tree/links-can-be-followed
    source: §3.1, property (iv)
    statement: >
      A query that follows a link, in either direction, misses no key while a split or a merge
      rewrites that link. (The paper gives no locks for this.)
    checks: [o2-tree/rebalancer-races*]

  - id: o2-tree/fewer-cache-misses
    source: §3.1
    statement: >
      Blocks of entries make the index lower than a red-black tree of single entries, and cause
      fewer cache misses.
    notChecked: >
      It is about leaves that are one page of pairs. Ours are an object and two arrays, and miss more
      lines than the red-black tree: see docs/results/transfers.md. The next two claims are what can be measured.

  - id: o2-tree/lower-than-red-black
    source: §3.1, narrowed
    statement: >
      A search passes fewer nodes than in a red-black tree of single entries, and the keys that it
      compares lie in fewer cache lines.
    measured: true
    checks: [o2-tree/against-red-black*]

  - id: o2-tree/leaves-behind-references
    source: Ours, where we depart from §3.1
    statement: >
      With a leaf's object, its arrays and the locks counted too, a search misses at most 1.5 times as
      many cache lines as in the red-black tree.
    measured: true
    checks: [o2-tree/against-red-black*]

  - id: o2-tree/routers-come-from-overflows
    source: §3.1
    statement: A router is added only when a leaf overflows and splits.
    checks: [o2-tree/red-black*]

  - id: o2-tree/grows-only-by-splits
    source: §3.3.2
    statement: >
      The tree may grow in height only when a leaf overflows. (The usual rotation after a delete can
      add a level too. The paper gives no rules of its own, and says this where it describes Put, so
      it may mean inserts alone. That reading is not refuted.)
    refutedBy: [o2-tree/higher-after-delete]

  - id: o2-tree/propositions-3-1-and-3-2
    source: Propositions 3.1 and 3.2
    statement: Single and double rotations leave the same leaves, and leave them black.
    checks: [o2-tree/red-black*]

  - id: o2-tree/proposition-3-3
    source: Proposition 3.3
    statement: >
      With N keys there are n ≤ N/⌈m/2⌉ leaves, unless there is only one. Once every problem is
      repaired, a get, put or delete passes at most 2 log₂ n routers on its way to a leaf.
    checks: [o2-tree/red-black*]

  - id: o2-tree/height-needs-its-factor
    source: The proof sketch of Proposition 3.3
    statement: >
      A balanced index over n leaves can be higher than log₂ n, which is the bound in our copy of
      the sketch. (That copy is a scan, which could have lost a 2. The proposition stands either way.)
    shownBy: [o2-tree/height-above-log]

  - id: o2-tree/range-search-time
    source: §3.2
    statement: >
      A range search that finds s entries takes time O(log₂(N/⌈m/2⌉) + s). (Time is counted in memory
      accesses, on one thread and a balanced tree. The order m counts as a constant, since the leaves
      at both ends are read whole.)
    measured: true
    checks: [o2-tree/scan-accesses*]

  - id: o2-tree/empty-queue-means-balanced
    source: §3.3
    statement: >
      The tree is balanced if the problem queue is empty and no call or repair is under way. At
      rest, each violation lies on the path of a queued key, also after rebalancers and updates have
      raced.
    checks: [o2-tree/red-black*, o2-tree/rebalancer-races*]

  - id: o2-tree/constant-rebalancing
    source: §2, after Larsen
    statement: >
      Relaxed balance takes O(1) steps that rotate for an update, and amortized O(1) steps in all.
    measured: true
    checks: [o2-tree/rebalancing-steps*]

  - id: o2-tree/fewer-restructurings
    source: §3.3
    statement: >
      This tree takes fewer steps than Larsen's relaxed red-black tree. (The paper gives the rules of
      neither. So ours are run with blocks and with single entries, on random and on sorted keys.)
    measured: true
    checks: [o2-tree/rebalancing-steps*]

  - id: o2-tree/queue-never-blocks
    source: §3.3
    statement: >
      Neither the rebalancer nor an updater is blocked by the other's push or pop. (What follows a
      push here may wait: a writer wakes the background thread, and repairs a path if the queue was
      full.)
    checks: [o2-tree/queue-obstruction-free]

  - id: o2-tree/is-linearizable-under-coupling
    source: §3.4
    statement: >
      In the Java, with the corrections below, gets, puts and deletes are linearizable beside each
      other and beside the rebalancer.
    checks: [o2-tree/restructuring-races*, o2-tree/rebalancer-races*]

  - id: o2-tree/is-deadlock-free
    source: §3.4
    statement: In the Java, taking and upgrading locks from the top down leaves no cycle of waits.
    checks: [o2-tree/restructuring-races*, o2-tree/rebalancer-races*, o2-tree/stress*]

  - id: o2-tree/merge-removes-the-parent
    source: §3.3.3, and Algorithm 3, line 30
    statement: >
      A merge removes the parent, and other calls still find their keys. (Here that needs the
      grandparent's x-lock. The paper shows no such lock, but does not give mergeLeaf.)
    checks: [o2-tree/restructuring-races*, lock-coupling/merges]

  - id: o2-tree/algorithm-3-sibling
    source: Algorithm 3, lines 24 to 30
    statement: >
      A leaf that underflows can borrow from its parent's other child, or merge with it. (The prose of
      §3.3.3 rightly speaks of adjacent leaves.)
    refutedBy: [o2-tree/sibling-taken-for-a-leaf]

  - id: o2-tree/borrow-moves-the-separator
    source: Algorithm 3, line 27
    statement: >
      After a borrow, searches still find every key. (The parent's key must change for that. The
      paper does not say that appendKeyFrom changes it, but holds the lock under which it could.)
    checks: [o2-tree/red-black*, lock-coupling/borrows]

  - id: o2-tree/bounded-queue
    source: O2Tree
    statement: >
      The queue never exceeds its capacity c. With no rebalancer at all, sorted inserts leave at
      most 2 log₂ n + c routers above any of the n leaves.
    checks: [o2-tree/sorted-inserts, o2-tree/red-black*]

  - id: o2-tree/background-rebalancer
    source: §3.3, and O2Tree
    statement: >
      The rebalancer empties the queue by itself. All trees share one thread, which ends once they
      are idle and keeps no dropped tree from being collected.
    checks: [o2-tree/background]

  - id: o2-tree/beats-other-indexes
    source: §5, Figures 2 and 3
    statement: On one thread it outperforms a B⁺-tree, a T-tree, an AVL tree and a red-black tree.
    notChecked: >
      It is about the authors' C++ code, data sets and hardware. The benchmarks here compare with
      ConcurrentSkipListMap and with the other trees.

  - id: o2-tree/beats-other-stores
    source: §5, Figures 4 to 8 and 10
    statement: It outperforms BerkeleyDB and Kyoto Cabinet, rivals LevelDB, and scales to 16 threads.
    notChecked: >
      It is about the authors' C++ code against those libraries, on 16 hardware threads.
      docs/results/benchmarks.md has this store against Berkeley DB's Java edition, on two cores.

  - id: o2-tree/queue-stays-short
    source: §5, Figure 9
    statement: >
      More data makes more problems in all, but one rebalancer keeps their average at about 8. (The 8
      is the authors' observation, and is taken as a limit. The threads are simulated in lockstep, and
      the queue has room to spare.)
    measured: true
    checks: [o2-tree/queue-length*]
