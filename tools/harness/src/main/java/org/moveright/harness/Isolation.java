package org.moveright.harness;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Starts a child JVM whose class path is the user's alone. Our classes are in a loader that the
 * user's cannot reach, so neither side meets the other's version of a library.
 *
 * <p>This one class is on the class path too, as a Java agent. So it may use no other of ours.
 */
public final class Isolation {
  static final String OUR_CLASS_PATH = "moveright.classpath";
  static final String SEES_THEM = "moveright.seesIsolated";

  private static @Nullable Instrumentation agent;

  private Isolation() {}

  /** Writes the agent's jar. */
  static void writeJar(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Premain-Class", Isolation.class.getName());
    attributes.putValue("Can-Retransform-Classes", "true");
    String entry = Isolation.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = requireNonNull(Isolation.class.getResourceAsStream("/" + entry))) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
    }
  }

  /** For the JVM. */
  public static void premain(String unused, Instrumentation instrumentation) {
    agent = instrumentation;
  }

  /** Takes one of our main classes and its arguments, and runs it in our loader. */
  public static void main(String[] arguments) throws Exception {
    String[] entries = System.clearProperty(OUR_CLASS_PATH).split(File.pathSeparator, -1);
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = new File(entries[i]).toURI().toURL();
    }
    ClassLoader above =
        Boolean.getBoolean(SEES_THEM)
            ? ClassLoader.getSystemClassLoader()
            : ClassLoader.getPlatformClassLoader();
    ClassLoader ours = new URLClassLoader(urls, above);
    ours.setDefaultAssertionStatus(false);
    Field handed = ours.loadClass(Isolation.class.getName()).getDeclaredField("agent");
    handed.setAccessible(true);
    handed.set(null, agent);
    ours.loadClass(arguments[0])
        .getMethod("main", String[].class)
        .invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  /** Returns the means to change classes, in a JVM that {@link ChildJvm#isolating} described. */
  public static Instrumentation instrumentation() {
    return requireNonNull(agent, "This JVM was not started in isolation");
  }
}
