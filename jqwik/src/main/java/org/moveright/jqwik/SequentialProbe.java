package org.moveright.jqwik;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.moveright.claims.Finding;
import org.moveright.claims.Probe;
import org.moveright.core.InspectableMap;
import org.moveright.registry.Registry;
import org.moveright.registry.TreeKind;

/** {@code TREE/sequential}. Takes the tree's name and the number of sequences on tiny nodes. */
final class SequentialProbe implements Probe {
  /** jqwik makes the objects that hold its properties, so they can be told nothing directly. */
  private static @Nullable Subject subject;

  private record Subject(TreeKind.Factory factory, Watchdog watchdog, Tally tally) {
    void replay(String title, List<Call> calls, boolean inspectEachStep) {
      InspectableMap<String> tree = factory.create();
      Replay replay = new Replay(title, tree);
      watchdog.watch(replay::history, () -> replay.run(calls, inspectEachStep));
      tally.sequences++;
      tally.calls += calls.size();
      tally.restructurings.add(tree);
    }
  }

  private static final class Tally {
    final Restructurings restructurings = new Restructurings();
    long sequences;
    long calls;
  }

  // The generators favour the extreme keys already. jqwik's own edge cases would multiply out.

  static final class OnTinyNodes {
    @Property(seed = PropertyRun.SEED, edgeCases = EdgeCasesMode.NONE)
    void answersAsTreeMapDoes(@ForAll("calls") List<Call> calls) {
      requireNonNull(subject).replay("an empty tree with the smallest nodes", calls, true);
    }

    @Provide
    Arbitrary<List<Call>> calls() {
      return Calls.sequences(16);
    }
  }

  static final class OnStandardNodes {
    @Property(seed = PropertyRun.SEED, edgeCases = EdgeCasesMode.NONE)
    void answersAsTreeMapDoes(@ForAll("calls") List<Call> calls) {
      requireNonNull(subject).replay("an empty tree with standard nodes", calls, false);
    }

    @Provide
    Arbitrary<List<Call>> calls() {
      return Calls.sequences(1000);
    }
  }

  @Override
  public Finding run(List<String> arguments) throws InterruptedException, ExecutionException {
    return check(Registry.named(arguments.get(0)), Integer.parseInt(arguments.get(1)));
  }

  static Finding check(TreeKind kind, int tries) throws InterruptedException, ExecutionException {
    Watchdog watchdog = new Watchdog();
    Tally tiny = new Tally();
    Tally standard = new Tally();
    return watchdog.guard(
        () -> {
          subject = new Subject(kind.tiny(), watchdog, tiny);
          return PropertyRun.objection(OnTinyNodes.class, tries)
              .or(
                  () -> {
                    subject = new Subject(kind.standard(), watchdog, standard);
                    return PropertyRun.objection(OnStandardNodes.class, Math.max(1, tries / 5));
                  })
              .orElseGet(() -> judge(tiny, standard));
        });
  }

  private static Finding judge(Tally tiny, Tally standard) {
    if (tiny.restructurings.none() || standard.restructurings.none()) {
      return new Finding.Inconclusive("at one node size, no sequence restructured the tree");
    }
    if (!tiny.restructurings.missing().isEmpty()) {
      return new Finding.Inconclusive("no sequence caused " + tiny.restructurings.missing());
    }
    long calls = tiny.calls + standard.calls;
    return new Finding.Holds(
        String.format(
            Locale.ROOT,
            "1 thread, %,d sequences on tiny nodes and %,d on standard ones, %,d calls",
            tiny.sequences,
            standard.sequences,
            calls),
        Map.of("sequences", tiny.sequences + standard.sequences, "calls", calls),
        Stream.concat(
                tiny.restructurings.witnesses("on tiny nodes").stream(),
                standard.restructurings.witnesses("on standard nodes").stream())
            .toList());
  }
}
