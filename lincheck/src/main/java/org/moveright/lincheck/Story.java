package org.moveright.lincheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Tells a failing schedule to someone who has not seen Lincheck. */
final class Story {
  private Story() {}

  static List<String> of(Outcome.Failed failure) {
    History history = failure.history();
    List<String> lines = new ArrayList<>(List.of("The map holds " + history.before() + ".", ""));
    Iterator<Event> calls = history.racing().iterator();
    Map<Integer, Event> current = new HashMap<>();
    for (Step step : failure.steps()) {
      if (step instanceof Step.Begins begins && calls.hasNext()) {
        Event event = calls.next();
        current.put(begins.thread(), event);
        lines.add(by(begins.thread(), "calls " + event.call()));
      } else if (step instanceof Step.Ends ends) {
        Event event = current.get(ends.thread());
        if (event != null && event.end() != Event.NEVER) {
          lines.add(by(ends.thread(), event + origin(event)));
        }
      } else if (step instanceof Step.Pauses pause) {
        tell(pause, lines);
      }
    }
    for (Event event : history.events()) {
      if (event.end() == Event.NEVER) {
        lines.add(by(event.thread(), event.toString()));
      } else if (event.thread() == Event.AFTERWARDS && event.equals(failure.breach().culprit())) {
        lines.add("at rest   " + event + origin(event));
      }
    }
    lines.addAll(List.of("", failure.breach().reason()));
    return lines;
  }

  private static void tell(Step.Pauses pause, List<String> lines) {
    String after = pause.after().isEmpty() ? "at the start" : "after " + pause.after();
    if (pause.waiting()) {
      // Threads that wait for each other take many turns, all alike.
      String line = by(pause.thread(), "  waits, " + after);
      if (!lines.contains(line)) {
        lines.add(line);
      }
      return;
    }
    lines.add(by(pause.thread(), "  is paused " + after));
    if (!pause.before().isEmpty()) {
      lines.add(" ".repeat(by(pause.thread(), "").length()) + "  and before " + pause.before());
    }
  }

  private static String by(int thread, String what) {
    return "thread " + (thread + 1) + "  " + what;
  }

  private static String origin(Event event) {
    if (!(event.result() instanceof Throwable thrown)) {
      return "";
    }
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> !frame.getClassName().startsWith("java."))
        .findFirst()
        .map(frame -> " (" + TraceSteps.line(frame) + ")")
        .orElse("");
  }
}
