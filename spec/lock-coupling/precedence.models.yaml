# The models of who passes whom, and who waits for whom. See models.yaml.
legend: A node is named for the key that it began with. "path" and "taken" are the nodes that a thread has w-locked.
hide: [todo]
java:
  - impl/src/main/java/org/moveright/o2/O2Tree.java
  - impl/src/main/java/org/moveright/o2/Window.java
  - impl/src/main/java/org/moveright/o2/Leaves.java
  - impl/src/main/java/org/moveright/o2/Balancing.java
  - impl/src/main/java/org/moveright/o2/ThreeModeLock.java
models:
  - name: precedence
    module: MCPrecedence
    bound: 2 threads of 1 call, 4 leaves under 3 levels of routers
    seconds: 2
    distinctStates: 1371
    witnesses:
      - every action was taken
      - a borrow or merge followed an earlier update into the sibling
      - a search waited at a leaf for an update that restructured nothing
      - a search waited at a router
      - an update locked the header while an earlier one was on its way down
      - an update waited below the header for an earlier one on its key

  - name: precedence-under-rotations
    module: MCPrecedenceRotated
    bound: 2 updates and 1 repair, 4 leaves under 3 levels of routers
    seconds: 10
    deep: true
    distinctStates: 22065
    witnesses:
      - every action was taken
      - a borrow or merge followed an earlier update into the sibling
      - an update locked the header while an earlier one was on its way down
      - an update waited below the header for an earlier one on its key

  - name: waits-at-a-router
    module: MCWaitAtRouter
    bound: 1 split and 2 searches of the other leaf
    seconds: 2
    refutes: MeetOnlyAtLeaves
