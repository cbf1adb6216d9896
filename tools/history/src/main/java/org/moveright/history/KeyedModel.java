package org.moveright.history;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link MapJudge} must know of the calls of a map or a set.
 *
 * @param <K> the keys, which are the first arguments of the calls on one key
 */
public interface KeyedModel<K> {
  /** What a call does to the keys, and so what it is held to in a race. */
  enum Reach {
    /** Linearizable with the other calls on its key. */
    READS_KEY,
    /** The same. */
    UPDATES_KEY,
    /** It finds an entry or a key as a query does, and removes that atomically. */
    TAKES_ONE,
    /** It updates each key atomically, and may miss one that another call updates meanwhile. */
    UPDATES_EACH,
    /** A weakly consistent query, whose result is entries or keys: a list, one, or none. */
    SHOWS_KEYS,
    /** A weakly consistent query, whose result lists the values. */
    SHOWS_VALUES,
    /** A weakly consistent query: whether there is an entry that its arguments describe. */
    FINDS,
    /** It counts what a weakly consistent scan might see. */
    COUNTS,
    /** It changes nothing, and its result is not judged. */
    UNJUDGED;

    /** Says whether it is a call on the key that is its first argument. */
    public boolean isOnOneKey() {
      return this == READS_KEY || this == UPDATES_KEY;
    }

    /** Says whether it may change the map. */
    public boolean updates() {
      return this == UPDATES_KEY || this == TAKES_ONE || this == UPDATES_EACH;
    }
  }

  /** Says what kind of call this is. */
  Reach reach(Invocation call);

  /** Makes a call on a plain map, which it changes, and returns its result. */
  @Nullable Object perform(Invocation call, NavigableMap<K, Object> map);

  /** Returns an argument or a result as a key, or null if it cannot be one. */
  @Nullable K asKey(@Nullable Object object);

  /**
   * Says whether what a query shows of a key must also fit the key's reads, and other queries. If
   * not, it need only fit the updates.
   */
  default boolean queriesAgree() {
    return true;
  }

  /** Says whether a scan goes in order. If not, it may meet a key that came back a second time. */
  default boolean isOrdered() {
    return true;
  }

  /** Says whether any key may vanish at any time, as from a cache that is full. */
  default boolean forgets() {
    return false;
  }

  /** Says how a key that is present starts, as in "with the value 1". */
  default String startsWith(Object value) {
    return "with the value " + Event.show(value);
  }
}
