# Bender, Fineman, Gilbert and Kuszmaul, "Concurrent cache-oblivious B-trees", Section 3.
claims:
  - id: exponential/theorem-1
    source: Theorem 1
    statement: >
      Inserts and searches are linearizable, and there is no deadlock. (The checks are of the mended
      search and insert, and take in removal.)
    checks:
      - exponential/restructuring-races
      - move-right/exponential-shift
      - move-right/exponential-split
      - move-right/exponential-promotion
      - move-right/exponential-three-threads

  - id: exponential/keys-stay-in-order
    source: Proof of Theorem 1
    statement: On each level the keys are in order, within a node and from each node to the next.
    checks:
      - exponential/sequential
      - exponential/stress
      - move-right/exponential-shift
      - move-right/exponential-promotion

  - id: exponential/search-during-a-shift
    source: Section 3, on rewriting a node
    statement: >
      Because a vector is rewritten from the largest key to the smallest, a search can run while it
      is, with no lock and no waiting.
    checks: [exponential/read-during-shift, move-right/exponential-shift]

  - id: exponential/promotion
    source: Section 3, on insertion
    statement: >
      Of the keys that reach height h, a share of 2^(-alpha^h) goes higher. Here the seed alone
      decides which, whatever the order of the inserts.
    checks: [exponential/promotion]

  - id: exponential/insert-as-printed
    source: Section 3, on insertion
    statement: An insert can search for its leaf, lock it, and insert the key there.
    refutedBy: [exponential/no-check-under-lock]

  - id: exponential/refines-the-protocol
    source: ExponentialRefinement.tla
    statement: >
      On 3 or 4 keys and 2 threads, every behaviour of the tree's step spec is one of the atomic map,
      and one of the move-right protocol spec, which Z3 reasons about. If calls are finitely many, and
      no thread that can take a step is stopped for ever, every call returns.
    checks:
      - move-right/exponential-shift
      - move-right/exponential-split
      - move-right/exponential-promotion

  - id: exponential/queries-miss-nothing
    source: ExponentialChain.tla
    statement: >
      A scan, a ceiling or a floor gives keys in order and once each, each with a value that it had during
      the call, and misses none that is present throughout. This is on 4 keys, against an
      insert that shifts a leaf and may split it, and a remove.
    checks: [move-right/exponential-queries]

  - id: exponential/follows-the-spec
    source: TraceExponential.tla
    statement: >
      A run of the tree's single-key calls, scans, ceilings and floors is a behaviour of its step spec:
      its named steps come in the same order and read the same values, it writes nothing else but its
      indexes, and its calls return the same results.
    checks: [move-right/exponential-runs*]
