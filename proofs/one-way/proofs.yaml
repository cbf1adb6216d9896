proofs:
  - name: any-size
    module: OneWayProtocol
    invariant: Inv
    forAny: length of the array, and number of keys and threads

  - name: locked-proof
    tree: packed
    module: LockedProof
    invariant: Inv
    forAny: number of threads, slots, keys, calls and resizes
    seconds: 15

  - name: marked-proof
    tree: packed-lockfree
    module: MarkedProof
    invariant: Inv
    forAny: number of threads, slots, keys, calls and resizes
    seconds: 24

  - name: spreading-proof
    module: SpreadingProof
    invariant: Inv
    forAny: length of the array, and any densities
    seconds: 8
