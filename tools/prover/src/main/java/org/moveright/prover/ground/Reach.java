package org.moveright.prover.ground;

/** Which terms are tried for a variable. Each includes those before it, and costs more. */
enum Reach {
  /** Those that stand, in the model, where the variable stands in its quantifier. */
  MATCHES(0),
  /** Also the integer constants, since no predicate lists the members of a range. */
  CONSTANTS(1),
  /** Also the bounds that it is compared with, and all terms of its sort. */
  EVERYTHING(4);

  final int surcharge;

  Reach(int surcharge) {
    this.surcharge = surcharge;
  }
}
