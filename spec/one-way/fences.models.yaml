# The model of the access modes of the locked array.
tree: packed
legend: A slot is 0 until it is written. So a source of 1 has been cleared, and a target of 1 filled.
hide: [program]
models:
  - name: fenced-move
    module: MCFencedMove
    bound: 3 programs of 2 threads, in every order that the access modes allow
    seconds: 2
    distinctStates: 39
    witnesses:
      - a scan found the source cleared
      - a scan met the entry in both slots
      - a reader found the new entry
      - a thread missed the other's update
