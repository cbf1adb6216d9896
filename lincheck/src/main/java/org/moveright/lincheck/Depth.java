package org.moveright.lincheck;

/**
 * The schedules of a race that are all run. Their number is about that of the threads' shared
 * accesses, to the power of the switches. Once those are spent, threads run until they end or wait.
 */
enum Depth {
  /** A thread runs from start to end at each point of another. */
  ONE_SWITCH(1, "1 switch"),

  /** And the last thread, a reader, is paused and comes back to a change that is half done. */
  TWO_SWITCHES_READER_FIRST(2, "2 switches from a reader"),

  /** Any thread may be the one that starts. */
  TWO_SWITCHES(2, "2 switches");

  final int switches;
  final String label;

  Depth(int switches, String label) {
    this.switches = switches;
    this.label = label;
  }
}
