package org.moveright.history;

/**
 * A result that is no value, and yet may be right: a call returns nothing, throws what its contract
 * names, or waits.
 *
 * @param did how a story tells of it, as in "threw NoSuchElementException"
 * @param would the same after "would"
 */
public record Ending(String did, String would) {
  /** Of a void method. */
  public static final Ending NOTHING = new Ending("returned", "return");

  /** What a {@link Model} gives for a call that cannot return in this state. */
  public static final Ending WAITS = new Ending("never returned", "wait");

  /** Says whether it is that of a call which threw. */
  public boolean isThrown() {
    return did.startsWith("threw ");
  }

  /** Returns that of a call which threw. Two are equal if the exceptions' classes are. */
  public static Ending threw(Class<? extends Throwable> type) {
    return new Ending("threw " + type.getSimpleName(), "throw " + type.getSimpleName());
  }
}
