# What is proved of proofs/move-right/MoveRightProtocol.tla, with no bound.
claims:
  - id: move-right/ends-at-the-owner
    source: MoveRightProtocol.tla
    statement: >
      A search that moves right ends at the one node that owns its key, for any number of threads,
      nodes and keys, whenever and wherever nodes split.
    checks:
      - move-right/any-size

  - id: move-right/takes-effect-at-one-instant
    source: MoveRightProtocol.tla
    statement: >
      Each call takes effect at one instant between its start and its return, with the atomic map's
      result, for any number of threads, nodes, keys and calls.
    checks:
      - move-right/any-size
