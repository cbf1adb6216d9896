# PersistentAbTree.tla against the spec that is proved. A counterexample shows the step spec's state.
legend: "`moves` has what the proved spec must do next, and `pc` is that spec's."
hide: [todo, explanations, name, shapes, keys, values, links, safeShapes, safeKeys, safeValues, safeLinks,
       child, unflushed, lock, version, marked, recordKey, recordVersion, recordSides, taken,
       goal, key, node, parent, grandparent, seen, start, slot, left, right, top, holder,
       fresh, newTop, home, pairs, unwritten, tree, born, recent, leafOf, entries, link, rank, map, answer, held]
models:
  - name: refinement
    module: MCRefinement
    bound: 1 thread of 1 call, each kind of restructuring of leaves, 4 keys, up to 1 crash
    seconds: 4
    distinctStates: 1541
    witnesses:
      - every action was taken
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash left a value without its key
      - a crash tore a new node
      - a key was deleted
      - a key was inserted
      - a leaf split
      - a tag was absorbed
      - a value was overwritten
      - the root collapsed
      - two leaves merged
      - two leaves shared their keys

  - name: refinement-deep
    module: MCRefinementRaces
    bound: 2 threads of 1 call, with elimination, 4 keys, up to 1 crash
    seconds: 25
    deep: true
    distinctStates: 31322
    witnesses:
      - every action was taken
      - a call answered from a replaced leaf
      - a crash cut a call that had written, and did not survive
      - a crash cut a call that survived
      - a crash cut a publisher whose record had been used
      - a crash left a value without its key
      - a crash tore a new node
      - a delete was eliminated
      - a key was deleted
      - a key was inserted
      - a leaf split
      - a reader waited at a marked link
      - a tag was absorbed
      - a value was overwritten
      - an insert was eliminated
      - recovery repaired a tag
      - recovery repaired an underfull leaf
      - the root collapsed
      - two leaves merged
      - two leaves shared their keys
