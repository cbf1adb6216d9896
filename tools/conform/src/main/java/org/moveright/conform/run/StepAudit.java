package org.moveright.conform.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Holds each step to the shared accesses that its action declares, and the code between steps to
 * none. Then no other thread can tell a step from one that is atomic, by Lipton's reduction, and so
 * nothing is missed though threads switch only between steps.
 */
record StepAudit(Declarations declarations, List<String> threads, List<TraceEvent> events) {
  private static final int MOST_SHOWN = 8;

  /**
   * Returns the faults of a run whose shared accesses have been {@linkplain Races found}, in order.
   */
  List<Fault> faults(List<Stretch> stretches) {
    Set<String> told = new HashSet<>();
    return stretches.stream()
        .flatMap(stretch -> faultIn(stretch).stream())
        .sorted(Comparator.comparingInt(Fault::fitting))
        .filter(fault -> told.add(fault.summary()))
        .toList();
  }

  private Optional<Fault> faultIn(Stretch stretch) {
    List<Use> shared = stretch.shared(declarations);
    if (stretch.action.isEmpty()) {
      return shared.stream()
          .filter(use -> use.role == Use.Role.ACCESS)
          .findFirst()
          .map(use -> outsideSteps(stretch, use));
    }
    Declarations.Allowed allowed = declarations.of(stretch.action);
    List<Use> counted =
        counted(
            shared.stream()
                .filter(use -> !allowed.fields().contains(Declarations.fieldOf(use.access)))
                .toList());
    return counted.size() > allowed.count()
        ? Optional.of(tooMany(stretch, allowed, counted))
        : Optional.empty();
  }

  /**
   * To take locks, make one access and leave them counts once, since each part can be moved to it.
   */
  private static List<Use> counted(List<Use> shared) {
    List<Use> counted = new ArrayList<>();
    Use before = null;
    for (Use use : shared) {
      boolean followsLock = before != null && before.role == Use.Role.LOCK;
      if (use.role == Use.Role.UNLOCK) {
        before = use;
        continue;
      } else if (counted.isEmpty() && before != null) {
        counted.add(before);
      }
      if (!followsLock) {
        counted.add(use);
      } else if (use.role == Use.Role.ACCESS) {
        counted.set(counted.size() - 1, use);
      }
      before = use;
    }
    return counted;
  }

  private Fault outsideSteps(Stretch stretch, Use use) {
    String line = use.access.site().line();
    return new Fault(
        Fault.ATOMIC,
        stretch.index,
        "%s accesses %s outside every step".formatted(line, Declarations.fieldOf(use.access)),
        List.of(
            "Then, outside every step, " + threads.get(use.thread) + ":",
            describe(use),
            "End that statement with a comment that is its action's name alone, or put the data under a lock."));
  }

  private Fault tooMany(Stretch stretch, Declarations.Allowed allowed, List<Use> counted) {
    TraceEvent event = events.get(stretch.index);
    String step = event.action() + " (" + event.place() + ")";
    List<String> lines = new ArrayList<>();
    lines.add(
        "Step %d, %s, may make %s. But in it %s:"
            .formatted(stretch.index + 1, step, allowed, event.thread()));
    counted.stream().limit(MOST_SHOWN).map(this::describe).forEach(lines::add);
    lines.add(
        "Another thread can come between the accesses of a step. Make each a step of its own.");
    lines.add(
        "If they do act as one, say so in the spec:  \\* %s accesses: %s"
            .formatted(
                String.join(", ", event.actions()),
                allowed.fields().isEmpty()
                    ? counted.size()
                    : Stream.concat(
                            allowed.fields().stream(),
                            counted.stream().map(use -> Declarations.fieldOf(use.access)))
                        .distinct()
                        .collect(joining(", "))));
    return new Fault(
        Fault.ATOMIC,
        stretch.index,
        true,
        allowed.fields().isEmpty()
            ? "%s makes %s in one step: to %s"
                .formatted(
                    step,
                    allowed.count() == 1 ? "several shared accesses" : "over " + allowed,
                    counted.stream()
                        .map(use -> Declarations.fieldOf(use.access))
                        .distinct()
                        .sorted()
                        .collect(joining(", ")))
            : "%s accesses %s, which its action does not declare"
                .formatted(step, Declarations.fieldOf(counted.get(0).access)),
        lines);
  }

  private String describe(Use use) {
    Use rival = use.rival;
    String text =
        "  %s  (%s)".formatted(use.told(new IdentityHashMap<>()), use.access.site().line());
    return rival == null
        ? text
        : "%s, which %s another thread's %s at %s"
            .formatted(
                text,
                use.races ? "races with" : "is volatile or atomic, and shared with",
                rival.writes() ? "write" : "read",
                rival.access.site().line());
  }
}
