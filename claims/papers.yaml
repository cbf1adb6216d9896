# The papers, and the trees and protocols whose claims the report lists under each.
papers:
  - authors: Ha, Anshus and Umar
    title: Efficient concurrent search trees using portable fine-grained locality
    subjects: [greenbst, move-right]
  - authors: Srivastava and Brown
    title: Elimination (a,b)-trees with fast, durable updates
    subjects: [occ-abtree, elim-abtree, elimination, p-occ-abtree, p-elim-abtree, persistence]
  - authors: Bender, Fineman, Gilbert and Kuszmaul
    title: Concurrent cache-oblivious B-trees
    subjects: [exponential, packed, packed-lockfree, one-way]
  - authors: Bonnichsen, Probst and Karlsson
    title: Implementation of BT-trees
    subjects: [bt-tree, elision]
  - authors: Ohene-Kwofie, Otoo and Nimako
    title: Concurrent operations of O2-tree on shared memory multicore architectures
    subjects: [o2-tree, lock-coupling, o2-store]
