/**
 * Concurrent ordered maps and durable stores with {@code long} keys. Start at {@link
 * org.moveright.Trees}. Each paper's package has trees that take their own parameters, and {@code
 * core}, {@code registry} and {@code store} are for those who write a tree or a check.
 */
module org.moveright {
  // Not transitive, or every user would need it in order to compile.
  requires static org.jspecify;

  exports org.moveright;
  exports org.moveright.abtree;
  exports org.moveright.bt;
  exports org.moveright.core;
  exports org.moveright.exponential;
  exports org.moveright.greenbst;
  exports org.moveright.o2;
  exports org.moveright.packed;
  exports org.moveright.registry;
  exports org.moveright.store;
}
