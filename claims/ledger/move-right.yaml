# What we promise of the move-right protocol, as spec/move-right/MoveRight.tla has it.
claims:
  - id: move-right/refines-the-atomic-map
    source: MoveRight.tla
    statement: >
      Every behaviour of the step spec is one of the atomic map, results included, whenever and
      wherever nodes split.
    checks:
      - move-right/leaf-split
      - move-right/inner-split
      - move-right/three-threads
      - move-right/many-calls
      - move-right/three-levels

  - id: move-right/every-call-returns
    source: MoveRight.tla
    statement: >
      If calls are finitely many, and no thread that can take a step is stopped for ever, every call
      returns.
    checks:
      - move-right/leaf-split
      - move-right/inner-split
      - move-right/many-calls
      - move-right/three-levels
