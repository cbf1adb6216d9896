# The models of LockedSteps.tla, with what each run must show.
tree: packed
legend: A slot holds <<key, value>>, and the sentinels have no value. The guards are the region locks.
hide: [todo, entries, homes, held, saw, during, flat]
java:
  - impl/src/main/java/org/moveright/packed/PackedMap.java
  - impl/src/main/java/org/moveright/packed/PackedArray.java
  - impl/src/main/java/org/moveright/packed/LockedArray.java
  - impl/src/main/java/org/moveright/packed/RegionLocks.java
  - impl/src/main/java/org/moveright/packed/Resize.java
models:
  - name: locked-scans
    module: MCLockedScans
    bound: 1 update and 1 get from any slot, 3 keys, 6 slots
    seconds: 12
    distinctStates: 9639
    witnesses:
      - every action was taken
      - a call looked back
      - a key was in two slots at once
      - a key was moved past a reader's position
      - a remove moved a key

  - name: locked-queries
    module: MCLockedQueries
    bound: a scan, a ceiling or a floor against 1 update, 3 keys, 6 slots
    seconds: 5
    distinctStates: 18156
    witnesses:
      - every action was taken
      - a scan met a key again

  - name: locked-updates
    module: MCLockedUpdates
    bound: 2 updates with any rebalance, 3 keys, 6 slots
    seconds: 5
    distinctStates: 9858
    witnesses:
      - every action was taken
      - a key was in two slots at once
      - a remove moved a key
      - an update found that its place had moved

  - name: locked-resize
    module: MCLockedResize
    bound: 2 threads of 1 call, 2 keys, 4 slots and a resize
    seconds: 6
    distinctStates: 12847
    witnesses:
      - every action was taken
      - a call answered from a retired array
      - a helper came to copy after a change to the new array
      - a key was in two slots at once
      - a key was moved past a reader's position
      - a key was written while another region was frozen
      - a remove moved a key
      - a resize ran under an insert
      - an update found that its place had moved
      - an update with locks met a frozen region
      - two helpers took the same region to copy

  - name: locked-atomic
    module: MCLockedAtomic
    bound: 2 threads of 1 call, 2 keys, 4 slots and a resize, with the prophecy
    seconds: 3
    distinctStates: 2222
    witnesses:
      - every action was taken
      - a call answered from a retired array
      - a call looked back
      - a key was in two slots at once

  - name: locked-free
    module: MCLockedFree
    bound: 2 updates with every freedom, 3 keys, 4 slots and resizes
    seconds: 25
    deep: true
    distinctStates: 78774
    witnesses:
      - every action was taken
      - a helper came to copy after a change to the new array
      - a key was in two slots at once
      - a key was written while another region was frozen
      - a remove moved a key
      - a resize ran under an insert
      - an update found that its place had moved
      - an update with locks met a frozen region
      - two helpers took the same region to copy

  - name: locked-three
    module: MCLockedThree
    bound: 3 threads of 1 call, 3 keys, 4 slots and a resize
    seconds: 30
    deep: true
    distinctStates: 87570
    witnesses:
      - every action was taken
      - a call answered from a retired array
      - a call looked back
      - a helper came to copy after a change to the new array
      - a key was in two slots at once
      - a key was written while another region was frozen
      - a resize ran under an insert
      - an update with locks met a frozen region
      - two helpers took the same region to copy

  - name: locked-queries-resize
    module: MCLockedQueriesResize
    bound: a scan, a ceiling or a floor against 2 updates, 3 keys, 4 slots and a resize
    seconds: 3
    deep: true
    distinctStates: 3428
    witnesses:
      - every action was taken
      - a scan read a retired array
      - a scan gave a key that had since been removed

  - name: refines-locked
    module: MCLockedRefinement
    bound: 1 insert against an insert, a remove or a scan, 3 keys, 4 slots and a resize
    seconds: 3
    distinctStates: 3571
    witnesses:
      - every action was taken
      - an insert moved a key
      - a remove moved a key
      - a helper came to copy after the new array was in use

  - name: refines-locked-free
    module: MCLockedRefinementFree
    bound: a remove with every freedom against 1 call of 6 kinds, 2 keys, 4 slots and resizes
    seconds: 14
    deep: true
    distinctStates: 30273
    witnesses:
      - every action was taken
      - an insert moved a key
      - a remove moved a key
      - a helper came to copy after the new array was in use
      - a search read a retired array
      - an update with locks met a frozen region
