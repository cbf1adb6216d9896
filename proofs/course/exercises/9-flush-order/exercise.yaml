summary: Mend an insert that a power cut can tear
edit: impl/src/main/java/org/moveright/abtree/FileLeaf.java
patch: proofs/course/exercises/9-flush-order/start.patch
startFails: durable
java:
  yours: [insert]
  mayCall: [FileLeaf.keyWord, FileLeaf.valueWord, StoreFile.flush, StoreFile.write]
  checks:
    - {check: p-occ-abtree/crash-states}
    - {check: p-occ-abtree/flushes}
