package org.moveright.prover.ground;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term or a formula. Those of one {@link NodeTable} are equal only if they are one object. */
final class Node {
  enum Kind {
    TRUE,
    FALSE,
    NUMBER,
    VARIABLE,
    FORALL,
    /** The same as its first argument. The others are terms without which it is of no use. */
    TRIGGERED,
    AND,
    OR,
    NOT,
    ITE,
    EQUAL,
    AT_MOST,
    PLUS,
    MINUS,
    TIMES,
    /** A constructor of the datatype. */
    MAKE,
    /** One of its accessors. */
    PART,
    /** One of its testers. */
    IS,
    /** A constant, or a function whose meaning is left to Z3. */
    OTHER
  }

  /**
   * What a node applies to its arguments.
   *
   * @param handle Z3's function; for a number its numeral; for a quantifier its variable's sort
   * @param sort Z3's sort of the result
   * @param number a number's value, or how many quantifiers lie between a variable and its own
   */
  record Head(Kind kind, long handle, long sort, BigInteger number) {}

  final Head head;
  final Kind kind;
  final List<Node> arguments;

  /** Its place in its table. */
  final int serial;

  /** How many quantifiers it needs around it to have no free variable. */
  final int open;

  /** Whether there is a quantifier in it. */
  final boolean quantifies;

  Node(Head head, List<Node> arguments, int serial) {
    this.head = head;
    this.arguments = arguments;
    this.serial = serial;
    kind = head.kind();
    int most = kind == Kind.VARIABLE ? head.number().intValue() + 1 : 0;
    boolean inner = kind == Kind.FORALL;
    for (Node argument : arguments) {
      inner |= argument.quantifies;
      most = Math.max(most, argument.open - (kind == Kind.FORALL ? 1 : 0));
    }
    open = most;
    quantifies = inner;
  }

  Node argument(int index) {
    return arguments.get(index);
  }

  List<Node> triggers() {
    return arguments.subList(1, arguments.size());
  }

  boolean isClosed() {
    return open == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && node.serial == serial;
  }

  @Override
  public int hashCode() {
    // The hash of a list is linear in those of its members, and serial numbers are close together.
    return Integer.reverse(serial * 0x9E3779B1) * 0x85EBCA6B;
  }
}
