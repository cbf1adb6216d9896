package org.moveright.proofs;

import org.moveright.claims.BadInputException;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;

/** Where an expression begins. */
record Place(String module, int line, int column) {
  static Place of(SemanticNode node) {
    Location at = node.getLocation();
    return new Place(at.source(), at.beginLine(), at.beginColumn());
  }

  BadInputException outsideTheFragment(String construct) {
    return new BadInputException(
        "%s: %s is outside the prover's fragment (line %d; docs/prover.md lists the fragment)."
            .formatted(this, construct, line));
  }

  @Override
  public String toString() {
    return module + ".tla:" + line;
  }
}
