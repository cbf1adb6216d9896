# The models of EliminatedFinds.tla, with what each run must show.
tree: elim-abtree
legend: There is one key, and Nil is absent. An insert's value is the version at which it began.
hide: [explanations]
models:
  - name: eliminated-finds
    module: MCFinds
    bound: 1 find and 4 updates of its key, with 5 of the find's steps between updates, where a scan takes 6
    seconds: 2
    distinctStates: 832
    witnesses:
      - a find was answered by an insert's record
      - a find was answered by a delete's record
      - a find had to read the record again
      - a find used up its patience

  - name: find-starves-without-a-pause
    module: MCFindsUnpaused
    bound: 1 find and 8 updates of its key
    seconds: 3
    deep: true
    refutes: NotStarved
