proofs:
  - name: any-size
    module: OneWayProtocol
    invariant: Inv
    forAny: length of the array, and number of keys and threads

  - name: locked-proof
    module: LockedProof
    invariant: Inv
    forAny: number of threads, slots, keys, calls and resizes
    seconds: 15

  - name: marked-proof
    module: MarkedProof
    invariant: Inv
    forAny: number of threads, slots, keys, calls and resizes
    seconds: 24

  - name: spreading-proof
    module: SpreadingProof
    invariant: Inv
    forAny: length of the array, and any densities
    seconds: 8
