package org.moveright.conform.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveright.tla.sany.Comments;

/**
 * A comment that follows code on its line, and is one name or several.
 *
 * @param names those
 * @param after the index of the last character of code before it
 * @param before the index of the first character of code after it
 */
record TagComment(List<String> names, int after, int before) {
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)//[^\n]*+|/\\*.*?\\*/|\"\"\"(?:[^\\\\\"]++|\\\\.|\"(?!\"\"))*+\"\"\""
              + "|\"(?:[^\\\\\"\n]++|\\\\.)*+\"|'(?:[^\\\\'\n]++|\\\\.)*+'");
  private static final Pattern NAMES = Pattern.compile("//\\s*(\\w++(?:\\s*,\\s*\\w++)*+)\\s*");

  static List<TagComment> in(String source) {
    List<MatchResult> comments =
        COMMENT_OR_LITERAL
            .matcher(source)
            .results()
            .filter(found -> found.group().startsWith("/"))
            .toList();
    StringBuilder code = new StringBuilder(source);
    comments.forEach(comment -> Comments.blank(code, comment.start(), comment.end()));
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
