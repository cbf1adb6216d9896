# What `moveright mutate` changes, and why its survivors do no harm. See docs/evidence/mutants.md.
trees:
  greenbst:
    java: [greenbst/GreenBst, greenbst/GNode, greenbst/LeafChain, core/VersionedNode]
    specs: [spec/move-right/MoveRight.tla, proofs/move-right/MoveRightProtocol.tla]
  occ-abtree:
    java: [abtree/AbTree, abtree/OccAbTree, abtree/Leaf, abtree/HeapLeaf, abtree/Rebalancing, abtree/Locks,
           core/QueueLock]
    specs: [spec/elimination/Elimination.tla, proofs/elimination/AnyAbTree.tla]
  elim-abtree:
    java: [abtree/AbTree, abtree/ElimAbTree, abtree/ElimRecord, abtree/Leaf]
    specs: [spec/elimination/Elimination.tla, proofs/elimination/EliminationProtocol.tla]
  packed:
    java: [packed/LockedArray, packed/RegionLocks, packed/PackedArray, packed/PackedMap, packed/Resize]
    specs: [spec/one-way/LockedSteps.tla, proofs/one-way/OneWayProtocol.tla, proofs/one-way/LockedTree.tla,
            proofs/one-way/Spreading.tla]
  packed-lockfree:
    java: [packed/MarkedArray, packed/PackedArray, packed/PackedMap, packed/Resize, packed/RegionSums]
    specs: [spec/one-way/MarkedSteps.tla, proofs/one-way/MarkedTree.tla]
  exponential:
    java: [exponential/ExponentialTree, exponential/Node, exponential/LeafChain]
    specs: [spec/move-right/Exponential.tla]
  bt-tree:
    java: [bt/BtTree, bt/Section, bt/RealLock, bt/Balancing, core/VersionedNode]
    specs: [spec/elision/Elision.tla, proofs/elision/ElidedSteps.tla]
  o2-tree:
    java: [o2/O2Tree, o2/Window, o2/ThreeModeLock, o2/Leaves, o2/Balancing, o2/ProblemQueue]
    specs: [spec/lock-coupling/LockCoupling.tla, proofs/lock-coupling/CouplingSteps.tla]
  p-occ-abtree:
    java: [abtree/FileLeaf, abtree/FileInternal, abtree/FreeBlocks, abtree/NodeFile, abtree/Rebalancing, store/Gate]
    specs: [spec/persistence/PersistentAbTree.tla, spec/persistence/BlockReuse.tla,
            proofs/persistence/DurableTreeHistory.tla]
  p-elim-abtree:
    java: [abtree/FileLeaf, abtree/FileInternal, abtree/PersistentAbTree, store/AbstractStore]
    specs: [spec/persistence/PersistentAbTree.tla]
  o2-store:
    java: [o2/O2Store, o2/Log, o2/PageCache, o2/PagedLeaf, o2/Checkpoints, o2/ThreeModeLock, o2/Leaves, o2/O2Tree]
    specs: [spec/persistence/O2Store.tla, proofs/persistence/DurableLogHistory.tla]

words:
  validations: [unchangedSince, validate, readsStand, covers, tryAdvance]
  marks: [marked]
  locks: {lock: unlock, readLock: readUnlock, writeLock: unlock, upgrade: "", freeze: ""}
  increments: {beginChange: endChange}
  fences: [storeStoreFence, acquireFence, flush, force]
  unshared: [tally, work, entries, separator, onElimination]
  skipped: [areAllFree, areSizes, emptyRoot, fallingBackAfter, filledSlots, image, isInUse, nodeCount,
            restructurings, structureFaults]

harmless:
  MarkedSteps.MakeRoom/drop-guard-e2ab: >-
    The guard only keeps a model small. A resize is safe at any time, and trace validation lets every thread start one.
  BtNodes.Halves/shift-comparison-e21b: >-
    A leaf is cut one key further right. Both parts keep the sizes of BalancedAtRest, and no result depends on the cut.
  AbReplacingSteps.Regroup/shift-comparison-00e5: >-
    A merged leaf of exactly A keys is visited once more. LockNext finds that it is not underfull, and leaves it.
  LockedArray.spread/shift-comparison-f0aa: >-
    The window was counted under its locks, so the slots past its first entry are empty. The loop only reads them.
  NodeFile.admitLeaf/shift-comparison-9141: >-
    The extra word is the first slot's value. It is overwritten if that slot is used, and never read if it is free.
