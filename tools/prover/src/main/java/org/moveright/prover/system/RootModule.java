package org.moveright.prover.system;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.moveright.prover.lower.ConfiguredValues;
import org.moveright.prover.lower.Lowering;
import org.moveright.prover.lower.Vocabulary;
import org.moveright.prover.term.Printer;
import org.moveright.prover.term.Symbol;
import org.moveright.prover.term.Term;
import org.moveright.tla.user.ParsedSpec;
import util.UniqueString;

/** A spec's root module, as another that extends it must know it. */
public final class RootModule {
  private final ParsedSpec spec;
  private final Lowering lowering;
  private final Vocabulary vocabulary;

  RootModule(ParsedSpec spec, Lowering lowering, Vocabulary vocabulary) {
    this.spec = spec;
    this.lowering = lowering;
    this.vocabulary = vocabulary;
  }

  public String name() {
    return spec.root().getName().toString();
  }

  /** Says whether it is, or needs, a module of a name. */
  public boolean needs(String module) {
    return spec.module(module).isPresent();
  }

  /** Says whether it has a use for a name already. */
  public boolean takes(String name) {
    return spec.root().getContext().getSymbol(UniqueString.uniqueStringOf(name)) != null;
  }

  /** Says whether a use of a definition can be written by its name. */
  public boolean canName(Term named) {
    return vocabulary.canName(named);
  }

  public Printer printer() {
    return new Printer(this::takes, this::canName);
  }

  /** Returns the configuration's file, if one was read and says anything. */
  public Optional<Path> configurationFile() {
    return Optional.of(spec.configurationFile())
        .filter(any -> !spec.configuration().words().isEmpty());
  }

  /** Returns what the configuration gives for the constants. */
  public Map<Symbol, Term> configuredValues() {
    return ConfiguredValues.of(spec, lowering, vocabulary);
  }
}
