# What the (a,b)-trees' Java must do when threads race, and the lines of the paper that a race breaks.
claims:
  - id: occ-abtree/figure-4-existing-value
    source: Figure 4, line 75
    statement: An insert that finds its key under the lock may unlock the leaf and then read the value.
    refutedBy: [occ-abtree/read-after-unlock]

  - id: occ-abtree/figure-5-retry
    source: Figure 5, line 109
    statement: A delete that finds its leaf marked may retry without unlocking it.
    refutedBy: [occ-abtree/marked-leaf-stays-locked]

  - id: occ-abtree/figure-9-sibling
    source: Figure 9, lines 157 and 161
    statement: fixUnderfull may read the sibling before it has checked the parent's size.
    refutedBy: [occ-abtree/sibling-of-only-child]

  - id: occ-abtree/lock-order
    source: §3.3
    statement: >
      Locking from bottom to top, and siblings from left to right, keeps two restructurings from
      waiting for each other.
    checks: [occ-abtree/restructuring-races*]

  - id: occ-abtree/figure-9-early-return
    source: Figure 9, line 160
    statement: fixUnderfull may return without unlocking if the node is no longer underfull.
    refutedBy: [occ-abtree/mended-node-stays-locked]

  - id: occ-abtree/queue-lock
    source: QueueLock
    statement: >
      A node's lock has one holder at a time, and if calls are finitely many, each thread in its queue
      gets it in the end, also one that has parked.
    checks: [occ-abtree/lock-races]

  - id: elim-abtree/elimination-is-linearizable
    source: §4
    statement: >
      In the Java, a call that is eliminated returns what it would have returned just before or just
      after the change that eliminated it, and that change lies within the call.
    checks: [elim-abtree/elimination-races*]
