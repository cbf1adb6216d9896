# What is proved of both (a,b)-trees for any size. Sections are those of Srivastava and Brown. The spec
# that is proved is AnyAbTree.tla: the step spec's steps, with any restructuring allowed at any size.
claims:
  - id: elimination/search-reaches-an-owner
    source: Section 3.3
    statement: >
      In AnyAbTree.tla, a search that takes no lock reaches a leaf that owned its key at some time
      during the call, while splits, merges and repairs replace nodes. A thread that locks nodes and
      finds them unmarked writes and replaces only nodes of the tree. This is for any number of
      threads, nodes and keys.
    checks: [elimination/proof]

  - id: elimination/trees-give-the-atomic-map
    source: Sections 3.3 and 4.1
    statement: >
      In AnyAbTree.tla, with or without elimination, each call takes effect in one of its own steps
      with the atomic map's result, or changes nothing and returns a value that its key had during
      the call. A read of a slot or a record may be torn, and one that is validated was not. This is
      for any number of threads, nodes, keys, values and calls.
    checks: [elimination/proof]

  - id: elimination/locks-are-taken-in-order
    source: Section 3.3
    statement: >
      In AnyAbTree.tla, all threads take locks in one order, however stale their paths, and a thread
      that holds a lock waits for no version. This is for any number of threads and nodes. (That a
      wait for another thread's repair ends is not part of it.)
    checks: [elimination/proof]

  - id: elimination/refines-the-proved-trees
    source: TreeRefinement.tla
    statement: >
      From the empty tree and through every kind of restructuring, each step of the step spec is one
      of AnyAbTree.tla. This is with 2 threads, on up to 12 keys and 3 levels, for the Elim-ABtree,
      and in a deep run for the OCC-ABtree.
    checks: [elimination/tree-refinement, elimination/tree-refinement-deep]
