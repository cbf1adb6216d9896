# What is proved of the packed trees with no bound, and how the step specs are tied to it.
# docs/protocols/one-way.md lists what the proofs assume and trust.
claims:
  - id: packed/proved-for-any-size
    source: LockedProof.tla
    statement: >
      In LockedTree.tla, for any threads, slots, keys, calls and resizes, the keys stay in order, single-key
      calls give the atomic map, no scan, ceiling or floor misses a key that is present throughout, and locks
      are taken from left to right. (It takes a rebalance's moves to go right and to free an insert's slot,
      which is the next claim, and
      assumes that a resize's counts give the entries rising slots.)
    checks: [one-way/locked-proof]

  - id: packed/lemma-4-for-any-size
    source: Lemma 4, and SpreadingProof.tla
    statement: >
      With the Java's arithmetic, for any length and densities, a window that was explored under its locks is
      spread by moves to the right, over empty slots, within those locks, whatever other threads do elsewhere.
    checks: [one-way/spreading-proof]

  - id: packed/refines-what-is-proved
    source: LockedRefinement.tla
    statement: >
      Every behaviour of the step spec is one of LockedTree.tla, through both rebalances and a resize, whose
      counts give rising slots. This is on 2 threads, up to 3 keys, and 4 slots at the start.
    checks: [one-way/refines-locked*]

  - id: packed-lockfree/proved-for-any-size
    source: MarkedProof.tla
    statement: >
      In MarkedTree.tla, for any threads, slots, keys, calls and resizes, the keys stay in order, single-key
      calls give the atomic map, and no scan, ceiling or floor misses a key that is present throughout. (It
      takes a move to stay before the next entry's place, which the arithmetic's proof shows apart. It assumes
      that a resize's counts give the entries rising slots, and says nothing of progress.)
    checks: [one-way/marked-proof, one-way/spreading-proof]

  - id: packed-lockfree/refines-what-is-proved
    source: MarkedRefinement.tla
    statement: >
      Every behaviour of the step spec is one of MarkedTree.tla, through both rebalances and a resize, whose
      counts give rising slots. This is on 2 threads, up to 3 keys, and 4 slots at the start.
    checks: [one-way/refines-marked*]
