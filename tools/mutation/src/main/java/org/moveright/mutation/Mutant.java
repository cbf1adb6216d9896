package org.moveright.mutation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.moveright.harness.TextFiles;
import org.moveright.harness.ledger.Patch;

/** One mistake in one file, made for one tree. */
public final class Mutant {
  private final String id;
  private final String tree;
  private final Path home;
  private final Path file;
  private final MutationSite site;

  Mutant(String id, String tree, Path home, Path file, MutationSite site) {
    this.id = id;
    this.tree = tree;
    this.home = home;
    this.file = file;
    this.site = site;
  }

  /**
   * Returns its name, such as {@code GreenBst.split/swap-writes-3f2a}. The digits are a hash of the
   * lines that it changes, so a reason that was recorded for other lines does not carry over.
   */
  public String id() {
    return id;
  }

  /** Returns the tree whose checks judge it first. */
  public String tree() {
    return tree;
  }

  /** Returns the kind of mistake. */
  public Operator operator() {
    return site.operator();
  }

  /** Returns its file, from the project's root. */
  public String file() {
    return home.relativize(file).toString().replace('\\', '/');
  }

  /** Says whether it is of the Java, and not of a spec. */
  public boolean isJava() {
    return file().endsWith(".java");
  }

  /** Returns the definition or the method that it is in. */
  String place() {
    return site.place();
  }

  /**
   * Returns the engines that read its file. A proof reads what is in its folder, or linked there.
   */
  Set<String> engines() {
    if (isJava()) {
      return Set.of("jqwik", "lincheck", "jcstress", "crash", "trace");
    } else if (file().startsWith("proofs/")) {
      return Set.of("tlc", "proof");
    }
    Path link = home.resolve(file().replaceFirst("^spec/", "proofs/"));
    return Files.exists(link) ? Set.of("tlc", "trace", "proof") : Set.of("tlc", "trace");
  }

  /** Returns the change, in the form that a seeded bug has. */
  public Patch patch() {
    String text = TextFiles.read(file);
    return Patch.between(file(), text, site.applyTo(text));
  }
}
