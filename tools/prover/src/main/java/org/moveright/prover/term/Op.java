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
  /** The value of a CASE in which no arm applies. */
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

  PLUS,
  MINUS,
  TIMES,
  DIV,
  MOD,
  LESS,
  AT_MOST,

  IN,
  IS_FINITE,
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

  RECORD,
  FUNCTION,
  APPLY,
  DOMAIN,
  /** A function, a key, and the new value, in which the bound symbol is {@code @}. */
  EXCEPT
}
