package org.moveright.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlc2.output.EC;
import tlc2.output.MP;

/**
 * What TLC wrote under {@code -tool}.
 *
 * @param status its exit status
 * @param messages its coded messages
 * @param printed the text between them: that of SANY, and of {@code PrintT}
 */
public record TlcOutput(int status, List<Message> messages, String printed) {
  private static final Pattern MESSAGE =
      Pattern.compile("@!@!@STARTMSG (\\d+):(\\d+) @!@!@\\R|@!@!@ENDMSG \\d+ @!@!@\\R?");
  private static final Pattern DISTINCT = Pattern.compile("([\\d,]+) distinct states");
  private static final Pattern COVERAGE = Pattern.compile("<(\\w+) line .*>: \\d+:(\\d+)");

  public record Message(int code, int severity, String text) {}

  static TlcOutput parse(int status, String log) {
    List<Message> messages = new ArrayList<>();
    StringBuilder printed = new StringBuilder();
    Matcher marker = MESSAGE.matcher(log);
    int code = -1;
    int severity = 0;
    int from = 0;
    while (marker.find()) {
      String text = log.substring(from, marker.start());
      if (code < 0) {
        printed.append(text);
      } else {
        messages.add(new Message(code, severity, text.strip()));
      }
      boolean starts = marker.group(1) != null;
      code = starts ? Integer.parseInt(marker.group(1)) : -1;
      severity = starts ? Integer.parseInt(marker.group(2)) : 0;
      from = marker.end();
    }
    return new TlcOutput(status, messages, printed.append(log.substring(from)).toString());
  }

  Optional<String> first(int code) {
    return messages.stream().filter(m -> m.code() == code).map(Message::text).findFirst();
  }

  /** Says whether TLC searched the whole state space and found nothing wrong. */
  public boolean succeeded() {
    return status == 0
        && first(EC.TLC_SUCCESS).isPresent()
        && messages.stream().noneMatch(message -> message.severity() == MP.ERROR);
  }

  public long distinctStates() {
    Matcher count = DISTINCT.matcher(first(EC.TLC_STATS).orElse(""));
    return count.find() ? Long.parseLong(count.group(1).replace(",", "")) : 0;
  }

  /** Returns how often each action was taken. TLC has an entry for each value of its parameters. */
  Map<String, Long> actions() {
    Map<String, Long> taken = new LinkedHashMap<>();
    for (Message message : messages) {
      Matcher action = COVERAGE.matcher(message.text());
      if (message.code() == EC.TLC_COVERAGE_NEXT && action.matches()) {
        taken.merge(action.group(1), Long.parseLong(action.group(2)), Long::sum);
      }
    }
    return taken;
  }

  /** Returns what follows the tag in each printed {@code <<"tag", ...>>}. */
  public List<List<Value>> printedTuples(String tag) {
    Matcher start = Pattern.compile("(?m)^<<\\s*\"" + tag + "\",").matcher(printed);
    List<List<Value>> tuples = new ArrayList<>();
    while (start.find()) {
      if (new ValueParser(printed, start.start()).value() instanceof Value.Tuple tuple) {
        tuples.add(tuple.items().subList(1, tuple.items().size()));
      }
    }
    return tuples;
  }

  /** Says in a line why TLC gave up: a syntax error, an unknown name, a value of the wrong kind. */
  public String error() {
    Matcher sany =
        Pattern.compile(
                "(?s)(\\*\\*\\*Parse Error\\*\\*\\*|\\*\\*\\* Errors: \\d+|Lexical error)(.*?)(Residual|\\z)")
            .matcher(printed);
    String cause =
        sany.find()
            ? sany.group(2)
            : messages.stream()
                .filter(message -> message.severity() == MP.ERROR)
                .map(Message::text)
                .findFirst()
                .orElse("exit status " + status);
    String line =
        cause
            .replaceFirst(
                "(?s)^TLC threw an unexpected.*?The exception was a( \\S*Exception\\s*:)+", "")
            .replaceAll("\\s+", " ")
            .strip();
    return line.length() > 300 ? line.substring(0, 300) + "..." : line;
  }
}
