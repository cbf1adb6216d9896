# What the step spec decides of the BT-tree's lock, which is elided in software. The paper leaves all
# of this to the processor's transactions, so the claims are ours. Its own are in bt-tree.yaml.
claims:
  - id: elision/is-linearizable
    source: Elision.tla
    statement: >
      Speculations and holders of the real lock together refine the atomic map, with results. A
      change takes effect at its Write, and a split or a merge changes no key's value.
    checks:
      - elision/splits
      - elision/merges
      - elision/real-lock
      - elision/two-levels
      - elision/atomic
      - elision/any-two-deep
      - elision/any-order-deep
      - elision/inner-nodes-deep
      - elision/three-levels-deep
      - elision/three-threads-deep

  - id: elision/one-claim-is-enough
    source: Elision.tla
    statement: >
      A speculation that claims the one node that it writes, and then validates the others, has read
      a consistent state. What it writes or copies stays in the tree, and no other commit writes it.
    checks:
      - elision/splits
      - elision/merges
      - elision/two-levels
      - elision/any-two-deep
      - elision/any-order-deep
      - elision/inner-nodes-deep
      - elision/three-levels-deep

  - id: elision/respects-the-real-lock
    source: Elision.tla
    statement: >
      The holder of the real lock changes no node's revision. Still, no speculation that has read its
      changes in part passes validation, and no commit writes a node that the holder has opened.
    checks: [elision/real-lock, elision/three-threads-deep]

  - id: elision/every-call-returns
    source: Elision.tla
    statement: >
      No threads wait for each other, and none abort each other for ever. If calls are finitely many,
      and the threads do not all stop while one can take a step, every call returns.
    checks:
      - elision/splits
      - elision/merges
      - elision/real-lock
      - elision/two-levels
      - elision/any-two-deep
      - elision/any-order-deep
      - elision/inner-nodes-deep
      - elision/three-levels-deep
      - elision/three-threads-deep

  - id: elision/stays-balanced
    source: Elision.tla
    statement: >
      Once racing calls have returned, nothing is claimed, the leaves lie at one depth, and no inner
      node is left to split or merge.
    checks: [elision/two-levels, elision/inner-nodes-deep, elision/three-levels-deep]

  - id: bt-tree/follows-the-spec
    source: TraceElision.tla
    statement: >
      A run of the BT-tree is a behaviour of the step spec, with its aborts and under the real lock:
      its named steps come in the same order and visit the same nodes, it writes nothing else, and
      its calls return the same results. Of a revision, only the parity is compared.
    checks: [elision/bt-tree-runs*]
