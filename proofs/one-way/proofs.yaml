proofs:
  - name: any-size
    module: OneWayProtocol
    invariant: Inv
    forAny: length of the array, and number of keys and threads
