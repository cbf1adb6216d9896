# Section 5 of Srivastava and Brown, "Elimination (a,b)-trees with fast, durable updates", and Section 4
# of Ohene-Kwofie, Otoo and Nimako, on the O2-tree. A claim whose source is a spec is ours. The count
# of flushes is in crash.yaml.
claims:
  - id: p-occ-abtree/is-strictly-linearizable
    source: Srivastava and Brown, Section 5 and footnote 1
    statement: >
      The p-OCC-ABtree is durably linearizable, and even strictly so. No result is undone by a crash,
      and a call that a crash cuts takes effect before it or never.
    checks:
      - persistence/in-place
      - persistence/split
      - persistence/tag
      - persistence/merge
      - persistence/two-splits-deep
      - persistence/merge-race-deep
      - p-occ-abtree/crash-states*
      - p-occ-abtree/kills*

  - id: p-occ-abtree/key-commits-an-insert
    source: Srivastava and Brown, Section 5
    statement: >
      A simple insert must flush its value and its key, and happens when the key is persistent. A
      crash between the two flushes does no harm. (The checks store the key only once the value is
      flushed. The section implies that order without saying so, and Figure 4's does not work.)
    checks: [persistence/in-place, persistence/points, p-occ-abtree/crash-states*]

  - id: p-occ-abtree/key-commits-a-delete
    source: Srivastava and Brown, Section 5
    statement: A delete must flush its key's slot, and happens when that is empty in persistent memory.
    checks: [persistence/in-place, persistence/points, p-occ-abtree/crash-states*]

  - id: persistence/value-commits-an-overwrite
    source: AbLeafSteps.tla
    statement: An overwrite, which the paper does not have, happens when its value is persistent.
    checks: [persistence/in-place, persistence/points]

  - id: p-occ-abtree/one-link-commits-new-nodes
    source: Srivastava and Brown, Section 5
    statement: >
      A splitting insert or a rebalancing step is atomic in persistent memory, if it flushes its new
      nodes, then changes one link, and then flushes that.
    checks:
      - persistence/split
      - persistence/tag
      - persistence/merge
      - persistence/two-splits-deep
      - persistence/merge-race-deep
      - p-occ-abtree/crash-states*

  - id: p-occ-abtree/only-persisted-links-are-followed
    source: Srivastava and Brown, Section 5
    statement: >
      With link-and-persist, a crash cannot undo what a search found behind a new link. (The seeded bug
      model-marked-link-followed is the paper's example of why it is needed.)
    checks:
      - persistence/split
      - persistence/two-splits-deep
      - persistence/merge-race-deep
      - p-occ-abtree/crash-states*

  - id: p-occ-abtree/linearization-points
    source: Srivastava and Brown, Section 5
    statement: >
      A splitting insert takes effect when its link is flushed. A simple insert or a delete does so at
      its second increment of the version, or at a crash that comes between its key's flush and that.
      (A word that was written back by itself counts as flushed at a crash.)
    checks: [persistence/points]

  - id: p-elim-abtree/elimination-stays-correct
    source: Srivastava and Brown, Section 5, last paragraph
    statement: >
      The same changes make the Elim-ABtree persistent, since an update can eliminate another only
      after its second increment of the version.
    checks:
      - persistence/eliminated
      - persistence/points
      - persistence/any-two-deep
      - persistence/three-threads-deep
      - p-elim-abtree/crash-states*
      - p-elim-abtree/kills*

  - id: p-occ-abtree/recovery-as-printed
    source: Srivastava and Brown, Section 5, first paragraph
    statement: >
      Recovery need only walk the tree, and reset its sizes, versions, locks and marks. (That finds
      every key. But a tag may be left, and an insert that splits a leaf beneath it never returns.)
    refutedBy: [persistence/model-recovery-leaves-tags]

  - id: persistence/recovery-repairs
    source: PersistentAbTree.tla
    statement: >
      Keys, values and links are all that must persist, if recovery also repairs the tagged and
      underfull nodes. A crash may cut that repair too.
    checks: [persistence/tag, persistence/merge, persistence/two-splits-deep, persistence/merge-race-deep]

  - id: persistence/survives-a-kill-and-then-a-cut
    source: PersistentAbTree.tla
    statement: What recovery finds after a kill is not lost to a later power cut.
    checks: [persistence/in-place, persistence/merge]

  - id: persistence/blocks-are-reused-safely
    source: BlockReuse.tla
    statement: The block of a replaced node is not freed while any call holds that node.
    checks: [persistence/block-reuse]

  - id: p-occ-abtree/persistence-is-cheap
    source: Srivastava and Brown, Section 6.3
    statement: >
      Persistence costs the two trees from 1% to 16% of their throughput, and they outperform the FPTree
      and the RNTree.
    notChecked: >
      The figures are of C++ on Optane memory with up to 96 threads, against trees that are not here.
      A mapped file is not persistent memory. docs/results/benchmarks.md has our figures.

  - id: o2-store/pages-are-flushed-asynchronously
    source: Ohene-Kwofie, Otoo and Nimako, Section 4
    statement: >
      The store is persistent, with its leaf pages in a cache and a thread that flushes the dirty ones
      asynchronously. (The checks are of a store that also has a log and checkpoints, which the section
      names as usual techniques. It does not say where or in what order pages are written. Flushes
      alone can lose old keys, as the seeded bug model-pages-without-log shows.)
    checks: [persistence/o2-*, o2-store/crash-states*, o2-store/kills*]

  - id: o2-store/log-keeps-every-update
    source: Ohene-Kwofie, Otoo and Nimako, Section 4, and O2Store.tla
    statement: >
      The last checkpoint and the log restore a consistent state. (Ours is strictly linearizable, and
      needs no undo log.)
    checks: [persistence/o2-*, o2-store/crash-states*, o2-store/kills*]

  - id: o2-store/index-from-first-keys
    source: Ohene-Kwofie, Otoo and Nimako, Section 4
    statement: >
      The first key of each leaf page is enough to rebuild the index. (The store reads the rest too, but
      only to find damage.)
    checks:
      - persistence/o2-split
      - persistence/o2-two-leaves
      - persistence/o2-recovery
      - persistence/o2-merge-deep
      - o2-store/crash-states*
      - o2-store/kills*

  - id: o2-store/pages-come-and-go
    source: Ohene-Kwofie, Otoo and Nimako, Section 4
    statement: >
      Data that does not fit in memory can be paged in and out of the cache. (The spec allows any policy
      of replacement.)
    checks: [persistence/o2-*, o2-store/crash-states*]

  - id: o2-store/checkpoint-is-atomic
    source: O2Store.tla
    statement: >
      One word replaces the last checkpoint and empties the log. Whatever a crash keeps, the file has a
      whole checkpoint, and a record of every update that has returned since.
    checks:
      - persistence/o2-checkpoint
      - persistence/o2-background
      - persistence/o2-two-leaves
      - persistence/o2-merge-deep
      - persistence/o2-mixed-deep
      - o2-store/crash-states*

  - id: o2-store/recovery-can-be-cut
    source: O2Store.tla
    statement: A crash in recovery loses nothing, and a torn record never takes effect later.
    checks:
      - persistence/o2-recovery
      - persistence/o2-checkpoint
      - persistence/o2-torn-record
      - o2-store/crash-states*

  - id: o2-store/recovers-faster
    source: Ohene-Kwofie, Otoo and Nimako, Section 4
    statement: >
      Loading the index in bulk from first keys restores it much faster than a B+-tree's or a T-tree's,
      which must read every pair.
    notChecked: >
      The paper gives no figure, and those trees are not here. This store reads each page whole, to
      find damage. docs/results/benchmarks.md has its time to reopen.

  - id: o2-store/index-can-be-dumped
    source: Ohene-Kwofie, Otoo and Nimako, Section 4, last paragraph
    statement: The inner nodes can also be dumped at a checkpoint, and restored before a session.
    notChecked: The paper offers it as an alternative, and this store always rebuilds the index.

  - id: p-occ-abtree/follows-the-spec
    source: TracePersistentAbTree.tla
    statement: >
      A run of the p-OCC-ABtree, through crashes and recoveries, is a behaviour of the step spec: its
      named steps come in the same order, each writes and flushes the same words, it writes nothing
      else to a node, and its calls return the same results.
    checks: [persistence/p-occ-abtree-runs*]

  - id: p-elim-abtree/follows-the-spec
    source: TracePersistentAbTree.tla
    statement: So is a run of the p-Elim-ABtree, its records and eliminations included.
    checks: [persistence/p-elim-abtree-runs*]

  - id: o2-store/follows-the-spec
    source: TraceO2Store.tla
    statement: >
      A run of the O2 store, through crashes and recoveries, is a behaviour of the step spec: it
      writes and flushes the same records, pages and root in the same steps, takes and frees the same
      blocks, and its calls return the same results.
    checks: [persistence/o2-store-runs*]
