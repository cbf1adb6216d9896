package org.moveright.spec.user;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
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
import org.moveright.claims.BadInputException;
import org.moveright.claims.TextFiles;
import org.moveright.spec.child.TlcMain;
import tlc2.TLC;

/**
 * The TLC to run, and where it finds more modules.
 *
 * @param jars the jar of the TLA+ tools, and then those of modules
 * @param folders the folders of modules
 * @param shipped whether the TLC is ours
 */
public record Tools(List<Path> jars, List<Path> folders, boolean shipped) {
  /** Takes the user's jar of the tools, if any, and their libraries: folders or jars. */
  public static Tools of(@Nullable Path tlaJar, List<Path> libraries) {
    if (tlaJar != null && !has(tlaJar, "--tla-jar", "tlc2/TLC.class")) {
      throw new BadInputException(
          "--tla-jar " + tlaJar + " has no TLC in it. Name the tla2tools.jar of a TLA+ release.");
    }
    List<Path> jars = new ArrayList<>(List.of(tlaJar == null ? homeOf(TLC.class) : tlaJar));
    List<Path> folders = new ArrayList<>();
    for (Path library : libraries) {
      if (Files.isDirectory(library)) {
        folders.add(library);
      } else {
        has(library, "--library", "");
        jars.add(library);
      }
    }
    return new Tools(jars, folders, tlaJar == null);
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
  String classPath() {
    return Stream.concat(jars.stream(), Stream.of(homeOf(TlcMain.class)))
        .map(entry -> entry.toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }

  /** Returns the modules in the user's jars, as text by file name. The first of a name wins. */
  Map<String, String> modules() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path jar : jars.subList(shipped ? 1 : 0, jars.size())) {
      try (FileSystem zip = FileSystems.newFileSystem(jar);
          DirectoryStream<Path> files = Files.newDirectoryStream(zip.getPath("/"), "*.tla")) {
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
  String digest() throws IOException {
    List<String> digests = new ArrayList<>();
    for (Path jar : jars) {
      digests.add(digestOf(Files.readAllBytes(jar)));
    }
    return String.join("+", digests);
  }

  static String digestOf(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  private static Path homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
