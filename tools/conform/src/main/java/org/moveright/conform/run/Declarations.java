package org.moveright.conform.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveright.conform.source.Tag;
import org.moveright.harness.BadInputException;
import org.moveright.interleave.steered.SharedAccess;
import org.moveright.tla.sany.Comments;

/**
 * What a spec's comments say of the Java's accesses:
 *
 * <pre>
 * \* Await accesses: 2
 * \* Lock, LockRight accesses: locked
 * \* Unwatched: hits, root in split
 * </pre>
 *
 * @param steps what an action may access, where that is not one cell
 * @param unwatched the fields that any code may access, each by name or as {@code name in method}
 */
public record Declarations(Map<String, Allowed> steps, Set<String> unwatched)
    implements Serializable {
  private static final Pattern COMMENT =
      Pattern.compile("(?m)\\\\\\*\\s*(?:(\\w+(?:\\s*,\\s*\\w+)*)\\s+accesses|Unwatched):(.*)$");
  private static final Pattern FIELD = Pattern.compile("[a-zA-Z_$][\\w$]*( in \\w+)?");
  private static final Allowed ONE = new Allowed(1, Set.of());

  /**
   * The shared accesses of a step.
   *
   * @param count how many it may make, besides those of the fields
   * @param fields the fields that it may access freely, with the arrays and atomics in them
   */
  public record Allowed(int count, Set<String> fields) implements Serializable {
    @Override
    public String toString() {
      return fields.isEmpty()
          ? (count == 1 ? "one shared access" : count + " shared accesses")
          : "accesses to " + String.join(", ", fields);
    }
  }

  /**
   * Reads the comments of some modules, given by their files' names.
   *
   * @throws BadInputException if one is neither a number nor a list of fields
   */
  public static Declarations in(Map<String, String> modules) {
    Map<String, Allowed> steps = new TreeMap<>();
    Set<String> unwatched = new TreeSet<>();
    modules.forEach(
        (file, text) -> {
          for (MatchResult found : COMMENT.matcher(text).results().toList()) {
            List<String> items = List.of(found.group(2).strip().split("\\s*,\\s*", -1));
            boolean isCount = found.group(1) != null && found.group(2).strip().matches("\\d{1,6}");
            if (!isCount && !items.stream().allMatch(FIELD.asMatchPredicate())) {
              throw new BadInputException(
                  "%s:%d: after the colon comes a number, or the names of fields with commas between."
                      .formatted(file, Comments.lineAt(text, found.start())));
            } else if (found.group(1) == null) {
              unwatched.addAll(items);
            } else {
              Allowed allowed =
                  isCount
                      ? new Allowed(Integer.parseInt(items.get(0)), Set.of())
                      : new Allowed(0, new TreeSet<>(items));
              Stream.of(found.group(1).split("\\s*,\\s*"))
                  .forEach(name -> steps.put(name, allowed));
            }
          }
        });
    return new Declarations(steps, unwatched);
  }

  Allowed of(String action) {
    return Tag.actionsIn(action).stream()
        .filter(steps::containsKey)
        .findFirst()
        .map(steps::get)
        .orElse(ONE);
  }

  /** Says whether an access is left out, wherever it is made or in just that method. */
  boolean leavesOut(SharedAccess access) {
    return !unwatched.isEmpty() && (unwatched.contains(fieldOf(access)) || leavesOutHere(access));
  }

  boolean leavesOutHere(SharedAccess access) {
    return !unwatched.isEmpty()
        && unwatched.contains(fieldOf(access) + " in " + access.site().method());
  }

  static String fieldOf(SharedAccess access) {
    String name = access.name().get();
    return name.endsWith("]") ? name.substring(0, name.indexOf('[')) : name;
  }

  /** Returns what a verdict takes on trust, in a line for each. */
  public List<String> trusted(Collection<String> actions) {
    List<String> lines = new ArrayList<>();
    steps.forEach(
        (action, allowed) -> {
          if (actions.contains(action)) {
            lines.add(action + " is taken to be atomic, with " + allowed);
          }
        });
    unwatched.forEach(field -> lines.add("Accesses to " + field + " were not watched"));
    return lines;
  }
}
