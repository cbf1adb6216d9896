package org.moveright.tla.user;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ChildJvm;
import org.moveright.tla.sany.Configuration;
import org.moveright.tla.sany.Definitions;
import org.moveright.tla.sany.Sany;
import org.moveright.tla.sany.SanyError;
import org.moveright.tla.tlc.TlaTools;
import org.moveright.tla.tlc.TlcRunner;
import tla2sany.semantic.ExternalModuleTable;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.StringNode;
import util.UniqueString;

/** A user's spec, read as it is for TLC and then parsed in this JVM. */
public final class ParsedSpec {
  /**
   * What to read.
   *
   * @param module the root module's file
   * @param configuration its configuration, or null for the one beside it, if there is one
   * @param configured whether to read a configuration at all
   * @param translate whether to translate PlusCal where the translation is missing or stale
   */
  public record Source(
      Path module, @Nullable Path configuration, boolean configured, boolean translate) {}

  private final UserSpec spec;
  private final List<String> notes;
  private final CharacterStandIns standIns = new CharacterStandIns();
  private final ExternalModuleTable modules;

  private ParsedSpec(UserSpec spec, List<String> notes, TlaTools tools) throws IOException {
    this.spec = spec;
    this.notes = List.copyOf(notes);
    Map<String, String> texts = newerModules(tools);
    texts.putAll(spec.files(tools, standIns).texts());
    modules =
        Sany.parse(
            texts,
            spec.root().name(),
            error ->
                InputErrors.inModule(
                    spec,
                    tools,
                    new SanyError(error.module(), error.line(), standIns.restore(error.text()))));
  }

  /**
   * Reads one. It leaves the user's folders as they are.
   *
   * @param wanted says which definitions the caller may use
   * @throws BadInputException if it does not parse
   */
  public static ParsedSpec read(Source source, Predicate<String> wanted, TlcRunner runner)
      throws IOException, InterruptedException {
    List<String> notes = new ArrayList<>();
    UserSpec spec =
        new SpecReader(source.module, source.configuration, source.translate, runner, notes)
            .read(source.configured, wanted.or(Proofs.AXIOM::equals));
    spec.modules().values().stream()
        .filter(module -> Sany.isStandard(module.name()))
        .forEach(
            module ->
                notes.add(
                    "%s is a standard module, so its operators have their usual meaning, whatever %s says."
                        .formatted(module.name(), module.file())));
    return new ParsedSpec(spec, notes, runner.tools());
  }

  /**
   * Reads one with its configuration, as {@link SpecCheck} does.
   *
   * @param configuration null for the one beside the module
   * @throws BadInputException if it does not parse
   */
  public static ParsedSpec readForTlc(Path module, @Nullable Path configuration, TlcRunner runner)
      throws IOException, InterruptedException {
    List<String> notes = new ArrayList<>();
    UserSpec spec = new SpecReader(module, configuration, true, runner, notes).read();
    return new ParsedSpec(spec, notes, runner.tools());
  }

  /**
   * Describes a JVM for {@linkplain TlcRunner#evaluator TLC's evaluator}, in a folder with this
   * spec. Of its configuration only the behaviour and the constants are there.
   */
  public ChildJvm evaluator(TlcRunner runner, List<Path> ours)
      throws IOException, InterruptedException {
    Path folder = runner.newFolder();
    spec.with(
            spec.configuration()
                .without(word -> !word.section().matches("SPECIFICATION|INIT|NEXT|CONSTANT")))
        .writeTo(folder, runner.tools(), standIns);
    return runner.evaluator(folder, ours).options(List.of(standIns.jvmOption()));
  }

  /** Returns the text of each of the user's modules, by its file. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    spec.modules().values().forEach(module -> texts.put(module.file().toString(), module.text()));
    return texts;
  }

  /** Returns a text of TLC's with the user's own characters, files and lines. */
  public String restore(String text) {
    return spec.withPlaces(standIns.restore(text));
  }

  /** The SANY of this JVM is the shipped one, which lacks some standard modules of a newer jar. */
  private static Map<String, String> newerModules(TlaTools tools) throws IOException {
    Map<String, String> texts = tools.standardModules();
    texts.keySet().removeIf(name -> Sany.isStandard(name.replace(".tla", "")));
    return texts;
  }

  /** Returns the root module. */
  public ModuleNode root() {
    return modules.getRootModule();
  }

  /** Returns one of the modules that the root needs. */
  public Optional<ModuleNode> module(String name) {
    return Optional.ofNullable(modules.getModuleNode(UniqueString.uniqueStringOf(name)));
  }

  /** Returns the configuration, which has no words if there is none. */
  public Configuration configuration() {
    return spec.configuration();
  }

  /** Returns the configuration's file. */
  public Path configurationFile() {
    return spec.configurationFile();
  }

  /** Returns the error for a line of the configuration. */
  public BadInputException errorInConfiguration(int line, String text) {
    return spec.errorInConfiguration(line, text);
  }

  /** Returns what the user should know of how it was read. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the definitions as they were parsed, to be quoted. */
  public Definitions definitions() {
    return spec.definitions();
  }

  /** Returns a string with the user's own characters. */
  public String text(StringNode string) {
    return standIns.restore(string.getRep().toString());
  }

  /** Returns the user's file for a module: its name alone, if it lies beside the root. */
  public String fileOf(String module) {
    UserModule known = spec.modules().get(module);
    if (known == null) {
      return module + ".tla";
    }
    Path name = known.file().getFileName();
    return String.valueOf(
        spec.root().file().resolveSibling(name).equals(known.file()) ? name : known.file());
  }

  /** Returns the user's line for a line that SANY gives. */
  public int lineOf(String module, int line) {
    UserModule known = spec.modules().get(module);
    return known == null ? line : known.usersLine(line);
  }
}
