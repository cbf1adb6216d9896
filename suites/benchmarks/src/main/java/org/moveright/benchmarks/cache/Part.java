package org.moveright.benchmarks.cache;

/** What an access touches. The papers count only some of what a JVM has to. */
enum Part {
  /** A {@code long[]}, which is a tree's index. Only GreenBST has all its keys there. */
  KEYS,
  /** Any other array: slots, links, locks and tables. */
  OTHER_ARRAY,
  /** An object's {@code long} field named {@code key}, such as a router's. */
  KEY_FIELD,
  /** The rest of an object, such as a node's header or a packed tree's entry. */
  OBJECT
}
