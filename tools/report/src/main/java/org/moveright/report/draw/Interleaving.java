package org.moveright.report.draw;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.moveright.harness.Exhibit.Step;

/** Draws a whole behaviour at once: a column for each thread, and its steps from the top down. */
public final class Interleaving {
  private static final int MOST_THREADS = 3;
  private static final int MOST_STEPS = 60;
  private static final int MOST_LINES = 4;
  private static final int CHARACTERS = 30;
  private static final double LEFT = 40;
  private static final double COLUMN = Svg.CHARACTER * CHARACTERS + 24;
  private static final double LINE = 18;

  private Interleaving() {}

  /**
   * Takes the initial state and the steps, of which the last is marked if it is {@code wrong}.
   * Returns the empty string unless there are few threads and few steps.
   */
  public static String of(List<Step> steps, boolean wrong) {
    List<String> threads =
        steps.stream()
            .map(Step::thread)
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList();
    if (threads.isEmpty() || threads.size() > MOST_THREADS || steps.size() > MOST_STEPS + 1) {
      return "";
    }
    Svg svg = new Svg();
    for (int i = 0; i < threads.size(); i++) {
      svg.text("strong middle", LEFT + COLUMN * (i + 0.5), 20, shortened(threads.get(i)));
    }
    double y = 30;
    for (int number = 1; number < steps.size(); number++) {
      Step step = steps.get(number);
      boolean fails = wrong && number == steps.size() - 1;
      int column = threads.indexOf(step.thread());
      double x = LEFT + COLUMN * Math.max(0, column);
      String title = shortened((fails ? "\u2717 " : "") + step.action());
      boolean oneLine = title.length() + 2 + step.what().length() <= CHARACTERS;
      List<String> lines = oneLine ? List.of() : wrapped(step.what());
      double height = LINE * (1 + lines.size()) + 6;
      // A step of no thread, such as a crash, lies across them all.
      double width = COLUMN * (column < 0 ? threads.size() : 1) - 8;
      svg.rectangle(fails ? "call culprit" : "call", x, y, width, height, 4);
      svg.text("faint end", LEFT - 10, y + 17, String.valueOf(number));
      svg.text("strong", x + 8, y + 17, title);
      if (oneLine) {
        svg.text("faint", x + 8 + Svg.widthOf(title + "  "), y + 17, step.what());
      }
      for (int i = 0; i < lines.size(); i++) {
        svg.text("faint", x + 8, y + 17 + LINE * (i + 1), lines.get(i));
      }
      y += height + 4;
    }
    return svg.finish(LEFT + COLUMN * threads.size(), y + 4, "Each thread's steps, in order");
  }

  private static List<String> wrapped(String text) {
    int room = CHARACTERS * MOST_LINES;
    return WordUtils.wrap(StringUtils.abbreviate(text, room), CHARACTERS, "\n", true)
        .lines()
        .toList();
  }

  private static String shortened(String name) {
    return StringUtils.abbreviate(name, CHARACTERS);
  }
}
