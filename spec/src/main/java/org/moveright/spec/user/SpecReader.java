package org.moveright.spec.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moveright.claims.BadInputException;
import org.moveright.claims.TextFiles;
import org.moveright.spec.Comments;
import org.moveright.spec.Configuration;

/** Reads a user's spec. It opens the modules that are named and no others, and writes nothing. */
final class SpecReader {
  private static final String UNSET = "defaultInitValue";

  private final Request request;
  private final Workshop workshop;
  private final List<String> notes;
  private final Map<String, UserModule> modules = new LinkedHashMap<>();

  SpecReader(Request request, Workshop workshop, List<String> notes) {
    this.request = request;
    this.workshop = workshop;
    this.notes = notes;
  }

  UserSpec read() throws IOException, InterruptedException {
    Path file = request.module();
    if (!file.toString().matches("(?is).*\\.tla")) {
      throw new BadInputException(file + " is not a TLA+ module: its name must end in .tla.");
    }
    UserModule root = module(file);
    Path given = request.configuration();
    Path configurationFile = given == null ? configurationBeside(root) : given;
    Configuration configuration =
        Configuration.parse(configurationFile.toString(), text(configurationFile));
    Optional<PlusCal> translated = translate(root);
    root = translated.map(PlusCal::module).orElse(root);
    readImports(root);
    // The translator adds these to the configuration, so a user of PlusCal may never have typed
    // them.
    if (configuration.lineOf(UNSET).isEmpty()
        && modules.values().stream()
            .anyMatch(module -> module.lineOf("\\bCONSTANT " + UNSET + "\\b").isPresent())) {
      configuration = configuration.with("CONSTANT %s = %s".formatted(UNSET, UNSET));
    }
    if (PlusCal.isIn(root)
        && configuration.lineOf("SPECIFICATION").isEmpty()
        && configuration.lineOf("INIT").isEmpty()
        && configuration.lineOf("NEXT").isEmpty()) {
      configuration = configuration.with("SPECIFICATION Spec");
    }
    if (translated.filter(PlusCal::asksForTermination).isPresent()
        && configuration.lineOf("Termination").isEmpty()) {
      configuration = configuration.with("PROPERTY Termination");
    }
    return new UserSpec(root, modules, configurationFile, configuration);
  }

  private static String text(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is not a file.");
    }
    if (Files.exists(file) && !Files.isReadable(file)) {
      throw new BadInputException(file + " cannot be read: permission denied.");
    }
    return TextFiles.read(file);
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.tla$", "");
  }

  /** A file such as "Lock (1).tla" cannot have its module's name, and so need not. */
  private static UserModule module(Path file) {
    UserModule module = UserModule.of(file, text(file), List.of());
    if (stem(file).matches("\\w+") && !stem(file).equals(module.name())) {
      throw new BadInputException(
          "%s: the module is named %s, and its file %s.tla. TLA+ needs the two to agree."
              .formatted(
                  module.place(Comments.lineAt(module.text(), module.start())),
                  module.name(),
                  stem(file)));
    }
    return module;
  }

  private static Path configurationBeside(UserModule root) {
    Path file = root.file().resolveSibling(stem(root.file()) + ".cfg");
    if (Files.exists(file)) {
      return file;
    }
    Path model = root.file().resolveSibling("MC" + root.name() + ".tla");
    throw new BadInputException(
        "%s does not exist. %sName another with --config, or write it, as in:\n  SPECIFICATION Spec\n  INVARIANT TypeOK"
            .formatted(file, Files.exists(model) ? "Did you mean to check " + model + "? " : ""));
  }

  private Optional<PlusCal> translate(UserModule module) throws IOException, InterruptedException {
    Optional<PlusCal> translated =
        request.translate() && PlusCal.isIn(module)
            ? PlusCal.refresh(module, workshop)
            : Optional.empty();
    translated.ifPresent(result -> notes.add(result.note()));
    return translated;
  }

  /** A module that is not found may be in a jar. If it is not, SANY says so. */
  private void readImports(UserModule root) throws IOException, InterruptedException {
    modules.put(root.name(), root);
    Deque<UserModule> unread = new ArrayDeque<>(List.of(root));
    while (!unread.isEmpty()) {
      UserModule importer = unread.remove();
      for (String name : importer.imports()) {
        Optional<Path> file = modules.containsKey(name) ? Optional.empty() : find(name, importer);
        if (file.isPresent()) {
          UserModule given = module(file.get());
          UserModule module = translate(given).map(PlusCal::module).orElse(given);
          modules.put(name, module);
          unread.add(module);
        }
      }
    }
  }

  /** Looks where TLC would, and then beside the file that a linked module really is. */
  private Optional<Path> find(String name, UserModule importer) throws IOException {
    String file = name + ".tla";
    List<Path> candidates = new ArrayList<>(List.of(request.module().resolveSibling(file)));
    workshop.tools().folders().forEach(folder -> candidates.add(folder.resolve(file)));
    candidates.add(importer.file().toRealPath().resolveSibling(file));
    return candidates.stream().filter(Files::exists).findFirst();
  }
}
