proofs:
  - name: any-size
    module: MoveRightProtocol
    invariant: Inv
    forAny: number of threads, nodes, keys and calls
