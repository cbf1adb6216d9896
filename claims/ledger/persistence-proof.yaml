# What is proved of proofs/persistence, with no bound, and the bounded link from the step specs to it.
claims:
  - id: persistence/tree-undoes-no-result
    source: DurableTreeProof.tla
    statement: >
      In DurableTree.tla, each result of a single-key call, eliminated or not, is that of an atomic
      map which a crash leaves alone, but for the calls that it cuts. That holds for any threads, nodes,
      slots, keys, calls and crashes. (That spec starts from a whole empty file, which does not grow,
      and never uses a block again.)
    checks: [persistence/tree-proof]

  - id: persistence/tree-locks-are-ordered
    source: DurableTreeProof.tla
    statement: >
      In DurableTree.tla, a thread waits only for a lock that comes after all of its own, or for a thread
      that waits for none. (The searches that are repeated until a tag has gone are not counted.)
    checks: [persistence/tree-proof]

  - id: persistence/log-undoes-no-result
    source: DurableLogProof.tla
    statement: >
      In DurableLog.tla, each result of a single-key call is that of an atomic map which a crash leaves
      alone, but for the calls that it cuts. That holds for any threads, leaves, blocks, records, keys, calls and crashes.
      (That spec starts from a whole empty file, and has no index and a directory of one page. It assumes
      that a checkpoint overtakes no update, and that no checksum passes by chance.)
    checks: [persistence/log-proof]

  - id: persistence/log-locks-are-ordered
    source: DurableLogProof.tla
    statement: >
      In DurableLog.tla, a thread takes the header's lock, leaves' locks and the log's lock in that order.
      (An update takes its leaves in one step, and the cache's lock is left out.)
    checks: [persistence/log-proof]

  - id: persistence/tree-refines-what-is-proved
    source: AbRefinement.tla
    statement: >
      DurableTree.tla can follow each step of PersistentAbTree.tla, with the same file, heap and results,
      through each restructuring of that spec and through a crash and its recovery. No call follows that.
    checks: [persistence/refinement*]

  - id: persistence/log-refines-what-is-proved
    source: O2Refinement.tla
    statement: >
      DurableLog.tla can follow each step of O2Store.tla, with the same file, leaves and results, through
      splits, borrows, merges, checkpoints, and crashes with their recovery. No call follows that.
    checks: [persistence/o2-refinement*]
