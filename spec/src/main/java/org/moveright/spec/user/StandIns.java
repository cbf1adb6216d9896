package org.moveright.spec.user;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveright.spec.Comments;

/**
 * ASCII characters that stand in for the others in a spec's strings. TLC keeps only the low byte of
 * a character in its fingerprints, its queue and its checkpoints. It would take two states for one,
 * or no longer know a string that it reads back, and say nothing of either.
 */
final class StandIns {
  /** Control characters that neither SANY nor Java takes for space. */
  private static final String SPARE =
      "\2\3\4\5\6\7\10\16\17\20\21\22\23\24\25\26\27\30\31\32\33\177";

  /** What begins a stand-in of several characters, once the spare ones are used up. */
  private static final char LONG = '\1';

  private static final Pattern STAND_IN = Pattern.compile(LONG + "\\p{XDigit}{4}|[" + SPARE + "]");

  private final Map<Character, String> standIns = new HashMap<>();
  private final Map<String, String> originals = new HashMap<>();

  /**
   * Returns a text with stand-ins in its strings.
   *
   * @param code the same text with spaces for its comments
   */
  String hide(String text, String code) {
    StringBuilder hidden = new StringBuilder();
    Matcher string = Comments.STRING.matcher(code);
    int from = 0;
    while (string.find()) {
      hidden.append(text, from, string.start());
      string.group().chars().forEach(c -> hidden.append(standIn((char) c)));
      from = string.end();
    }
    return hidden.append(text, from, text.length()).toString();
  }

  private String standIn(char c) {
    if (c < 0x80 && c != LONG && SPARE.indexOf(c) < 0) {
      return String.valueOf(c);
    }
    if (!standIns.containsKey(c)) {
      int index = standIns.size();
      String standIn =
          index < SPARE.length()
              ? SPARE.substring(index, index + 1)
              : "%c%04x".formatted(LONG, (int) c);
      standIns.put(c, standIn);
      originals.put(standIn, String.valueOf(c));
    }
    return standIns.getOrDefault(c, "");
  }

  /** Says whether every string is as long as it was. */
  boolean keepsLengths() {
    return standIns.size() <= SPARE.length();
  }

  /** Returns a line of TLC's with the user's characters. */
  String restore(String line) {
    return STAND_IN
        .matcher(line)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(originals.getOrDefault(found.group(), found.group())));
  }
}
