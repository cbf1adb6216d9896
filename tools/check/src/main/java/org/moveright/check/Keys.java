package org.moveright.check;

import java.util.Locale;

/** The type of a map's keys, or of a collection's elements. A scenario gives each as a number. */
public enum Keys {
  /** {@code Long}. */
  LONG(Long.class),
  /** {@code Integer}. */
  INT(Integer.class),
  /** {@code String}. */
  STRING(String.class);

  private static final int DIGITS = 7;
  private static final int BLOCKS = 13;

  private final Class<?> type;

  Keys(Class<?> type) {
    this.type = type;
  }

  /** Returns the class of its objects. */
  public Class<?> type() {
    return type;
  }

  /**
   * Returns the object that a number stands for. Small numbers keep their order, and numbers whose
   * hashes collide as {@code Long}s give objects whose hashes collide.
   */
  public Object of(long number) {
    long high = number >> Integer.SIZE;
    boolean collides = high > 0 && high < 1 << BLOCKS && (int) number != 0;
    return switch (this) {
      case LONG -> Long.valueOf(number);
      case INT ->
          Integer.valueOf(
              collides
                  ? (int) high << Short.SIZE | (int) number
                  : (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number)));
      case STRING -> collides && high == (int) number ? withOneHash(high) : padded(number);
    };
  }

  private static String padded(long number) {
    String digits = Long.toString(number);
    return number < 0 ? digits : "0".repeat(Math.max(0, DIGITS - digits.length())).concat(digits);
  }

  /** "Aa" and "BB" have the same hash. */
  private static String withOneHash(long bits) {
    StringBuilder text = new StringBuilder();
    for (int i = BLOCKS - 1; i >= 0; i--) {
      text.append((bits >> i & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  /** Returns it as {@code --keys} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
