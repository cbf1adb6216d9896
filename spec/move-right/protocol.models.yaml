# The model of the protocol spec, which is about both trees.
models:
  - name: protocol
    module: MCProtocol
    bound: the protocol spec with 2 threads, 2 nodes and 2 keys
    legend: The variables are those of MoveRightProtocol.tla.
    seconds: 3
    distinctStates: 2400
    witnesses:
      - a thread moved right
