package org.moveright.check.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moveright.check.Keys;
import org.moveright.check.MethodCall;
import org.moveright.check.Race;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Judge;
import org.moveright.check.contract.Op;
import org.moveright.check.contract.Traits;
import org.moveright.check.generate.Chance;
import org.moveright.check.generate.RestructuringSurvey;
import org.moveright.check.run.Script;
import org.moveright.check.subject.Subject;
import org.moveright.harness.BadInputException;
import org.moveright.history.Ending;
import org.moveright.interleave.steered.Interruption;

/** Finds the {@link Traits} of a class with a model, by trying the model. */
final class ModelProbe {
  /** What collections and synchronizers usually do not promise to be atomic. */
  private static final Pattern OF_THE_WHOLE =
      Pattern.compile(
          "(estimated)?[sS]ize|(remainingC|c)apacity|keys|values|items|entries|toArray|clear|sum"
              + "|getQueueLength|hasQueuedThreads");

  private static final int SEQUENCES = 24;
  private static final int CALLS = 24;

  private final ModelContract contract;
  private final Traits traits;
  private final boolean isItsOwn;
  private final Set<Op> returned = new HashSet<>();
  private final Set<Op> waited = new HashSet<>();
  private final Set<Op> opaque = new HashSet<>();

  ModelProbe(ModelContract contract) {
    this.contract = contract;
    traits = contract.traits;
    isItsOwn = contract.options.model == null;
  }

  void run() {
    contract.mark(
        traits.dropped,
        op -> !contract.seesWaits() && ((MethodOp) op).isDeclaredToWait(),
        "Skipped, as they may wait, which cannot be judged without control of its threads");
    findKeys();
    ModelScenarios scenarios = new ModelScenarios(contract);
    Chance chance = new Chance(1);
    for (int i = 0; i < SEQUENCES && !contract.ops().isEmpty(); i++) {
      List<MethodCall> calls = scenarios.anyCalls(chance, CALLS);
      List<@Nullable Object> first = resultsOf(calls);
      List<@Nullable Object> second = resultsOf(calls);
      IntStream.range(0, calls.size())
          .filter(at -> !Objects.equals(first.get(at), second.get(at)))
          .findFirst()
          .ifPresent(at -> dropUnsteady(calls.get(at)));
    }
    contract.methodOps().forEach(this::findWaitsWhenLarge);
    contract.mark(
        traits.dropped,
        op -> waited.contains(op) && !returned.contains(op),
        "Skipped, as on one thread they always wait");
    contract.mark(
        traits.waiting, op -> waited.contains(op) || ((MethodOp) op).isDeclaredToWait(), "");
    if (isItsOwn) {
      contract.mark(
          traits.dropped,
          op -> givesAView((MethodOp) op, scenarios),
          "Skipped, as they give views");
    }
    contract.mark(
        new HashSet<>(),
        opaque::contains,
        "These give objects with no equals, which are not compared");
    contract.mark(
        traits.loose, this::isOfTheWhole, "In a race these need only return, and not throw");
  }

  private void findWaitsWhenLarge(MethodOp op) {
    boolean sleeps =
        contract.survey(ModelScenarios.repeated(op, ModelScenarios.FEW_REPEATS)).stream()
            .flatMap(run -> run.interruptions.stream())
            .anyMatch(each -> each.cause() == Interruption.Cause.WAITS);
    contract.mark(traits.sleeping, other -> sleeps && other.equals(op), "");
    contract
        .survey(ModelScenarios.repeated(op, RestructuringSurvey.MOST_KEYS))
        .ifPresent(run -> run.pending().forEach(call -> waited.add(call.op)));
  }

  /** Notes what became of each call, too. */
  private List<@Nullable Object> resultsOf(List<MethodCall> calls) {
    Script script = Script.bare(Race.after().thread(calls), contract);
    Judge judge = contract.judgeOf(script);
    List<@Nullable Object> results = new ArrayList<>();
    for (BoundCall call : script.rows[0]) {
      Object result = judge.expected(call);
      boolean waits = Ending.WAITS.equals(result);
      (waits ? waited : returned).add(call.op);
      if (result instanceof Ending ending && ending.isThrown()) {
        traits.thrown.add(Traits.key(call.op) + ending.did());
      } else if (String.valueOf(result).contains(Results.OPAQUE)) {
        opaque.add(call.op);
      }
      results.add(result instanceof Throwable thrown ? thrown.getClass() : result);
    }
    return results;
  }

  private void findKeys() {
    Keys given = contract.options.keys;
    Ending wrongType = Ending.threw(ClassCastException.class);
    for (Keys keys : given == null ? List.of(Keys.values()) : List.of(given)) {
      traits.keys = keys;
      List<MethodCall> calls = new ModelScenarios(contract).typical();
      if (!resultsOf(calls).contains(wrongType)) {
        return;
      }
    }
    traits.keys = given == null ? Keys.LONG : given;
  }

  private void dropUnsteady(MethodCall call) {
    if (!isItsOwn) {
      throw new BadInputException(
          "The model's " + call + " gives other results after the same calls.");
    }
    Op unsteady = contract.opOf(call);
    contract.mark(
        traits.dropped,
        op -> op.equals(unsteady),
        "Skipped, as its result differs from run to run");
  }

  /** A view changes with the object, so to copy it is no part of the call. */
  private boolean givesAView(MethodOp op, ModelScenarios scenarios) {
    Class<?> type = op.ofTheModel().getReturnType();
    if (!Collection.class.isAssignableFrom(type) && !Map.class.isAssignableFrom(type)) {
      return false;
    }
    List<BoundCall> calm =
        scenarios.anyCalls(new Chance(2), 4 * CALLS).stream()
            .map(call -> contract.bind(call, 0))
            .filter(call -> !call.op.mayWait())
            .toList();
    BoundCall getter = contract.bind(op.call(Arguments.of(op.parameters(), i -> i)), 0);
    Object object = contract.model.create();
    return Subject.outsideARun(
        "its model", () -> calm.stream().anyMatch(call -> changesTheResult(call, getter, object)));
  }

  private static boolean changesTheResult(BoundCall call, BoundCall getter, Object object) {
    Object result = null;
    try {
      result = ((MethodOp) getter.op).ofTheModel().invoke(object, getter.copyOfArguments());
      Object before = Results.settled(Results.fixed(result));
      call.performOn(object);
      return !Objects.equals(before, Results.settled(Results.fixed(result)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      call.performOn(object);
      return result != null;
    }
  }

  /** A model that the user wrote is meant as it stands, but for its size. */
  private boolean isOfTheWhole(Op op) {
    String name = op.form().first();
    boolean hasKeys =
        contract.ops().stream().anyMatch(other -> other.form().first().matches("contains(Key)?"));
    return op.form().arity == 0
        && (isItsOwn
            ? OF_THE_WHOLE.matcher(name).matches() || (hasKeys && name.equals("isEmpty"))
            : name.equals("size"));
  }
}
