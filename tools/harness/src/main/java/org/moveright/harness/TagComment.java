package org.moveright.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A comment that follows code on its line, and is one name or several. By such comments, as in
 * {@code // ReadRev}, the Java names the steps of its spec.
 *
 * @param names its names, in order
 * @param after the index of the last character of code before it
 * @param before the index of the first character of code after it
 */
public record TagComment(List<String> names, int after, int before) {
  /** What stands between the names in the name of a step that has several. */
  public static final String OR = " or ";

  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)//[^\n]*+|/\\*.*?\\*/|\"\"\"(?:[^\\\\\"]++|\\\\.|\"(?!\"\"))*+\"\"\""
              + "|\"(?:[^\\\\\"\n]++|\\\\.)*+\"|'(?:[^\\\\'\n]++|\\\\.)*+'");
  private static final Pattern NAMES = Pattern.compile("//\\s*(\\w++(?:\\s*,\\s*\\w++)*+)\\s*");

  /** Returns those of a Java file, whether or not a spec has their names. */
  public static List<TagComment> in(String source) {
    List<MatchResult> comments =
        COMMENT_OR_LITERAL
            .matcher(source)
            .results()
            .filter(found -> found.group().startsWith("/"))
            .toList();
    StringBuilder code = new StringBuilder(source);
    for (MatchResult comment : comments) {
      IntStream.range(comment.start(), comment.end())
          .filter(i -> source.charAt(i) != '\n')
          .forEach(i -> code.setCharAt(i, ' '));
    }
    List<TagComment> found = new ArrayList<>();
    for (MatchResult comment : comments) {
      Matcher names = NAMES.matcher(comment.group());
      int lineStart = code.lastIndexOf("\n", comment.start()) + 1;
      int after =
          lineStart + code.substring(lineStart, comment.start()).stripTrailing().length() - 1;
      if (names.matches() && after >= lineStart) {
        int before = comment.end();
        while (before < code.length() && Character.isWhitespace(code.charAt(before))) {
          before++;
        }
        found.add(new TagComment(List.of(names.group(1).split("\\s*,\\s*", -1)), after, before));
      }
    }
    return found;
  }
}
