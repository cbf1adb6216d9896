package org.moveright.harness;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Turns an unknown name into an error that offers the nearest known ones. */
public final class Names {
  private static final int OFFERED = 3;

  private Names() {}

  /** Refuses a name that is not among the known ones. */
  public static void require(String kind, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new BadInputException(
          "There is no %s named '%s'. %s".formatted(kind, name, offer(name, known)).strip());
    }
  }

  /** Returns a sentence with the nearest names, or the empty string if none is known. */
  public static String offer(String name, Collection<String> known) {
    List<String> close = closeTo(name, known);
    if (!close.isEmpty()) {
      return "Did you mean " + String.join(" or ", close) + "?";
    }
    return known.isEmpty()
        ? ""
        : "The nearest are: " + String.join(", ", nearest(name, known)) + ".";
  }

  /** Returns the few known names of which this one may be a misspelling. */
  public static List<String> closeTo(String name, Collection<String> known) {
    return nearest(name, known).stream()
        .filter(other -> distance(name, other) <= 1 + name.length() / 4)
        .toList();
  }

  private static List<String> nearest(String name, Collection<String> known) {
    return known.stream()
        .distinct()
        .sorted(Comparator.comparingInt(other -> distance(name, other)))
        .limit(OFFERED)
        .toList();
  }

  private static int distance(String name, String other) {
    String typed = name.toLowerCase(Locale.ROOT);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    String known = other.toLowerCase(Locale.ROOT);
    String lastPart = known.substring(known.indexOf('/') + 1);
    return Math.min(edits.apply(typed, known), edits.apply(typed, lastPart));
  }
}
