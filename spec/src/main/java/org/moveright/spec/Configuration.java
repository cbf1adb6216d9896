package org.moveright.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a {@code .cfg} asks of TLC: the words that follow each of its keywords. */
record Configuration(Map<String, List<String>> sections) {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(CONSTANT|INVARIANT|CONSTRAINT|ACTION_CONSTRAINT)S?|PROPERT(Y|IES)"
              + "|SPECIFICATION|INIT|NEXT|SYMMETRY|VIEW|CHECK_DEADLOCK");

  static Configuration parse(String text) {
    Map<String, List<String>> sections = new HashMap<>();
    List<String> current = new ArrayList<>();
    String code = text.replaceAll("(?s)\"[^\"\n]*\"|\\(\\*.*?\\*\\)|\\\\\\*[^\n]*", " ");
    for (String word : code.strip().split("\\s+", -1)) {
      if (KEYWORD.matcher(word).matches()) {
        String singular = word.replaceFirst("IES$", "Y").replaceFirst("S$", "");
        current = sections.computeIfAbsent(singular, keyword -> new ArrayList<>());
      } else {
        current.add(word);
      }
    }
    return new Configuration(sections);
  }

  List<String> invariants() {
    return sections.getOrDefault("INVARIANT", List.of());
  }

  List<String> properties() {
    return sections.getOrDefault("PROPERTY", List.of());
  }

  boolean hasSymmetry() {
    return sections.containsKey("SYMMETRY");
  }

  boolean checksDeadlock() {
    return !sections.getOrDefault("CHECK_DEADLOCK", List.of()).contains("FALSE");
  }
}
