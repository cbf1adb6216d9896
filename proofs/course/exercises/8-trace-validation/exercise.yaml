summary: Mend a split that gives right results, but is not the spec's
edit: impl/src/main/java/org/moveright/greenbst/GreenBst.java
patch: claims/bugs/greenbst/split-writes-swapped.patch
context:
  - impl/src/main/java/org/moveright/greenbst/GNode.java
  - spec/move-right/MoveRight.tla
startFails: follows-the-spec
java:
  yours: [split]
  mayCall:
    - EmbeddedTree.entriesWith
    - EmbeddedTree.fill
    - GNode.above
    - GNode.siblingFrom
    - Objects.requireNonNull
    - VersionedNode.beginChange
    - VersionedNode.endChange
  checks:
    # These runs split a root that is a leaf, and a leaf and then the root above it.
    - {check: move-right/greenbst-runs, focus: root-growth}
