# The models of the idea: the protocol spec and its refinement, the rules of elimination, and the
# fences. The other models of the step spec are in models.yaml.
legend: There is one key. A record is its value before and after a change, and Nil is absent.
hide: [explanations, todo, map, answer, spanned, seen, started, sides, program]
models:
  - name: protocol
    module: MCProtocol
    bound: the protocol spec with 2 threads of 1 update, 1 key, and then a get
    legend: The variables are those of PublishingElimination.tla.
    seconds: 4
    distinctStates: 2978
    witnesses:
      - a call was placed before a change
      - C1 kept a call from an old record

  - name: protocol-three-threads
    module: MCProtocolThree
    bound: the protocol spec with 3 threads of 1 update, 2 keys, and then a get
    legend: The variables are those of PublishingElimination.tla.
    seconds: 20
    deep: true
    distinctStates: 41148
    witnesses:
      - a call was placed before a change
      - C1 kept a call from an old record

  - name: refinement
    module: MCRefinement
    bound: the Elim-ABtree with 2 threads of 1 update, 2 keys, 1 leaf
    legend: A node is <<kind, lowest key, highest key, copy>>.
    seconds: 2
    distinctStates: 5315
    witnesses:
      - a call was placed before an insert
      - a call was placed before a delete
      - a call was placed after a change
      - a call took the lock after another's change

  - name: refinement-occ
    module: MCRefinementOcc
    bound: the OCC-ABtree with 2 threads of 1 call, 2 keys, 1 leaf
    legend: A node is <<kind, lowest key, highest key, copy>>.
    seconds: 2
    distinctStates: 2483
    witnesses:
      - a call took the lock after another's change

  - name: refinement-three-threads
    module: MCRefinementThree
    bound: the Elim-ABtree with 3 threads of 1 call, 2 keys, 1 leaf
    legend: A node is <<kind, lowest key, highest key, copy>>.
    seconds: 20
    deep: true
    distinctStates: 116771
    witnesses:
      - a call was placed before an insert
      - a call was placed before a delete
      - a call was placed after a change
      - a call took the lock after another's change

  - name: table
    module: MCTable
    bound: 320 trials, of 4 changes, 20 calls and 4 answers
    seconds: 2
    distinctStates: 3200
    witnesses:
      - an allowed trial ran to its end
      - only the later read showed that an answer was wrong

  - name: silent-inserts
    module: MCSilentInserts
    bound: 2 inserts that return nothing, and 1 find, on 1 key
    seconds: 2
    distinctStates: 486
    witnesses:
      - an insert was eliminated by a first insert
      - an insert was eliminated by one that replaced

  - name: silent-updates
    module: MCSilentUpdates
    bound: 2 inserts or deletes that return nothing, and 1 find, on 1 key
    seconds: 2
    distinctStates: 1437
    witnesses:
      - an insert was eliminated by a first insert
      - an insert was eliminated by one that replaced
      - an insert was eliminated by a delete
      - a delete was eliminated by an insert that replaced

  - name: silent-updates-three-threads
    module: MCSilentUpdatesThree
    bound: 3 inserts or deletes that return nothing, and 1 find, on 1 key
    seconds: 19
    deep: true
    distinctStates: 36006
    witnesses:
      - an insert was eliminated by a first insert
      - an insert was eliminated by one that replaced
      - an insert was eliminated by a delete
      - a delete was eliminated by an insert that replaced

  - name: silent-insert-is-lost
    module: MCInsertLost
    bound: 2 inserts or deletes, and 1 find, on 1 key
    seconds: 2
    refutes: Linearizable

  - name: delete-misses-a-replaced-key
    module: MCDeleteMisses
    bound: 2 inserts or deletes on 1 key
    seconds: 2
    refutes: Linearizable

  - name: inserts-that-answer
    module: MCInsertsAnswer
    bound: 2 inserts that return the old value, and 1 find, on 1 key
    seconds: 2
    refutes: Linearizable

  - name: fenced-reads
    module: MCFencedReads
    bound: 1 read of a slot or a record and 1 change, in every order that the access modes allow
    legend: The change takes the key and the value from 0 to 1, and the version from 0 to 2.
    seconds: 2
    distinctStates: 366
    witnesses:
      - an access overtook an earlier one
      - a read of the old slot was validated
      - a read of the new slot was validated
      - a torn slot was thrown away
      - a read of the old record was validated
      - a read of the new record was validated
      - a torn record was thrown away

  - name: fenced-calls
    module: MCFencedCalls
    bound: 2 programs of 2 threads, in every order that the access modes allow
    legend: Every field starts at 0, and "free" becomes 1 as the lock is given up.
    seconds: 2
    distinctStates: 184
    witnesses:
      - an access overtook an earlier one
      - the lock was handed over
      - a call started at the other thread's odd version
