package org.moveright.lincheck;

/** The checks that every tree gets. */
enum Suite {
  RANDOM("random-races", "Random operations on a tiny tree are linearizable", 10),
  RESTRUCTURING(
      "restructuring-races", "Each operation is linearizable during each restructuring", 50),
  SCANS("scan-races", "Scans and neighbour queries are weakly consistent during updates", 10);

  final String id;
  final String summary;
  final int seconds;

  Suite(String id, String summary, int seconds) {
    this.id = id;
    this.summary = summary;
    this.seconds = seconds;
  }

  /** The focus is a kind of restructuring, or empty. Random races have no parts. */
  Plan plan(Subject subject, String focus, boolean deep) {
    return switch (this) {
      case RANDOM -> RandomRaces.plan(deep);
      case RESTRUCTURING -> RestructuringRaces.plan(subject, focus, deep);
      case SCANS -> ScanRaces.plan(subject, focus, deep);
    };
  }
}
