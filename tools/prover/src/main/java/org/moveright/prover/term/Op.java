package org.moveright.prover.term;

/**
 * The operators that remain after lowering. One that binds a symbol does so in its last operand.
 */
public enum Op {
  SYMBOL,
  /** A use of a definition: its arguments, which are kept only to be shown, and then its body. */
  NAMED,
  /** An operator that is declared as a CONSTANT, applied to its operands. */
  DECLARED,
  /**
   * The value of a CASE in which no arm applies. With a word, it is some value that depends on the
   * operands.
   */
  UNSPECIFIED,
  NUMBER,
  STRING,
  /** One of TLC's model values, by its name. It differs from every other value. */
  MODEL_VALUE,

  AND,
  OR,
  NOT,
  IFF,
  IF,
  EQUAL,
  EXISTS,
  FORALL,
  CHOOSE,
  /** True, wherever it stands. That its condition holds there is an obligation of its own. */
  ASSERT,

  PLUS,
  MINUS,
  TIMES,
  DIV,
  MOD,
  LESS,
  AT_MOST,

  IN,
  IS_FINITE,
  CARDINALITY,
  /** The sum of the numbers that the body gives, one for each member of the first operand. */
  SUM,
  LISTED,
  RANGE,
  NATURALS,
  INTEGERS,
  STRINGS,
  EVERYTHING,
  UNION,
  FILTER,
  /** The union of the sets that the body gives, one for each member of the first operand. */
  UNION_OVER,
  POWERSET,
  FUNCTIONS,
  /** A set of records, or a product: a tuple is a record with the fields 1, 2 and so on. */
  RECORDS,
  SEQUENCES,

  RECORD,
  FUNCTION,
  APPLY,
  DOMAIN,
  LENGTH,
  /** A function, a key, and the new value, in which the bound symbol is {@code @}. */
  EXCEPT
}
