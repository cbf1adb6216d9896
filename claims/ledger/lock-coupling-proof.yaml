# What is proved of proofs/lock-coupling/CouplingSteps.tla, with no bound, and its tie to the step spec.
claims:
  - id: lock-coupling/gives-the-atomic-map
    source: LockCouplingProof.tla
    statement: >
      In the proved spec, each call takes effect at one instant between its start and its return, with
      the atomic map's result, for any number of threads, nodes, keys and calls, and through any
      splits, borrows, merges and rotations. (That spec takes a lock in one step, and makes a change
      of several fields under x-locks in one or two.)
    checks: [lock-coupling/proof]

  - id: lock-coupling/waits-form-no-ring
    source: LockCouplingProof.tla
    statement: >
      In the proved spec, a writer that holds a lock waits only for writers that locked the header
      before it, directly or by way of a search. So no threads wait for each other in a ring, for any
      number of threads and nodes. (A repair there may take any child that it does not hold yet, and
      begins a further rotation at a node that it has upgraded.)
    checks: [lock-coupling/proof]

  - id: lock-coupling/refines-the-proved-spec
    source: LockCouplingRefinement.tla
    statement: >
      From the empty tree on, each step of the step spec is the step of the same name in the proved
      spec, through splits, borrows and merges to either side, and single and double rotations.
    checks: [lock-coupling/refinement*]
