package org.moveright.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlc2.output.EC;

/**
 * The states of a counterexample.
 *
 * @param steps the initial state, and then each step with the state that it leads to
 * @param ending how an endless behaviour goes on, or the empty string
 */
public record Behaviour(List<Step> steps, String ending) {
  private static final Pattern HEADING = Pattern.compile("\\d+: <?(\\w+).*\\R");
  private static final Pattern LOOP = Pattern.compile("\\d+");

  /** How an action is named that wraps the spec's own, to keep up a model's variables. */
  private static final String WRAPPER = "Proceed";

  /**
   * One step.
   *
   * @param action its name
   * @param thread the thread whose {@code pc} or {@code local} it changed, or the empty string
   * @param state the variables after it
   */
  public record Step(String action, String thread, Map<String, Value> state) {}

  public static Behaviour of(TlcOutput output) {
    List<Step> steps = new ArrayList<>();
    String ending = "";
    for (TlcOutput.Message message : output.messages()) {
      String text = message.text();
      Matcher heading = HEADING.matcher(text);
      Matcher loop = LOOP.matcher(text);
      if (message.code() == EC.TLC_STATE_PRINT2 && heading.lookingAt()) {
        Map<String, Value> state = new ValueParser(text, heading.end()).state();
        Map<String, Value> before = steps.isEmpty() ? state : steps.get(steps.size() - 1).state();
        steps.add(step(heading.group(1), before, state));
      } else if (message.code() == EC.TLC_STATE_PRINT3) {
        ending = "Nothing more happens.";
      } else if (message.code() == EC.TLC_BACK_TO_STATE && loop.find()) {
        ending = "The steps from " + loop.group() + " on repeat for ever.";
      } else if (message.code() == EC.TLC_INVARIANT_VIOLATED_INITIAL
          || message.code() == EC.TLC_PROPERTY_VIOLATED_INITIAL) {
        steps.add(new Step("Initial", "", new ValueParser(text, text.indexOf('\n')).state()));
      }
    }
    return new Behaviour(steps, ending);
  }

  /** TLC names a step's action without its arguments, so the thread is found from the states. */
  private static Step step(String action, Map<String, Value> before, Map<String, Value> after) {
    String thread = mover("pc", before, after).or(() -> mover("local", before, after)).orElse("");
    Value pc = before.get("pc");
    if (action.startsWith(WRAPPER) && pc != null && !thread.isEmpty()) {
      return new Step(pc.field(thread).bare(), thread, after);
    }
    return new Step(action, thread, after);
  }

  private static Optional<String> mover(
      String variable, Map<String, Value> before, Map<String, Value> after) {
    if (before.get(variable) instanceof Value.Function was
        && after.get(variable) instanceof Value.Function is) {
      return is.entries().entrySet().stream()
          .filter(entry -> !entry.getValue().equals(was.entries().get(entry.getKey())))
          .map(entry -> entry.getKey().bare())
          .findFirst();
    }
    return Optional.empty();
  }
}
