package org.moveright.prover.solve;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.moveright.prover.system.Action;
import org.moveright.prover.system.Branch;
import org.moveright.prover.system.Conjunct;
import org.moveright.prover.term.Symbol;

/**
 * Decides the questions of one induction, the easy ones first, on all cores.
 *
 * <p>A job has Z3's contexts to itself, and knows only what it and earlier passes found. So the
 * answers do not depend on which thread is faster.
 */
public final class Schedule {
  /** One of the obligations, whose questions are settled by the first example among them. */
  private record Subject(String action, String conjunct) {
    static Subject of(Question question) {
      return new Subject(
          question.action.name(), question.goal == null ? "" : question.goal.conjunct().name());
    }
  }

  private final Setting setting;
  private final List<Question> questions;
  private final boolean stopAtFailure;
  private final Map<Question, Integer> places = new HashMap<>();
  private final AtomicInteger firstFailure = new AtomicInteger(Integer.MAX_VALUE);

  /** If it is to stop at a failure, the questions after that one may be left open. */
  public Schedule(Setting setting, List<Question> questions, boolean stopAtFailure) {
    this.setting = setting;
    this.questions = questions;
    this.stopAtFailure = stopAtFailure;
    questions.forEach(question -> places.put(question, places.size()));
  }

  /** Gives each question its answer, and names each action as work on it begins. */
  public void run(Consumer<String> progress) {
    // A primed symbol is made on first use, which two threads must not race for.
    setting.problem().variables.forEach(Symbol::primed);
    for (Question question : questions) {
      Question.Goal goal = question.goal;
      if (goal != null
          && !question.action.isInitial()
          && setting.before().contains(goal.conjunct())
          && Unchanged.keeps(question.branch, goal.part())) {
        question.answer = new Answer.None(Set.of(goal.conjunct()));
      }
    }
    Set<String> named = new HashSet<>();
    for (Pass pass : Pass.values()) {
      Map<String, Set<Conjunct>> needs = needs();
      new Workers<>(
              jobs(),
              job -> {
                if (named.add(job.get(0).action.name())) {
                  progress.accept(job.get(0).action.name());
                }
              })
          .run(job -> work(job, pass, needs));
    }
  }

  /** Returns the help that proofs have needed, by the names of their actions and conjuncts. */
  private Map<String, Set<Conjunct>> needs() {
    Map<String, Set<Conjunct>> needs = new HashMap<>();
    for (Question question : questions) {
      if (question.goal != null && isWanted(question)) {
        for (String name : List.of(question.action.name(), question.goal.conjunct().name())) {
          needs.computeIfAbsent(name, key -> new HashSet<>()).addAll(question.helpers());
        }
      }
    }
    return needs;
  }

  /** A job is the goals of one branch, or the search for any step of one action. */
  private List<List<Question>> jobs() {
    Set<Subject> settled = new HashSet<>();
    for (Question question : questions) {
      if (question.isFound()) {
        settled.add(Subject.of(question));
        settled.add(new Subject(question.action.name(), ""));
      }
    }
    Map<List<Object>, List<Question>> jobs = new LinkedHashMap<>();
    for (Question question : questions) {
      if (question.isOpen() && !settled.contains(Subject.of(question))) {
        String action = question.action.name();
        jobs.computeIfAbsent(
                question.goal == null ? List.of(action) : List.of(action, question.branch),
                key -> new ArrayList<>())
            .add(question);
      }
    }
    return List.copyOf(jobs.values());
  }

  private void work(List<Question> job, Pass pass, Map<String, Set<Conjunct>> needs) {
    Set<Subject> settled = new HashSet<>();
    Set<Conjunct> inThisJob = new HashSet<>();
    for (int from = 0, to = 0; from < job.size() && isWanted(job.get(from)); from = to) {
      Action action = job.get(from).action;
      Branch branch = job.get(from).branch;
      try (BranchSolver solver = new BranchSolver(setting, action, branch)) {
        for (; to < job.size() && job.get(to).branch.equals(branch); to++) {
          Question question = job.get(to);
          Subject subject = Subject.of(question);
          if (isWanted(question) && !settled.contains(subject)) {
            Set<Conjunct> learned = new HashSet<>(needs.getOrDefault(subject.action, Set.of()));
            learned.addAll(needs.getOrDefault(subject.conjunct, Set.of()));
            learned.addAll(inThisJob);
            solver.decide(question, pass, learned);
            inThisJob.addAll(question.helpers());
          }
          if (question.isFound() && question.goal == null) {
            return;
          } else if (question.isFound()) {
            settled.add(subject);
            firstFailure.accumulateAndGet(requireNonNull(places.get(question)), Math::min);
          }
        }
      }
    }
  }

  private boolean isWanted(Question question) {
    return Instant.now().isBefore(setting.request().deadline())
        && !(stopAtFailure && requireNonNull(places.get(question)) > firstFailure.get());
  }
}
