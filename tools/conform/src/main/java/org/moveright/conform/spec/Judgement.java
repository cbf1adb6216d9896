package org.moveright.conform.spec;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.conform.run.Recording;
import org.moveright.conform.run.SharedRead;
import org.moveright.harness.Finding;
import org.moveright.harness.NoAnswerException;

/**
 * What the spec makes of a recording.
 *
 * @param taken for each of the spec's actions, how often the accepted runs needed it
 * @param compared the variables and state functions that were compared with the Java's
 * @param states how many states of the spec were met
 * @param rejection what is wrong with the run that goes wrong soonest, or null if none does
 */
public record Judgement(
    Map<String, Long> taken, List<String> compared, long states, @Nullable Finding rejection)
    implements Serializable {

  /** Judges a recording, in a JVM that is for TLC. */
  public static Judgement of(Tie tie, Recording recording) throws NoAnswerException {
    return of(tie, recording, Set.of());
  }

  /** Judges a recording, and then what its steps read. */
  public static Judgement of(Tie tie, Recording recording, Set<SharedRead> reads)
      throws NoAnswerException {
    SpecModel spec = tie.open();
    try {
      return new Judge(tie, spec, recording).judge(reads);
    } catch (RuntimeException e) {
      e.printStackTrace(System.err);
      throw new NoAnswerException("TLC cannot evaluate the spec: " + SpecModel.oneLine(e));
    }
  }
}
