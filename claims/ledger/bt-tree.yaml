# Bonnichsen, Probst and Karlsson, "Implementation of BT-trees". C is a node's capacity, and b is
# 2(C + 2)/3. The lock is elided in software here, and the protocol's own claims are in elision.yaml.
# The paper argues no correctness: the statements about it are what its listings must do to work.
claims:
  - id: bt-tree/elision-is-atomic
    source: Section II, Listing 2
    statement: >
      With the lock elided, each operation still acts as one critical section. That includes a
      speculation that meets a holder of the real lock, in an update, a split or a merge.
    checks: [bt-tree/fallback-races*, bt-tree/restructuring-races*]

  - id: bt-tree/falls-back-after-two
    source: Section II
    statement: A call takes the real lock when it has failed twice in a row, and only then.
    checks: [bt-tree/fallback-races*, bt-tree/balance*]

  - id: bt-tree/leaves-in-parallel
    source: BtTree
    statement: Updates of different leaves can commit at the same time, and neither aborts.
    checks: [bt-tree/fallback-races*]

  - id: bt-tree/speculation-is-harmless
    source: BtTree
    statement: A speculation that has read an inconsistent state neither throws nor loops.
    checks: [bt-tree/fallback-races*, bt-tree/restructuring-races*, bt-tree/scan-races*]

  - id: bt-tree/is-balanced
    source: Section II, Listings 1 and 4
    statement: >
      With the listings mended, splitting and merging on the way down keep an external search tree
      whose leaves lie at one depth. Below the root, a leaf has 2 to C keys, and an inner node at
      rest has 3 to C - 1 children.
    checks: [bt-tree/balance*]

  - id: bt-tree/logarithmic-height
    source: Sections I and II
    statement: >
      The height is O(log n), whatever the keys. At rest, a tree of h > 1 levels has at least
      4 * 3^(h - 2) keys.
    checks: [bt-tree/balance*]

  - id: bt-tree/capacity-of-six
    source: Section II
    statement: With C at least 6, a full node splits into two of size 3 or more.
    checks: [bt-tree/balance*]

  - id: bt-tree/merge-threshold
    source: Section II
    statement: >
      Two nodes merge into one if their sizes sum to at most b, and otherwise into two, of which the
      first gets half, rounded up.
    checks: [bt-tree/balance*]

  - id: bt-tree/threshold-is-best
    source: Section II
    statement: >
      That b maximizes the operations needed to bring the new nodes out of balance. (The paper does
      not say over which cases. Each single merge lasts at least as long as it would with the other
      number of nodes. Leaves are tried, and the same line decides for inner nodes.)
    checks: [bt-tree/best-threshold*]

  - id: bt-tree/filling-a-merged-node
    source: Section II
    statement: It takes at least C - b operations to fill a merged node.
    checks: [bt-tree/balance*]

  - id: bt-tree/draining-a-split-node
    source: Section II
    statement: >
      It takes at least b/2 - 2 operations to bring a split node, or one of two from a merge, down to
      size 2. Here b is rounded down.
    checks: [bt-tree/balance*]

  - id: bt-tree/draining-a-merged-node
    source: Section II
    statement: >
      It takes at least b - 2 operations to bring a merged node down to size 2. (That is so only of
      the largest merged node.)
    refutedBy: [bt-tree/merged-node-drains]

  - id: bt-tree/filling-a-split-node
    source: Section II
    statement: >
      It takes at least C - b/2 operations to fill a split node. (That is about so of the smallest
      node from a merge into two. A half of a full node takes C/2.)
    refutedBy: [bt-tree/split-node-fills]

  - id: bt-tree/listing-3-any-key
    source: Listing 3
    statement: >
      The leaf operations are a map's, for any key. (Only key 0 fails. It is evidently reserved to mark
      a free slot, and the paper does not claim it as a key.)
    refutedBy: [bt-tree/zero-marks-a-free-slot]

  - id: bt-tree/merge-at-three-keys
    source: Section II, on Listing 3
    statement: >
      A remove can merge a leaf of 3 keys and try again, for any C of 6 or more. (The listing merges
      at 2 keys, which works.)
    refutedBy: [bt-tree/merge-at-three]

  - id: bt-tree/keys-of-the-second-node
    source: Section II, on Listing 5
    statement: Of two new inner nodes, the second gets as many keys as the first.
    refutedBy: [bt-tree/second-node-has-a-key-too-many]

  - id: bt-tree/listing-4-descent
    source: Section II, on Listing 4
    statement: >
      The descent that the prose describes ends at the leaf that may hold the key. (In our copy of the
      listing the last step down comes after the loop, and so is wrong. But that copy is a scan, which
      may have moved a brace.)
    checks: [elision/proof, bt-tree/sequential]

  - id: bt-tree/listing-5-keys
    source: Listing 5, kcomb
    statement: A merge gathers the keys that the new inner nodes need.
    refutedBy: [bt-tree/merge-gathers-one-node]

  - id: bt-tree/listing-5-separator
    source: Listing 5
    statement: The second new inner node's first key parts it from the first.
    refutedBy: [bt-tree/separator-from-second-node]

  - id: bt-tree/listing-5-root-size
    source: Listing 5
    statement: The new parent's size is pSize + out - in, also when the root splits.
    refutedBy: [bt-tree/new-root-of-one]

  - id: bt-tree/listing-5-height
    source: Listing 5
    statement: The tree loses a level whenever the two children of its root are balanced.
    refutedBy: [bt-tree/root-shrinks-over-two]

  - id: bt-tree/speed
    source: Abstract, Sections III and IV, Figure 1
    statement: >
      BT-trees are faster than Chromatic6 and ConcurrentSkipListMap, about as fast as TrieMap and
      TBB's concurrent_hash_map, and slower than ConcurrentHashMap.
    notChecked: >
      Those figures are of C++ with hardware transactions. `./moveright bench bt-tree` compares this
      tree with the JDK's two maps.

  - id: bt-tree/lemming-effect
    source: Section III
    statement: With 100 keys it scales poorly, because each fallback makes other transactions fail.
    notChecked: >
      It is about the throughput of hardware transactions on 8 hardware threads. This tree elides its
      lock in software, and `./moveright bench bt-tree` gives the share of its calls that fall back.

  - id: bt-tree/cache-misses
    source: Section III, Figure 2
    statement: With only searches, nothing shared is written, so a small tree causes almost no L1 misses.
    notChecked: >
      Those misses come from cores that share cache lines. They need the processor's counters, since
      the simulator has one thread and one cache.

  - id: bt-tree/unrolled-loops
    source: Section II
    statement: Unrolling and specializing the loops of Listing 3 makes them much faster.
    notChecked: That is about a C++ compiler. The loops here are left to the JVM.

  - id: bt-tree/authors-code
    source: Section II, on Listing 5
    statement: The authors' implementation is functionally equivalent to Listing 5.
    notChecked: We do not have their code.

  - id: bt-tree/other-maps
    source: Sections I and III
    statement: >
      Hash maps and tries have pathological cases, the benchmark's dense keys favour hash maps, and
      concurrent_hash_map's read locks keep its searches from scaling.
    notChecked: These are about other structures.
