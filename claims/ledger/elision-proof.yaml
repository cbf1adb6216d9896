# What is proved of proofs/elision/ElidedSteps.tla, with no bound. It has the step spec's actions,
# on nodes that are functions and not arrays. That the step spec refines it is checked up to a bound.
claims:
  - id: elision/sections-are-serializable
    source: ElisionProof.tla
    statement: >
      In the proved spec, from a section's commit until its change, the nodes that it writes or
      copies are in the tree and as it read them, and no other commit writes or copies them. That holds
      of speculations and of the holder of the real lock, for any number of threads, nodes and keys.
    checks: [elision/proof]

  - id: elision/gives-the-atomic-map
    source: ElisionProof.tla
    statement: >
      In the proved spec, each call returns what the atomic map allows, through splits, merges and
      changes of the root, for any number of threads, nodes, keys and calls. (That spec assumes that a
      split or a merge deals out just what the old nodes hold.)
    checks: [elision/proof]

  - id: elision/no-ring-of-waits
    source: ElisionProof.tla
    statement: >
      In the proved spec, each odd revision that a thread can wait for has a holder. The holder of the
      real lock waits for no revision but a claim's, and a thread with a claim for none, for any number
      of threads and nodes. (That a merge finds a sibling depends on sizes, and is not proved.)
    checks: [elision/proof]

  - id: elision/refines-the-proved-protocol
    source: ElisionRefinement.tla
    statement: >
      Each step of the step spec is a step of the proved spec, with the same calls and answers,
      through every kind of split and merge.
    checks: [elision/refinement, elision/refinement-deep]
