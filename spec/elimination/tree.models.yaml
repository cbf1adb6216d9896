# The step spec refines AnyAbTree.tla, which is proved for any size. Nodes have from 2 to 3 keys or children.
legend: A node is <<kind, lowest key, highest key, copy>>.
hide: [todo]
models:
  - name: tree-refinement
    module: MCTree
    bound: the Elim-ABtree from empty to 12 keys and 3 levels, with 4 races of 2 calls on up to 6 keys
    seconds: 4
    distinctStates: 2476
    witnesses:
      - every action was taken
      - the root leaf split
      - a leaf split under a tag
      - a tag was absorbed
      - a tag split its parent
      - leaves merged
      - leaves were evened out
      - inner nodes merged
      - inner nodes were evened out
      - the root collapsed
      - a call was eliminated
      - a read was torn
      - an update locked a marked leaf
      - a repair locked a marked node
      - a repair waited for a tagged sibling
      - an insert mended a leaf before its repair

  - name: tree-refinement-deep
    module: MCTreeDeep
    bound: the OCC-ABtree from empty to 12 keys and 3 levels, with 34 races of 2 calls
    seconds: 25
    deep: true
    distinctStates: 18551
    witnesses:
      - every action was taken
      - the root leaf split
      - a leaf split under a tag
      - a tag was absorbed
      - a tag split its parent
      - leaves merged
      - leaves were evened out
      - inner nodes merged
      - inner nodes were evened out
      - the root collapsed
      - an update locked a marked leaf
      - a split locked a marked parent
      - a repair locked a marked node
      - a repair found its node replaced
      - a repair waited for a tagged parent
      - an insert mended a leaf before its repair
