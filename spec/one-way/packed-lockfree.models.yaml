# The models of MarkedSteps.tla, with what each run must show.
tree: packed-lockfree
legend: A slot holds <<key, value>>, and the sentinels have no value. Its guard has its tag and mark.
hide: [todo, entries, homes, held, saw, during, flat]
java:
  - impl/src/main/java/org/moveright/packed/PackedMap.java
  - impl/src/main/java/org/moveright/packed/PackedArray.java
  - impl/src/main/java/org/moveright/packed/MarkedArray.java
  - impl/src/main/java/org/moveright/packed/Resize.java
models:
  - name: marked-scans
    module: MCMarkedScans
    bound: 1 insert and 2 calls from any slot, 3 keys, 5 slots
    seconds: 8
    distinctStates: 12607
    witnesses:
      - every action was taken
      - a call looked back
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a key was moved past a reader's position
      - a key was removed while its old slot was still marked
      - a late helper found the slot empty again

  - name: marked-queries
    module: MCMarkedQueries
    bound: a scan, a ceiling or a floor against 1 insert, 3 keys, 5 slots
    seconds: 2
    distinctStates: 3910
    witnesses:
      - every action was taken
      - a scan met a key again
      - a scan finished another's move

  - name: marked-updates
    module: MCMarkedUpdates
    bound: 2 updates, one with any rebalance, 3 keys, 5 slots
    seconds: 10
    distinctStates: 24861
    witnesses:
      - every action was taken
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a late helper found the slot empty again
      - a mark failed on an entry that looked the same

  - name: marked-resize
    module: MCMarkedResize
    bound: 2 updates, 3 keys, 4 slots and a resize
    seconds: 10
    distinctStates: 24091
    witnesses:
      - every action was taken
      - a frozen slot refused an entry
      - a helper came to copy after a change to the new array
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a late helper found the slot empty again
      - a mark failed on an entry that looked the same
      - a resize ran under an insert
      - two helpers took the same region to copy

  - name: marked-stopped
    module: MCMarkedStopped
    bound: 2 updates of which either may stop for ever, 3 keys, 4 slots and a resize
    seconds: 10
    distinctStates: 32943
    witnesses:
      - every action was taken
      - a frozen slot refused an entry
      - a helper came to copy after a change to the new array
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a mark failed on an entry that looked the same
      - a resize ran under an insert
      - a thread finished a resize in which another had stopped
      - a thread took off the mark of one that had stopped
      - two helpers took the same region to copy

  - name: marked-atomic
    module: MCMarkedAtomic
    bound: 2 threads of 1 call, 2 keys, 4 slots and a resize, with the prophecy
    seconds: 3
    distinctStates: 5980
    witnesses:
      - every action was taken
      - a call answered from a retired array
      - a call looked back
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once

  - name: marked-stopped-closing
    module: MCMarkedStoppedClosing
    bound: 2 updates that close gaps, of which either may stop for ever, 3 keys, 4 slots and a resize
    seconds: 19
    deep: true
    distinctStates: 74876
    witnesses:
      - every action was taken
      - a frozen slot refused an entry
      - a helper came to copy after a change to the new array
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a late helper found the slot empty again
      - a mark failed on an entry that looked the same
      - a resize ran under an insert
      - a thread finished a resize in which another had stopped
      - a thread took off the mark of one that had stopped
      - two helpers took the same region to copy

  - name: marked-free
    module: MCMarkedFree
    bound: an insert, and a remove with every freedom, 2 keys, 4 slots and resizes
    seconds: 30
    deep: true
    distinctStates: 52042
    witnesses:
      - every action was taken
      - a frozen slot refused an entry
      - a helper came to copy after a change to the new array
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a late helper found the slot empty again
      - a mark failed on an entry that looked the same
      - a resize ran under an insert
      - two helpers took the same region to copy

  - name: marked-three
    module: MCMarkedThree
    bound: 3 updates, 2 keys, 5 slots
    seconds: 30
    deep: true
    distinctStates: 69855
    witnesses:
      - every action was taken
      - a helper finished another's insert
      - a helper finished another's move
      - a key was in two slots at once
      - a late helper found the slot empty again
      - a mark failed on an entry that looked the same

  - name: marked-queries-resize
    module: MCMarkedQueriesResize
    bound: a scan, a ceiling or a floor against 2 updates, 3 keys, 4 slots and a resize
    seconds: 3
    deep: true
    distinctStates: 3845
    witnesses:
      - every action was taken
      - a scan read a retired array
      - a scan gave a key that had since been removed

  - name: refines-marked
    module: MCMarkedRefinement
    bound: 2 updates in turn against a scan, 3 keys, 4 slots and a resize
    seconds: 4
    distinctStates: 7241
    witnesses:
      - every action was taken
      - an insert moved a key
      - a remove moved a key
      - a helper finished another's mark
      - a search read a retired array

  - name: refines-marked-races
    module: MCMarkedRefinementRaces
    bound: 1 insert against an insert, a remove or a scan, 3 keys, 4 slots and a resize
    seconds: 17
    deep: true
    distinctStates: 30307
    witnesses:
      - every action was taken
      - an insert moved a key
      - a remove moved a key
      - a helper finished another's mark
      - a search read a retired array
      - a helper came to copy after the new array was in use
      - a frozen slot refused an entry

  - name: refines-marked-free
    module: MCMarkedRefinementFree
    bound: a remove with every freedom against 1 call of 5 kinds, 2 keys, 4 slots and a resize
    seconds: 24
    deep: true
    distinctStates: 44227
    witnesses:
      - every action was taken
      - a remove moved a key
      - a helper finished another's mark
      - a search read a retired array
      - a helper came to copy after the new array was in use
