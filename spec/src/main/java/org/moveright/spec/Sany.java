package org.moveright.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moveright.claims.BadInputException;
import org.moveright.claims.Sources;
import tla2sany.drivers.FrontEndException;
import tla2sany.drivers.SANY;
import tla2sany.modanalyzer.SpecObj;
import tla2sany.semantic.ModuleNode;
import util.FilenameToStream;
import util.ToolIO;

/**
 * Parses a module, and those beside it that it needs. SANY misreads a byte-order mark and UTF-16,
 * and unpacks the standard modules into a folder that all processes share. So it gets clean copies
 * of everything, in a folder of its own.
 */
public final class Sany implements FilenameToStream {
  private static final Pattern SEMANTIC =
      Pattern.compile(
          "line (\\d+), col \\d+ to line \\d+, col \\d+ of module (\\w+)\\s+(.*)", Pattern.DOTALL);
  private static final Pattern SYNTAX = Pattern.compile("(?m)^.*\\bline (\\d+), col.*$");

  private final Sources sources;
  private final Path file;
  private final Path scratch;
  private String latest;
  private @Nullable String missing;

  private Sany(Sources sources, Path file, Path scratch) {
    this.sources = sources;
    this.file = file;
    this.scratch = scratch;
    latest = String.valueOf(file.getFileName());
  }

  /** One at a time, because SANY keeps static state. */
  public static synchronized ModuleNode parse(Sources sources, Path file, Path scratch)
      throws IOException {
    String text = sources.read(file);
    if (!file.toString().endsWith(".tla")) {
      throw new BadInputException(file + " is not a TLA+ module: its name must end in .tla.");
    }
    if (!Pattern.compile("----\\s*MODULE").matcher(text).find()) {
      throw new BadInputException(file + ":1: there is no line like ---- MODULE Name ----.");
    }
    return new Sany(sources, file, scratch).parse();
  }

  private ModuleNode parse() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream log = new PrintStream(printed, true, UTF_8);
    PrintStream out = ToolIO.out;
    PrintStream err = ToolIO.err;
    ToolIO.out = log;
    ToolIO.err = log;
    SpecObj spec = new SpecObj(latest, this);
    try {
      SANY.frontEndMain(spec, latest, log);
    } catch (FrontEndException e) {
      if (e.getCause() instanceof BadInputException unreadable) {
        throw unreadable;
      }
      throw new BadInputException(syntaxError(printed.toString(UTF_8)), e);
    } finally {
      ToolIO.out = out;
      ToolIO.err = err;
    }
    if (spec.getParseErrors().isFailure() || spec.getInitErrors().isFailure()) {
      throw new BadInputException(syntaxError(printed.toString(UTF_8)));
    }
    if (spec.getSemanticErrors().isFailure() || spec.getRootModule() == null) {
      String[] errors = spec.getSemanticErrors().getErrors();
      Matcher first = SEMANTIC.matcher(errors.length > 0 ? errors[0] : printed.toString(UTF_8));
      throw new BadInputException(
          first.find()
              ? "%s:%s: %s"
                  .formatted(
                      beside(first.group(2) + ".tla"), first.group(1), oneLine(first.group(3)))
              : syntaxError(printed.toString(UTF_8)));
    }
    return spec.getRootModule();
  }

  private String syntaxError(String printed) {
    if (missing != null) {
      return "%s needs %s, which is not beside it and is not a standard module."
          .formatted(file, missing);
    }
    Matcher at = SYNTAX.matcher(printed);
    if (at.find()) {
      return "%s:%s: syntax error. %s".formatted(beside(latest), at.group(1), oneLine(at.group()));
    }
    String cause =
        printed.replaceAll(
            "(?m)^(Parsing file|Fatal errors|\\*\\*\\*|Unknown location|tla2sany|\\s+at ).*$", "");
    return beside(latest) + ": " + oneLine(String.join(" ", cause.lines().distinct().toList()));
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private Path beside(String name) {
    return file.resolveSibling(name);
  }

  @Override
  public File resolve(String name, boolean isModule) {
    String fileName = name.endsWith(".tla") ? name : name + ".tla";
    Path copy = scratch.resolve(fileName);
    try (InputStream standard = standardModule(fileName)) {
      if (standard != null && !file.endsWith(fileName)) {
        Files.write(copy, standard.readAllBytes());
      } else if (Files.exists(sources.home().resolve(beside(fileName)))) {
        Files.writeString(copy, sources.read(beside(fileName)));
        latest = fileName;
      } else {
        missing = fileName;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy.toFile();
  }

  private static @Nullable InputStream standardModule(String fileName) {
    return SANY.class.getResourceAsStream("/tla2sany/StandardModules/" + fileName);
  }

  @Override
  public String getFullPath() {
    return scratch.toString();
  }

  @Override
  public boolean isStandardModule(String name) {
    return isStandard(name);
  }

  /** Says whether a module comes with the tools. */
  public static boolean isStandard(String module) {
    return SANY.class.getResource("/tla2sany/StandardModules/" + module + ".tla") != null;
  }
}
