# Srivastava and Brown, "Elimination (a,b)-trees with fast, durable updates": the claims that the step
# spec decides, and those that nothing here does. Section 5 is in persistence.yaml.
claims:
  - id: elimination/linearization-points
    source: Section 3.3
    statement: >
      A simple insert or delete takes effect at its second increment of the version, and a splitting
      insert as it changes the parent's link. An update that finds nothing to do takes effect like a
      find, or under its lock. With these points both trees refine the atomic map.
    checks:
      - elimination/double-collect
      - elimination/root-split
      - elimination/tags
      - elimination/tag-under-tag
      - elimination/merges
      - elimination/only-child
      - elimination/larger-nodes
      - elimination/any-two-deep
      - elimination/three-repairs-deep
      - elimination/emptied-deep

  - id: elimination/finds-never-restart
    source: Sections 3.2 and 3.3
    statement: >
      A find need never go back to the root. It takes effect at its second read of the version if
      its leaf is then in the tree. Otherwise it was in progress when the leaf was replaced, and
      takes effect just before that.
    checks: [elimination/stale-search, elimination/root-split, elimination/tags, elimination/merges]

  - id: elimination/deadlock-freedom
    source: Section 3.3
    statement: >
      With the rebalancing mended, no threads wait for each other, and if calls are finitely many and
      no thread that can take a step is stopped for ever, every call returns.
    checks:
      - elimination/two-changes
      - elimination/root-split
      - elimination/tags
      - elimination/tag-under-tag
      - elimination/merges
      - elimination/only-child
      - elimination/larger-nodes
      - elimination/drained
      - elimination/two-tags
      - elimination/one-key-deep
      - elimination/any-two-deep
      - elimination/three-repairs-deep
      - elimination/emptied-deep

  - id: elimination/steps-keep-the-tree-relaxed
    source: Sections 1 and 3.1
    statement: >
      Each rebalancing step locks at most four nodes, and is atomic. After it the tree is a relaxed
      (a,b)-tree, whose tagged nodes have two children. A node that a thread locks and finds unmarked
      is in the tree until that thread replaces it.
    checks: [elimination/tags, elimination/tag-under-tag, elimination/merges, elimination/only-child]

  - id: elimination/beside-the-publisher
    source: Section 4
    statement: >
      Any number of inserts and deletes that are in progress when a simple insert or a successful
      delete of their key takes effect can be placed just before or just after it, and return without
      writing.
    checks:
      - elimination/any-size
      - elimination/records
      - elimination/two-changes
      - elimination/one-key
      - elimination/any-order
      - elimination/root-split
      - elimination/one-key-deep

  - id: elimination/figure-11
    source: Figure 11
    statement: >
      Of three inserts that compare with one record, the one that read a later version and the one
      of another key cannot eliminate themselves, and the third can.
    checks: [elimination/figure-11]

  - id: elimination/finds-could-be-eliminated
    source: Section 4.1, last paragraph
    statement: >
      A record could also answer a find, which could keep a stream of updates of its key from starving
      it. (This is of a model, since neither tree does it. It helps if the updates leave time to read
      the record, though not the leaf. If they leave none, Figure 10's loop starves too.)
    checks: [elimination/eliminated-finds]
    shownBy: [elimination/find-starves-without-a-pause]

  - id: elimination/bounded-height
    source: Section 3.3, last paragraph
    statement: A variant keeps the height within O(log n + c) while c updates run.
    notChecked: The paper does not give that variant. The height at rest is checked.

  - id: elimination/speed
    source: Section 6
    statement: >
      The OCC-ABtree is up to twice as fast as its fastest competitor under uniform updates, and the
      Elim-ABtree up to 2.5 times under skewed ones.
    notChecked: >
      The figures are of C++ on 144 hardware threads, against trees that are not here.
      docs/results/benchmarks.md has ours, on two cores.

  - id: elimination/queue-locks-scale
    source: Section 7
    statement: MCS locks make the OCC-ABtree scale much better than test-and-test-and-set locks.
    notChecked: It needs many cores. docs/results/benchmarks.md measures what such locks do on few.

  - id: occ-abtree/follows-the-spec
    source: TraceElimination.tla
    statement: >
      A run of the OCC-ABtree is a behaviour of the step spec: its named steps come in the same order
      and read the same values, it writes nothing else, and its calls return the same results.
    checks: [elimination/occ-abtree-runs*]

  - id: elim-abtree/follows-the-spec
    source: TraceElimination.tla
    statement: So is a run of the Elim-ABtree, its records and eliminations included.
    checks: [elimination/elim-abtree-runs*]
