package org.moveright.lincheck;

import java.util.List;

/** What a thread can ask of a map. */
public enum Operation {
  GET("get"),
  PUT("put"),
  PUT_IF_ABSENT("putIfAbsent"),
  REMOVE("remove"),
  REPLACE("replace"),
  REMOVE_IF_EQUAL("conditional remove"),
  SCAN("scan"),
  CEILING("ceiling"),
  FLOOR("floor"),
  ASCEND("ascending iteration"),
  DESCEND("descending iteration"),
  /** Work that a tree has put off, which changes no entry. */
  CHORE("chore");

  /** These must be linearizable. Queries are weakly consistent. */
  public static final List<Operation> ON_ONE_KEY =
      List.of(GET, PUT, PUT_IF_ABSENT, REMOVE, REPLACE, REMOVE_IF_EQUAL);

  /** Its name in a report. */
  public final String label;

  Operation(String label) {
    this.label = label;
  }

  boolean isQuery() {
    return this != CHORE && !ON_ONE_KEY.contains(this);
  }
}
