proofs:
  - name: proof
    module: LockCouplingProof
    invariant: Inv
    forAny: number of threads, nodes, keys and calls
    seconds: 22
