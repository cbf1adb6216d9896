package org.moveright.o2;

/**
 * A page that has been written.
 *
 * @param block where
 * @param checksum of what, so that neither damage nor an older page can pass for it
 */
record Page(int block, long checksum) {
  /** Stands for the page of a new leaf, which is empty. */
  static final Page UNWRITTEN = new Page(0, 0);
}
