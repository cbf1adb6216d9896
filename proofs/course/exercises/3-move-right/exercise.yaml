summary: Mend GreenBST's search, as the paper prints it
edit: impl/src/main/java/org/moveright/greenbst/GreenBst.java
patch: claims/bugs/greenbst/unvalidated-hop.patch
context:
  - impl/src/main/java/org/moveright/greenbst/GNode.java
  - impl/src/main/java/org/moveright/core/VersionedNode.java
startFails: no-exception
java:
  yours: [get]
  # Nothing here takes a lock, or waits for one.
  mayCall:
    - AbstractLongMap.asValue
    - Backoff.pause
    - EmbeddedTree.find
    - GNode.child
    - GNode.endsBefore
    - GreenBst.descend
    - GreenBst.get
    - Objects.requireNonNull
    - Thread.onSpinWait
    - VarHandle.acquireFence
    - VersionedNode.awaitEvenRev
    - VersionedNode.rev
    - VersionedNode.unchangedSince
  tree: greenbst
  # A tiny GNode holds three keys.
  races:
    # The last leaf splits, so its old link is null.
    - depth: TWO_SWITCHES_READER_FIRST
      calls:
        before: ["put(10, a)", "put(20, b)", "put(30, c)"]
        thread1: ["put(40, d)"]
        thread2: ["get(30)"]
    # Another leaf splits, so its old link leads past the key.
    - depth: TWO_SWITCHES_READER_FIRST
      calls:
        before: ["put(10, a)", "put(30, c)", "put(50, e)", "put(60, f)", "put(20, b)"]
        thread1: ["put(40, d)"]
        thread2: ["get(30)"]
    # The key ends up two leaves to the right.
    - depth: LAST_THREAD_PAUSED
      calls:
        before: ["put(10, a)", "put(20, b)", "put(90, z)"]
        thread1: ["put(30, c)", "put(40, d)", "put(50, e)"]
        thread2: ["get(90)"]
    # The key's slot is given to another.
    - depth: LAST_THREAD_PAUSED
      calls:
        before: ["put(10, a)", "put(20, b)", "put(30, c)"]
        thread1: ["remove(20)", "put(21, d)"]
        thread2: ["get(20)"]
  checks:
    - {check: greenbst/sequential}
