package org.moveright.harness;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a child JVM finds its classes.
 *
 * @param subjects all that the class under check can see
 * @param ours where Moveright is, if this JVM's class path does not say
 */
public record ClassPaths(List<Path> subjects, List<Path> ours) {
  /** Takes the user's entries, and a class of ours whose jar comes last, for theirs to build on. */
  public static ClassPaths ofTheCommand(List<Path> users, Class<?> offered) {
    return new ClassPaths(Stream.concat(users.stream(), homeIfAny(offered)).toList(), List.of());
  }

  /** Test runners put classes on the class path, the module path, or in loaders of their own. */
  public static ClassPaths ofATest(Class<?> anchor) {
    List<Path> entries = new ArrayList<>(homeIfAny(anchor).toList());
    for (Class<?> owner : List.of(anchor, ClassPaths.class)) {
      for (ClassLoader loader = owner.getClassLoader();
          loader != null;
          loader = loader.getParent()) {
        if (loader instanceof URLClassLoader urls) {
          Stream.of(urls.getURLs()).flatMap(ClassPaths::pathOf).forEach(entries::add);
        }
      }
    }
    for (String property : List.of("jdk.module.path", "java.class.path")) {
      Stream.of(System.getProperty(property, "").split(File.pathSeparator))
          .filter(entry -> !entry.isEmpty())
          .forEach(entry -> entries.add(Path.of(entry).toAbsolutePath()));
    }
    List<Path> all = entries.stream().distinct().toList();
    return new ClassPaths(all, all);
  }

  /** Returns the jar or folder that a class came from, which must not be one of the JDK's. */
  public static Path homeOf(Class<?> type) {
    return homeIfAny(type)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(type.getName() + " is from no jar or folder"));
  }

  private static Stream<Path> homeIfAny(Class<?> type) {
    return Stream.ofNullable(type.getProtectionDomain().getCodeSource())
        .flatMap(source -> Stream.ofNullable(source.getLocation()))
        .flatMap(ClassPaths::pathOf);
  }

  private static Stream<Path> pathOf(URL url) {
    try {
      return url.getProtocol().equals("file") ? Stream.of(Path.of(url.toURI())) : Stream.empty();
    } catch (URISyntaxException e) {
      return Stream.of(Path.of(url.getPath()));
    }
  }
}
