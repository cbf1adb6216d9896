package org.moveright.tla.sany;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.moveright.harness.Exhibit.Excerpt;

/** Quotes definitions, as they are written, from a module and from those that it uses. */
public final class Definitions {
  /** The start of a definition, with its name as the first group. */
  public static final Pattern START =
      Pattern.compile("(?m)^(?:LOCAL\\s+)?(\\w+)(?:\\([^()]*\\))?\\s*==");

  private static final Pattern IMPORT =
      Pattern.compile("\\b(?:EXTENDS|INSTANCE)\\s+(\\w++(?:\\s*+,\\s*+\\w++)*+)");

  /** Nearest the root first, since an instance may define a name again. */
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Takes the text of a module by its name, or nothing for one that is not to be quoted. */
  public Definitions(String root, Function<String, Optional<String>> modules) {
    Deque<String> due = new ArrayDeque<>(List.of(root));
    while (!due.isEmpty()) {
      String module = due.remove();
      Optional<String> text = texts.containsKey(module) ? Optional.empty() : modules.apply(module);
      if (text.isPresent()) {
        texts.put(module, text.get());
        due.addAll(importsOf(Comments.blanked(text.get())));
      }
    }
  }

  /** Returns the text of the root and of each module that it uses, by name. */
  public Map<String, String> modules() {
    return Collections.unmodifiableMap(texts);
  }

  /** Returns the modules that a text without comments extends or instantiates. */
  public static List<String> importsOf(String code) {
    List<String> names = new ArrayList<>();
    IMPORT
        .matcher(Comments.STRING.matcher(code).replaceAll(""))
        .results()
        .forEach(found -> names.addAll(List.of(found.group(1).split("\\s*,\\s*", -1))));
    return names;
  }

  /** Returns the definition of a name, which may have arguments after it or an instance before. */
  public Optional<Excerpt> of(String name) {
    return texts.keySet().stream().flatMap(module -> in(module, name).stream()).findFirst();
  }

  /** Returns the line comments directly above a definition, as one line, or the empty string. */
  public String commentOn(String name) {
    return of(name).stream()
        .flatMap(
            found -> found.lines().stream().takeWhile(line -> !START.matcher(line).lookingAt()))
        .filter(line -> line.startsWith("\\*"))
        .map(line -> line.substring(2).strip())
        .collect(joining(" "));
  }

  /** Returns the definition of a name in one module. */
  public Optional<Excerpt> in(String module, String name) {
    String bare = name.replaceFirst("(?s)\\(.*", "").replaceFirst(".*!", "");
    String text = texts.getOrDefault(module, "");
    String code = Comments.blanked(text);
    return START
        .matcher(code)
        .results()
        .filter(found -> found.group(1).equals(bare))
        .findFirst()
        .map(found -> excerpt(module, text, code, found));
  }

  /** It takes in the comment above, and runs up to the next line that begins something else. */
  private static Excerpt excerpt(String module, String text, String code, MatchResult start) {
    List<String> lines = text.lines().toList();
    List<String> bare = code.lines().toList();
    int first = Comments.lineAt(code, start.start()) - 1;
    int last = first;
    for (int i = first + 1; i < bare.size() && !bare.get(i).matches("[\\w=-].*"); i++) {
      last = bare.get(i).isBlank() ? last : i;
    }
    while (first > 0 && bare.get(first - 1).isBlank() && !lines.get(first - 1).isBlank()) {
      first--;
    }
    return new Excerpt(module + ".tla", first + 1, List.copyOf(lines.subList(first, last + 1)));
  }
}
