package org.moveright.harness;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments, such as {@code // ReadRev}, by which the Java names the steps of its spec. */
public final class StepNames {
  private static final Pattern STEP = Pattern.compile("[;{]\\s*// ([A-Z][A-Za-z]*)\\s*$");

  private StepNames() {}

  /** Returns the step that a line of Java is, or the empty string. */
  public static String on(String line) {
    Matcher step = STEP.matcher(line);
    return step.find() ? step.group(1) : "";
  }
}
