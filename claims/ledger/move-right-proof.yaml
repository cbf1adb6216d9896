# What is proved with no bound: of GreenBST's step spec, and of the small protocol spec.
claims:
  - id: greenbst/proved-linearizable
    source: MoveRightProof.tla
    statement: >
      In the step spec, each single-key call takes effect in one step between its start and its return,
      and returns what the atomic map answers then, for any number of threads, levels, keys and calls.
      What a read has seen before it is validated is of one instant.
    checks: [move-right/proof, move-right/lemmas]

  - id: greenbst/locks-in-order
    source: MoveRightProof.tla
    statement: >
      In the step spec, a thread waits only for a node that is higher or further right than all that it
      has locked, so there is no deadlock, for any number of threads, levels, keys and calls.
    checks: [move-right/proof]

  - id: move-right/ends-at-the-owner
    source: MoveRightProtocol.tla
    statement: >
      In the protocol spec, a search that starts at a leaf not beyond its key and moves right ends at
      the one leaf that owns it, for any number of threads, nodes and keys. (That spec is only the chain
      of leaves, and assumes that a split is atomic.)
    checks:
      - move-right/any-size

  - id: move-right/takes-effect-at-one-instant
    source: MoveRightProtocol.tla
    statement: >
      In the protocol spec, each call takes effect at one instant between its start and its return,
      with the atomic map's result, for any number of threads, nodes, keys and calls. (That spec is only
      the chain of leaves. It assumes that a split and a leaf's read or update are each atomic, and that
      the index never leads past the key.)
    checks:
      - move-right/any-size
