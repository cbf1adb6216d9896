proofs:
  - name: any-size
    module: EliminationProtocol
    invariant: Inv
    forAny: number of threads, keys, values and calls
