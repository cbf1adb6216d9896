proofs:
  - name: any-size
    module: EliminationProtocol
    invariant: Inv
    forAny: number of threads, keys, values and calls

  - name: proof
    module: AbTreeProof
    invariant: Inv
    forAny: number of threads, nodes, keys, values and calls
    seconds: 22
