proofs:
  - name: proof
    module: ElisionProof
    invariant: Inv
    forAny: number of threads, nodes, keys and calls
    seconds: 20
