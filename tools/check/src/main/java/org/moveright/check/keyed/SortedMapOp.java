package org.moveright.check.keyed;

import static org.moveright.check.contract.Seen.fixed;
import static org.moveright.check.contract.Seen.watched;
import static org.moveright.history.KeyedModel.Reach.SHOWS_KEYS;
import static org.moveright.history.KeyedModel.Reach.TAKES_ONE;
import static org.moveright.history.KeyedModel.Reach.UPDATES_EACH;

import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Form;
import org.moveright.check.contract.Seen;
import org.moveright.history.Ending;
import org.moveright.history.KeyedModel.Reach;

/** The operations that a {@code NavigableMap} adds. K comes before L in the map's order. */
enum SortedMapOp implements KeyedOp {
  POLL_FIRST("pollFirstEntry()", TAKES_ONE),
  POLL_LAST("pollLastEntry()", TAKES_ONE),
  FIRST_KEY("firstKey()", SHOWS_KEYS),
  LAST_KEY("lastKey()", SHOWS_KEYS),
  FIRST_ENTRY("firstEntry()", SHOWS_KEYS),
  LAST_ENTRY("lastEntry()", SHOWS_KEYS),
  CEILING_KEY("ceilingKey(K)", SHOWS_KEYS),
  CEILING_ENTRY("ceilingEntry(K)", SHOWS_KEYS),
  FLOOR_KEY("floorKey(K)", SHOWS_KEYS),
  FLOOR_ENTRY("floorEntry(K)", SHOWS_KEYS),
  HIGHER_KEY("higherKey(K)", SHOWS_KEYS),
  HIGHER_ENTRY("higherEntry(K)", SHOWS_KEYS),
  LOWER_KEY("lowerKey(K)", SHOWS_KEYS),
  LOWER_ENTRY("lowerEntry(K)", SHOWS_KEYS),
  DESCENDING("descendingMap().entrySet().iterator()", SHOWS_KEYS),
  DESCENDING_KEYS("descendingKeySet().iterator()", SHOWS_KEYS),
  NAVIGABLE_KEYS("navigableKeySet().iterator()", SHOWS_KEYS),
  RANGE("subMap(K, L).entrySet().iterator()", SHOWS_KEYS),
  INNER_RANGE("subMap(K, false, L, true).entrySet().iterator()", SHOWS_KEYS),
  HEAD("headMap(K).keySet().iterator()", SHOWS_KEYS),
  TAIL("tailMap(K).keySet().iterator()", SHOWS_KEYS),
  LAST_OF_HEAD("headMap(K, true).lastEntry()", SHOWS_KEYS),
  POLL_TAIL("tailMap(K, true).pollFirstEntry()", TAKES_ONE),
  CLEAR_RANGE("subMap(K, L).clear()", UPDATES_EACH);

  @SuppressWarnings("ImmutableEnumChecker") // It never changes.
  private final Form form;

  private final Reach reach;

  SortedMapOp(String form, Reach reach) {
    this.form = Form.of(form);
    this.reach = reach;
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public Reach reach() {
    return reach;
  }

  @Override
  public Class<?> owner() {
    return NavigableMap.class;
  }

  @Override
  public @Nullable Object performOnModel(NavigableMap<Object, Object> model, BoundCall call) {
    return perform(model, call);
  }

  @Override
  @SuppressWarnings("unchecked") // A key or a value of another type than was given shows.
  public @Nullable Object perform(Object target, BoundCall call) {
    NavigableMap<Object, Object> map = (NavigableMap<Object, Object>) target;
    Object key = form.holes.isEmpty() ? this : call.argument(0);
    return switch (this) {
      case POLL_FIRST -> fixed(map.pollFirstEntry());
      case POLL_LAST -> fixed(map.pollLastEntry());
      case FIRST_KEY -> KeyedOp.orNone(map::firstKey);
      case LAST_KEY -> KeyedOp.orNone(map::lastKey);
      case FIRST_ENTRY -> fixed(map.firstEntry());
      case LAST_ENTRY -> fixed(map.lastEntry());
      case CEILING_KEY -> map.ceilingKey(key);
      case CEILING_ENTRY -> fixed(map.ceilingEntry(key));
      case FLOOR_KEY -> map.floorKey(key);
      case FLOOR_ENTRY -> fixed(map.floorEntry(key));
      case HIGHER_KEY -> map.higherKey(key);
      case HIGHER_ENTRY -> fixed(map.higherEntry(key));
      case LOWER_KEY -> map.lowerKey(key);
      case LOWER_ENTRY -> fixed(map.lowerEntry(key));
      case DESCENDING -> entries(map.descendingMap());
      case DESCENDING_KEYS -> Seen.byIteratorOf(map.descendingKeySet());
      case NAVIGABLE_KEYS -> Seen.byIteratorOf(map.navigableKeySet());
      case RANGE -> entries(map.subMap(key, call.argument(1)));
      case INNER_RANGE -> entries(map.subMap(key, false, call.argument(1), true));
      case HEAD -> Seen.byIteratorOf(watched(map.headMap(key)).keySet());
      case TAIL -> Seen.byIteratorOf(watched(map.tailMap(key)).keySet());
      case LAST_OF_HEAD -> fixed(watched(map.headMap(key, true)).lastEntry());
      case POLL_TAIL -> fixed(watched(map.tailMap(key, true)).pollFirstEntry());
      case CLEAR_RANGE -> {
        watched(map.subMap(key, call.argument(1))).clear();
        yield Ending.NOTHING;
      }
    };
  }

  private static Seen entries(Map<Object, Object> view) {
    return Seen.byIteratorOf(watched(view).entrySet());
  }
}
