package org.moveright.check.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Contract;
import org.moveright.history.Event;

/**
 * All the calls of a race, in rows: one for each thread, then the filling, then the calls that read
 * the object back.
 */
public final class Script {
  public final Contract contract;
  public final Race race;
  public final BoundCall[][] rows;

  /** The number of threads, and so the row of the filling. */
  public final int threads;

  private Script(Race race, Contract contract, List<MethodCall> afterwards) {
    this.contract = contract;
    this.race = race;
    threads = race.threads().size();
    List<List<MethodCall>> all = new ArrayList<>(race.threads());
    all.addAll(List.of(race.before(), afterwards));
    rows = new BoundCall[all.size()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new BoundCall[all.get(row).size()];
      for (int i = 0; i < rows[row].length; i++) {
        rows[row][i] = contract.bind(all.get(row).get(i), threadOf(row));
      }
    }
  }

  /** Reads nothing back. */
  public static Script bare(Race race, Contract contract) {
    return new Script(race, contract, List.of());
  }

  /** Reads the object back. If it empties that, it can be used again. */
  public static Script of(Race race, Contract contract, boolean empties) {
    List<MethodCall> afterwards = contract.readBack(race, empties);
    return new Script(race, contract, afterwards.stream().filter(contract::allows).toList());
  }

  public int before() {
    return threads;
  }

  public int afterwards() {
    return threads + 1;
  }

  /** Returns a row's thread, as an {@link Event} numbers it. */
  public int threadOf(int row) {
    return row < threads ? row : row == before() ? Event.BEFORE : Event.AFTERWARDS;
  }

  /** Returns the rows in the order in which they start. */
  public List<Integer> inOrder() {
    List<Integer> order = new ArrayList<>(List.of(before()));
    for (int thread = 0; thread < threads; thread++) {
      order.add(thread);
    }
    order.add(afterwards());
    return order;
  }

  public Stream<BoundCall> racing() {
    return Stream.of(rows).limit(threads).flatMap(Stream::of);
  }

  public Stream<BoundCall> calls() {
    return inOrder().stream().flatMap(row -> Stream.of(rows[row]));
  }

  public int length() {
    int length = 0;
    for (BoundCall[] row : rows) {
      length += row.length;
    }
    return length;
  }
}
