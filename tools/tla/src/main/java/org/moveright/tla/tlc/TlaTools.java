package org.moveright.tla.tlc;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.ClassPaths;
import org.moveright.harness.ParentWatchdog;
import org.moveright.harness.TextFiles;
import org.moveright.tla.child.TlcMain;
import org.moveright.tla.weave.MendedTlc;
import tlc2.TLC;

/**
 * The TLC to run, and where it finds more modules.
 *
 * @param jars the jar of the TLA+ tools, and then those of modules
 * @param folders the folders of modules
 * @param shipped whether the TLC is ours
 */
public record TlaTools(List<Path> jars, List<Path> folders, boolean shipped) {
  /** The variable of the environment that stands in for {@code --tla-jar}. */
  public static final String TLA_JAR = "MOVERIGHT_TLA_JAR";

  /** The variable that adds to {@code --library}, with its entries apart as in a PATH. */
  public static final String LIBRARY = "MOVERIGHT_LIBRARY";

  public static final String GET_NEWER =
      "Get the newest tla2tools.jar from https://github.com/tlaplus/tlaplus/releases, and name it"
          + " with --tla-jar or in "
          + TLA_JAR
          + ".";

  /** The shipped TLC alone, whatever the environment names. */
  static final TlaTools SHIPPED = new TlaTools(List.of(homeOf(TLC.class)), List.of(), true);

  /**
   * Takes the user's jar of the tools, if any, and their libraries: folders or jars. Those of the
   * environment come after these.
   */
  public static TlaTools of(@Nullable Path tlaJar, List<Path> libraries) {
    String usual = System.getenv().getOrDefault(TLA_JAR, "");
    Path jar = tlaJar == null && !usual.isEmpty() ? Path.of(usual) : tlaJar;
    return of(jar, tlaJar == null ? TLA_JAR + ":" : "--tla-jar", libraries);
  }

  /**
   * Takes the shipped TLC, whatever the environment names, with libraries as {@link #of} has them.
   */
  public static TlaTools shippedWith(List<Path> libraries) {
    return of(null, "", libraries);
  }

  private static TlaTools of(@Nullable Path jar, String source, List<Path> libraries) {
    if (jar != null && !has(jar, source, "tlc2/TLC.class")) {
      throw new BadInputException(
          "%s %s has no TLC in it. Name the tla2tools.jar of a TLA+ release."
              .formatted(source, jar));
    }
    TlaTools tools =
        new TlaTools(
            new ArrayList<>(List.of(jar == null ? homeOf(TLC.class) : jar)),
            new ArrayList<>(),
            jar == null);
    libraries.forEach(library -> tools.add(library, "--library"));
    Stream.of(System.getenv().getOrDefault(LIBRARY, "").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .forEach(entry -> tools.add(Path.of(entry), LIBRARY + ":"));
    return tools;
  }

  private void add(Path library, String source) {
    if (Files.isDirectory(library)) {
      folders.add(library);
    } else {
      has(library, source, "");
      jars.add(library);
    }
  }

  /** Returns the classes of this TLC that our mends change. */
  MendedTlc mended() throws IOException {
    if (shipped) {
      return MendedTlc.shipped();
    }
    try {
      MendedTlc mended = MendedTlc.of(jars.get(0));
      if (mended.isObserved()) {
        return mended;
      }
      throw unusable("Its code does not let Moveright see what it checks.");
    } catch (IllegalArgumentException | IndexOutOfBoundsException | UncheckedIOException e) {
      throw unusable("A class in it cannot be read: " + e.getMessage());
    }
  }

  BadInputException unusable(String reason) {
    return new BadInputException(
        "%s is damaged, or is a TLC that Moveright cannot run. %s".formatted(jars.get(0), reason));
  }

  /** Returns which TLC this is, given the line with which it greets. */
  public String name(String greeting) {
    String version = greeting.replaceFirst("(?s)^TLC2 Version (\\S+).*", "TLC $1");
    return shipped
        ? "TLC 2.18 (ProB's build of the TLA+ tools 1.7.3), with Moveright's mends"
        : "%s of %s, with Moveright's mends"
            .formatted(version.isEmpty() ? "the TLC" : version, jars.get(0));
  }

  private static boolean has(Path jar, String option, String entry) {
    if (!Files.exists(jar)) {
      throw new BadInputException(option + " " + jar + " does not exist.");
    }
    if (jar.toAbsolutePath().toString().contains(File.pathSeparator)) {
      throw new BadInputException(
          "%s %s: Java cannot load a jar whose path has a '%s'."
              .formatted(option, jar, File.pathSeparator));
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(entry) != null;
    } catch (IOException e) {
      throw new BadInputException(option + " " + jar + " is not a jar that can be read.", e);
    }
  }

  /** A user's jar replaces ours, so that no class or standard module of ours mixes with it. */
  List<Path> classPath(Path mends) {
    List<Path> entries = new ArrayList<>(List.of(mends));
    entries.addAll(ownClassPath());
    // Last, since a class-data archive needs the start of the class path to be its own.
    entries.addAll(jars.subList(1, jars.size()));
    return entries;
  }

  /** Returns the jar of the tools, and where our classes for the child are. */
  List<Path> ownClassPath() {
    return List.of(jars.get(0), homeOf(TlcMain.class), homeOf(ParentWatchdog.class));
  }

  /** Returns the modules in the user's jars, as text by file name. The first of a name wins. */
  public Map<String, String> modules() throws IOException {
    return modulesIn(jars.subList(shipped ? 1 : 0, jars.size()), "/");
  }

  /** Returns the standard modules of a user's TLC, as text by file name. */
  public Map<String, String> standardModules() throws IOException {
    return modulesIn(jars.subList(0, shipped ? 0 : 1), "/tla2sany/StandardModules");
  }

  private static Map<String, String> modulesIn(List<Path> jars, String folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path jar : jars) {
      try (FileSystem zip = FileSystems.newFileSystem(jar);
          DirectoryStream<Path> files = Files.newDirectoryStream(zip.getPath(folder), "*.tla")) {
        for (Path file : files) {
          String name = file.getFileName().toString();
          if (name.matches("\\w+\\.tla")) {
            texts.putIfAbsent(name, TextFiles.read(file));
          }
        }
      }
    }
    return texts;
  }

  /** Returns a text that differs if the jars do. */
  public String digest() throws IOException {
    List<String> digests = new ArrayList<>();
    for (Path jar : jars) {
      digests.add(digestOf(Files.readAllBytes(jar)));
    }
    return String.join("+", digests);
  }

  /** Returns the SHA-256 of some bytes. */
  public static String digestOf(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  private static Path homeOf(Class<?> type) {
    return ClassPaths.homeOf(type);
  }
}
