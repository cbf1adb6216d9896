package org.moveright.claims.ledger;

import static org.moveright.claims.DataFiles.required;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.moveright.claims.DataFiles;
import org.moveright.claims.TextFiles;

/**
 * The claims of {@code claims/ledger/} and the seeded bugs of {@code claims/bugs/}.
 *
 * @param claims every claim
 * @param bugs every seeded bug
 */
public record Ledger(List<Claim> claims, List<SeededBug> bugs) {
  private static final String EACH_TREE = "$TREE";

  record Page(List<Claim> claims) {
    Page {
      required(claims, "claims");
    }
  }

  /** Reads the ledger. A page that says {@code $TREE} is read once for each tree. */
  public static Ledger read(Path home, List<String> trees) {
    List<Claim> claims = new ArrayList<>();
    for (Path file : TextFiles.under(home.resolve("claims/ledger"), ".yaml")) {
      String text = TextFiles.read(file);
      for (String tree : text.contains(EACH_TREE) ? trees : List.of("")) {
        claims.addAll(DataFiles.parse(file, text.replace(EACH_TREE, tree), Page.class).claims());
      }
    }
    List<Path> patches = TextFiles.under(home.resolve(SeededBug.FOLDER), ".patch");
    return new Ledger(List.copyOf(claims), patches.stream().map(SeededBug::read).toList());
  }
}
