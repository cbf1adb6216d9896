# What §4 and §5 of Bender, Fineman, Gilbert and Kuszmaul say of correctness, and what we promise of
# the one-way protocol.
claims:
  - id: one-way/a-scan-finds-what-stays
    source: OneWayProtocol.tla
    statement: >
      If keys move only to the right, over empty slots, and are written before they are cleared, a
      scan to the right for one key, once it has passed a smaller one, finds the key if it stays, and
      not if it never came. This is for an array of any length, and any number of keys and threads.
      (So it assumes Lemma 4, and has no resize.)
    checks: [one-way/any-size]

  - id: one-way/keys-stay-in-order
    source: OneWayProtocol.tla
    statement: Under those rules the keys stay in order, and no move loses one or brings one back.
    checks: [one-way/any-size]

  - id: one-way/hindsight-is-atomic
    source: Foresight.tla
    statement: >
      A map whose calls, if they change nothing, answer with any value that their key had during the
      call, refines the atomic map.
    checks: [one-way/hindsight*]

  - id: one-way/key-value-key
    source: §4, on searches
    statement: Reading the key, the value and the key again shows that the value is that key's.
    refutedBy: [one-way/key-value-key]

  - id: packed/theorem-5
    source: Theorem 5
    statement: >
      Inserts, deletes and searches of the tree with locks are linearizable, and do not deadlock.
      This is of the mended algorithm. Its specs take Lemma 4 as given, and that is proved apart.
    checks: [one-way/locked-*, one-way/hindsight*, one-way/packed-runs*]

  - id: packed/queries-miss-nothing
    source: PackedQueries.tla
    statement: >
      A scan, a ceiling or a floor gives keys in order and once each, each with a value that it had during
      the call, and misses none that is present throughout. This is on 3 keys, against one
      thread that rebalances or resizes, and the spec assumes Lemma 4.
    checks: [one-way/locked-queries*]

  - id: packed/refines-the-protocol
    source: OneWayRefinement.tla
    statement: >
      Until a resize, every behaviour of the step spec is one of the protocol spec, which Z3 reasons
      about. This is on 3 keys in 6 slots, with 2 threads. Both specs assume Lemma 4.
    checks: [one-way/locked-scans]

  - id: packed/follows-the-spec
    source: TraceLocked.tla
    statement: >
      A run of the tree is a behaviour of the step spec: its named steps come in the same order and
      read the same values, it writes nothing else but the index, and its calls return the same
      results. Scans, ceilings and floors are among them.
    checks: [one-way/packed-runs*]

  - id: packed-lockfree/theorem-10
    source: Theorem 10
    statement: >
      Inserts, deletes and searches of the lock-free tree are linearizable. This is of the mended
      algorithm, which itself tests that each move goes right.
    checks: [one-way/marked-*, one-way/hindsight*, one-way/packed-lockfree-runs*]

  - id: packed-lockfree/theorem-11
    source: Theorem 11
    statement: >
      The tree is lock-free: if any one thread stops for ever, at any step, the others' calls still
      return, also during a resize. (The model's threads plan only rebalances that could succeed at
      that instant. That the Java's plans do so when it runs alone is what Lincheck checks.)
    checks: [one-way/marked-stopped*, packed-lockfree/obstruction-free*]

  - id: packed-lockfree/cas-is-enough
    source: §2 and §5, as a conjecture
    statement: >
      CAS can stand in for LL/SC, given version tags. Here every state of a cell has a tag, and not
      only the markers.
    checks: [one-way/marked-*, one-way/packed-lockfree-runs*]

  - id: packed-lockfree/queries-miss-nothing
    source: PackedQueries.tla
    statement: >
      A scan, a ceiling or a floor gives keys in order and once each, each with a value that it had during
      the call, and misses none that is present throughout. This is on 3 keys, against one
      thread that rebalances or resizes, and the spec assumes Lemma 4.
    checks: [one-way/marked-queries*]

  - id: packed-lockfree/refines-the-protocol
    source: OneWayRefinement.tla
    statement: >
      Until a resize, every behaviour of the step spec is one of the protocol spec, which Z3 reasons
      about. This is on 3 keys in 5 slots, with 2 threads. Both specs assume Lemma 4.
    checks: [one-way/marked-scans]

  - id: packed-lockfree/follows-the-spec
    source: TraceMarked.tla
    statement: >
      A run of the tree is a behaviour of the step spec: its named steps come in the same order and
      read the same cells, no slot holds an object twice, it writes nothing else but the index, and
      its calls return the same results. Scans, ceilings and floors are among them.
    checks: [one-way/packed-lockfree-runs*]
