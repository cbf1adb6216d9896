proofs:
  - name: tree-proof
    module: DurableTreeProof
    invariant: Inv
    forAny: number of threads, nodes, slots, keys, calls and crashes
    seconds: 50
  - name: log-proof
    tree: o2-store
    module: DurableLogProof
    invariant: Inv
    forAny: number of threads, leaves, blocks, records, keys, calls and crashes
    seconds: 6
