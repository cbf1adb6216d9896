# What §3.3 and §3.4 of Ohene-Kwofie, Otoo and Nimako say of the locking, judged on its step spec.
claims:
  - id: lock-coupling/linearizable
    source: §3.4
    statement: >
      Get, Put and Delete are linearizable, also while the rebalancer rotates. So are the conditional
      updates, and a scan's read of one key. This is of the mended algorithms.
    checks:
      - lock-coupling/results
      - lock-coupling/borrows
      - lock-coupling/merges
      - lock-coupling/rotations
      - lock-coupling/scans
      - lock-coupling/three-threads*
      - lock-coupling/tall-tree
      - lock-coupling/any-calls

  - id: lock-coupling/no-deadlock
    source: §3.4
    statement: >
      Locks are requested from the top down, so there is no deadlock. (Upgrades must keep to that
      order too.)
    checks:
      - lock-coupling/results
      - lock-coupling/borrows
      - lock-coupling/merges
      - lock-coupling/rotations
      - lock-coupling/scans
      - lock-coupling/three-threads*
      - lock-coupling/tall-tree
      - lock-coupling/any-calls

  - id: lock-coupling/search-tree
    source: §3.4
    statement: >
      Each critical region preserves the search tree's order. The nodes that a call has coupled its
      way to are in the tree, and have its key in their range.
    checks:
      - lock-coupling/borrows
      - lock-coupling/merges
      - lock-coupling/rotations
      - lock-coupling/scans
      - lock-coupling/three-threads*
      - lock-coupling/tall-tree
      - lock-coupling/any-calls

  - id: lock-coupling/writes-are-unseen
    source: §3.4
    statement: >
      A thread changes a node only after it has all the locks that it needs, so no other thread sees
      a change half made.
    checks:
      - lock-coupling/borrows
      - lock-coupling/merges
      - lock-coupling/rotations
      - lock-coupling/scans
      - lock-coupling/three-threads*
      - lock-coupling/tall-tree
      - lock-coupling/any-calls

  - id: lock-coupling/locks-exclude
    source: §3.3
    statement: >
      Any number of r-locks can stand beside one w-lock, an x-lock stands alone, and no lock is left
      behind.
    checks: [lock-coupling/lock, lock-coupling/borrows, lock-coupling/merges, lock-coupling/three-threads*]

  - id: lock-coupling/searches-overtake
    source: §3.3.2
    statement: A Get can overtake an update on its way down.
    checks: [lock-coupling/results]

  - id: lock-coupling/updates-keep-their-order
    source: §3.4
    statement: >
      No Put or Delete overtakes another. They lock each node that both need in the order in which
      they locked the header, and on one key they take effect in that order.
    checks: [lock-coupling/precedence*]

  - id: lock-coupling/searches-wait-only-at-leaves
    source: §1
    statement: >
      Readers proceed without blocking at internal nodes, and meet an updater only at a leaf. (The
      sentence is loose, and the paper's own Algorithm 2 x-locks the leaf's parent in line 19. There a
      search both waits for an update and holds one up.)
    refutedBy: [lock-coupling/waits-at-a-router]

  - id: lock-coupling/searches-wait-only-for-restructurings
    source: §1, narrowed
    statement: >
      In this tree an update makes a search wait at a router only if it splits, borrows or merges.
    checks: [lock-coupling/precedence]

  - id: lock-coupling/calls-return
    source: LockCouplingProperties.tla
    statement: >
      If the threads make finitely many calls, every call returns. (The locks are not fair, so endless
      calls can starve one.)
    checks:
      - lock-coupling/lock
      - lock-coupling/results
      - lock-coupling/borrows
      - lock-coupling/merges
      - lock-coupling/rotations
      - lock-coupling/scans
      - lock-coupling/any-calls

  - id: o2-tree/follows-the-spec
    source: TraceLockCoupling.tla
    statement: >
      A run of the O2-tree's calls, repairs and scan steps is a behaviour of the step spec: its named
      steps come in the same order and lock the same nodes, it writes no other leaf or router, and its
      calls return the same results. Weights, the problem queue and the links between leaves are not
      compared.
    checks: [lock-coupling/o2-tree-runs*]

  - id: lock-coupling/algorithm-1-root
    source: Algorithm 1, lines 3 and 4
    statement: A Get that reads root(T) and then r-locks it is linearizable.
    refutedBy: [lock-coupling/model-search-reads-root-first, o2-tree/search-skips-the-header]

  - id: lock-coupling/algorithms-2-and-3-root
    source: Algorithm 2, lines 3 to 6, and Algorithm 3, lines 4 to 7
    statement: An update that reads root(T), and then w-locks the header and that node, is linearizable.
    refutedBy: [lock-coupling/model-update-reads-root-first, o2-tree/root-read-before-header]
