package org.moveright.check.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.moveright.check.MethodCall;
import org.moveright.check.MethodCalls;

/** Writes calls down, with each even run of them as one item. */
final class CallRuns {
  private static final int SHORTEST_RUN = 4;
  private static final int LONGEST_ROUND = 3;

  /** Far from the ends of the range, the arithmetic of a run cannot overflow. */
  private static final long GREATEST = 1L << 60;

  /** From here, rounds of this many calls, whose numbers go up by the same steps. */
  private record Run(int from, int round, int rounds) {}

  private final List<MethodCall> calls;
  private final List<Run> runs = new ArrayList<>();

  CallRuns(List<MethodCall> calls) {
    this.calls = calls;
    for (int from = 0; from < calls.size(); ) {
      Run best = new Run(from, 1, 1);
      for (int round = 1; round <= LONGEST_ROUND && best.rounds == 1; round++) {
        int rounds = roundsAt(from, round);
        best = rounds >= SHORTEST_RUN ? new Run(from, round, rounds) : best;
      }
      runs.add(best);
      from += best.round * best.rounds;
    }
  }

  private int roundsAt(int from, int round) {
    int at = from + round;
    while (at < calls.size() && follows(from + (at - from) % round, at, round)) {
      at++;
    }
    return (at - from) / round;
  }

  /** Says whether a call differs from the one a round before as the second did from the first. */
  private boolean follows(int first, int at, int round) {
    MethodCall call = calls.get(at);
    MethodCall earlier = calls.get(at - round);
    return call.method().equals(earlier.method())
        && call.arguments().size() == earlier.arguments().size()
        && IntStream.range(0, call.arguments().size())
            .allMatch(
                i ->
                    isAStep(
                        earlier.arguments().get(i),
                        call.arguments().get(i),
                        step(first, round, i)));
  }

  private static boolean isAStep(Object from, Object to, long step) {
    if (from instanceof Long then && to instanceof Long now && step != 0) {
      return Math.max(now, then) < GREATEST
          && Math.min(now, then) > -GREATEST
          && now - then == step;
    }
    return step == 0 && from.equals(to);
  }

  private long step(int at, int round, int argument) {
    return calls.get(at).arguments().get(argument) instanceof Long first
            && calls.get(at + round).arguments().get(argument) instanceof Long second
        ? second - first
        : 0;
  }

  /** Returns the items in words, given what writes the call at an index. */
  List<String> prose(IntFunction<String> text) {
    List<String> items = new ArrayList<>();
    for (Run run : runs) {
      IntFunction<String> round =
          number ->
              IntStream.range(0, run.round)
                  .mapToObj(i -> text.apply(run.from + number * run.round + i))
                  .collect(joining(", "));
      if (run.rounds == 1) {
        items.add(round.apply(0));
      } else if (round.apply(0).equals(round.apply(1))) {
        items.add("%s, %,d times".formatted(round.apply(0), run.rounds));
      } else {
        items.add(
            "%s, %s and so on to %s, which is %,d calls"
                .formatted(
                    round.apply(0),
                    round.apply(1),
                    round.apply(run.rounds - 1),
                    run.round * run.rounds));
      }
    }
    return items;
  }

  /** Returns the items as expressions of the type {@link MethodCalls}. */
  List<String> java() {
    List<String> items = new ArrayList<>();
    for (Run run : runs) {
      StringBuilder round = new StringBuilder(source(run, run.from));
      for (int i = 1; i < run.round; i++) {
        round.append(".then(").append(source(run, run.from + i)).append(')');
      }
      items.add(
          run.rounds == 1 ? round.toString() : "times(" + run.rounds + ", i -> " + round + ")");
    }
    return items;
  }

  private String source(Run run, int at) {
    StringJoiner call = new StringJoiner(", ", "call(", ")").add(literal(calls.get(at).method()));
    List<Object> arguments = calls.get(at).arguments();
    for (int i = 0; i < arguments.size(); i++) {
      long step = run.rounds == 1 ? 0 : step(at, run.round, i);
      String times = Math.abs(step) == 1 ? "i" : literal(Math.abs(step)) + " * i";
      call.add(literal(arguments.get(i)) + (step == 0 ? "" : (step > 0 ? " + " : " - ") + times));
    }
    return call.toString();
  }

  /** Writes an argument of a {@link MethodCall} as Java. */
  static String literal(Object value) {
    if (value instanceof Long number) {
      if (number == Long.MIN_VALUE || number == Long.MAX_VALUE) {
        return number < 0 ? "Long.MIN_VALUE" : "Long.MAX_VALUE";
      }
      return number + (number == number.intValue() ? "" : "L");
    } else if (!(value instanceof String || value instanceof Character)) {
      return value.toString();
    }
    char quote = value instanceof String ? '"' : '\'';
    StringBuilder literal = new StringBuilder().append(quote);
    value
        .toString()
        .chars()
        .forEach(
            c -> {
              boolean special = c < ' ' || c == quote || c == '\\';
              literal.append(
                  special || c > '~'
                      ? String.format(Locale.ROOT, special ? "\\%03o" : "\\u%04x", c)
                      : (char) c);
            });
    return literal.append(quote).toString();
  }
}
