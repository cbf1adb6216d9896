package org.moveright.jcstress;

/** The tests, each with what it promises and the property that fails if it does not hold. */
enum Race {
  SAFE_PUBLICATION(
      SafePublication.class,
      "A reader that gets a value sees it fully built",
      "unsafe-publication"),
  READ_DURING_RESTRUCTURING(
      ReadDuringRestructuring.class,
      "A read that overlaps a restructuring gives the key's own value",
      "wrong-read"),
  RACING_INSERTS(
      RacingInserts.class,
      "Of two inserts of one key, one wins, and no key is lost",
      "wrong-insert");

  final Class<?> test;
  final String promise;
  final String property;

  Race(Class<?> test, String promise, String property) {
    this.test = test;
    this.promise = promise;
    this.property = property;
  }
}
