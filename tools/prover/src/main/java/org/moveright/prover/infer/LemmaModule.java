package org.moveright.prover.infer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveright.prover.clauses.Clause;
import org.moveright.prover.system.Problem;
import org.moveright.prover.term.Op;
import org.moveright.prover.term.Printer;
import org.moveright.prover.term.Term;

/** Lemmas with names, as the definitions of a module that extends their spec. */
public final class LemmaModule {
  private static final int WORDS_IN_A_NAME = 3;
  private static final int LONGEST_LINE = 100;

  /**
   * One lemma.
   *
   * @param formula its TLA+
   * @param neededBy the obligations that fail without it, each as {@code ACTION keeps CONJUNCT}
   */
  public record Lemma(String name, String formula, List<String> neededBy) {}

  /** The name of the conjunction of the property and the lemmas. */
  public final String inductive;

  public final List<Lemma> lemmas = new ArrayList<>();

  private final Problem problem;
  private final Map<String, List<Clause>> clauses = new LinkedHashMap<>();
  private final List<Term> formulas = new ArrayList<>();

  LemmaModule(Problem problem, List<Clause> found, Map<Clause, Need> needs) {
    this.problem = problem;
    inductive = unused("Inductive");
    Printer printer = problem.root.printer();
    Map<String, List<LemmaText>> groups = new LinkedHashMap<>();
    for (Clause clause : found) {
      LemmaText text = new LemmaText(clause);
      groups.computeIfAbsent(text.premise(printer), any -> new ArrayList<>()).add(text);
    }
    for (List<LemmaText> alike : groups.values()) {
      clauses.put(nameFor(alike), alike.stream().map(text -> text.clause).toList());
      formulas.add(LemmaText.formula(alike));
    }
    clauses.forEach(
        (name, parts) -> {
          List<String> users =
              parts.stream()
                  .map(needs::get)
                  .filter(Objects::nonNull)
                  .map(need -> keeping(need.action(), nameOf(need.goal())))
                  .distinct()
                  .toList();
          lemmas.add(new Lemma(name, printer.print(formulas.get(lemmas.size())), users));
        });
  }

  static String keeping(String action, String conjunct) {
    return action + " keeps " + conjunct;
  }

  private String nameFor(List<LemmaText> alike) {
    String name =
        alike.stream()
            .flatMap(text -> text.words().stream())
            .distinct()
            .limit(WORDS_IN_A_NAME)
            .flatMap(Pattern.compile("[^A-Za-z0-9]+")::splitAsStream)
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(joining());
    // A name like that of an action or of the types would be taken for one, and capitals may be a
    // keyword.
    return unused(
        name.matches("[A-Z]\\w*[a-z]\\w*") && !Problem.mayGuess(name)
            ? name
            : name.replaceFirst("^\\d", "At$0") + "Lemma");
  }

  private String unused(String stem) {
    String name = stem;
    for (int i = 2;
        problem.root.takes(name) || clauses.containsKey(name) || name.equals(inductive);
        i++) {
      name = stem + i;
    }
    return name;
  }

  /** Returns the clauses of the lemma with a name, or none. */
  List<Clause> clauses(String name) {
    return clauses.getOrDefault(name, List.of());
  }

  String nameOf(Goal goal) {
    Clause lemma = goal.lemma();
    if (lemma == null) {
      return goal.name();
    }
    return clauses.keySet().stream()
        .filter(name -> clauses(name).contains(lemma))
        .findFirst()
        .orElseGet(() -> "(" + LemmaText.of(lemma, problem.root.printer()) + ")");
  }

  /** Returns the definitions, each after a comment that says what needs it. */
  public List<String> definitions() {
    List<String> lines = new ArrayList<>();
    for (Lemma lemma : lemmas) {
      if (!lemma.neededBy.isEmpty()) {
        lines.add("\\* Needed to show that " + String.join(", and that ", lemma.neededBy) + ".");
      }
      String whole = lemma.name + " == " + lemma.formula;
      lines.addAll(
          whole.length() <= LONGEST_LINE
              ? List.of(whole)
              : List.of(lemma.name + " ==", "  " + lemma.formula));
      lines.add("");
    }
    List<String> all =
        Stream.concat(problem.goalNames.stream(), clauses.keySet().stream()).toList();
    String whole = inductive + " == " + String.join(" /\\ ", all);
    if (whole.length() <= LONGEST_LINE) {
      lines.add(whole);
    } else {
      lines.add(inductive + " ==");
      all.forEach(name -> lines.add("  /\\ " + name));
    }
    return lines;
  }

  /** Returns the whole module, under a name. */
  public String text(String name) {
    List<String> extended = new ArrayList<>(List.of(problem.root.name()));
    extendFor("+", "Integers", extended, Op.PLUS, Op.LESS, Op.AT_MOST, Op.RANGE, Op.MINUS, Op.MOD);
    extendFor("Len", "Sequences", extended, Op.LENGTH);
    extendFor("Cardinality", "FiniteSets", extended, Op.CARDINALITY);
    return "---- MODULE %s ----\nEXTENDS %s\n\n%s\n====\n"
        .formatted(name, String.join(", ", extended), String.join("\n", definitions()));
  }

  private void extendFor(String operator, String module, List<String> extended, Op... uses) {
    if (!problem.root.takes(operator) && formulas.stream().anyMatch(formula -> formula.has(uses))) {
      extended.add(module);
    }
  }
}
