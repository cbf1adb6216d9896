proofs:
  - name: any-size
    module: MoveRightProtocol
    invariant: Inv
    forAny: number of threads, nodes, keys and calls

  - name: proof
    tree: greenbst
    module: MoveRightProof
    invariant: Inv
    forAny: number of threads, levels, nodes, keys and calls
    seconds: 20
