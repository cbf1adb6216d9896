package org.moveright.jcstress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.jspecify.annotations.Nullable;
import org.moveright.ConcurrentLongMap;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;

/** The optimistic read against an insert that moves the keys which it is reading. */
@JCStressTest
@Description("One thread inserts the new key. The other gets the old keys until it sees the new.")
@Outcome(id = "before, right", expect = ACCEPTABLE, desc = "All reads came before the insert.")
@Outcome(id = "overlap, right", expect = ACCEPTABLE, desc = "The insert fell among the reads.")
@Outcome(id = "after, right", expect = ACCEPTABLE, desc = "The reader came after the insert.")
@Outcome(id = ".*, missed", expect = FORBIDDEN, desc = "get gave null for a key that was there.")
@Outcome(id = ".*, mixed-up", expect = FORBIDDEN, desc = "get gave another key's value.")
@Outcome(id = ".*, threw .*", expect = FORBIDDEN, desc = "get threw an exception.")
@State
public class ReadDuringRestructuring {
  private static final Setup SETUP = Setup.ofThisJvm();
  private static final String NEW = "new";
  private static final String RIGHT = "right";

  private final ConcurrentLongMap<Object> tree = SETUP.newTree();

  /** For JCStress. */
  public ReadDuringRestructuring() {}

  /** Sets off the restructuring. */
  @Actor
  public void writer() {
    tree.put(SETUP.trigger, NEW);
  }

  /** Reads the old keys until the new one is there, and once more. */
  @Actor
  public void reader(LL_Result result) {
    try {
      Object early = tree.get(SETUP.trigger);
      Object seen = early;
      String verdict = RIGHT;
      // A reader that comes late reads no more, and so catches up with the writer.
      for (int i = 0; seen == null && i < Setup.POLLS; i++) {
        seen = tree.get(SETUP.trigger);
        for (int old = 0; old < SETUP.prefix.length; old++) {
          verdict = judge(verdict, tree.get(SETUP.prefix[old]), SETUP.values[old]);
        }
      }
      result.r1 = early != null ? "after" : seen != null ? Samples.OVERLAP : "before";
      result.r2 = seen == null ? verdict : judge(verdict, seen, NEW);
    } catch (RuntimeException e) {
      result.r1 = "unknown";
      result.r2 = "threw " + e.getClass().getSimpleName();
    }
  }

  private static String judge(String soFar, @Nullable Object seen, Object expected) {
    return seen == null ? "missed" : expected.equals(seen) ? soFar : "mixed-up";
  }
}
