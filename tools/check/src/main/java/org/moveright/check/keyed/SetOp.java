package org.moveright.check.keyed;

import static org.moveright.check.contract.Seen.watched;
import static org.moveright.history.KeyedModel.Reach.COUNTS;
import static org.moveright.history.KeyedModel.Reach.READS_KEY;
import static org.moveright.history.KeyedModel.Reach.SHOWS_KEYS;
import static org.moveright.history.KeyedModel.Reach.TAKES_ONE;
import static org.moveright.history.KeyedModel.Reach.UNJUDGED;
import static org.moveright.history.KeyedModel.Reach.UPDATES_EACH;
import static org.moveright.history.KeyedModel.Reach.UPDATES_KEY;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveright.check.contract.BoundCall;
import org.moveright.check.contract.Form;
import org.moveright.check.contract.Seen;
import org.moveright.history.Ending;
import org.moveright.history.KeyedModel.Reach;

/** The operations of a {@code Set}, and from {@link #POLL_FIRST} on of a {@code NavigableSet}. */
enum SetOp implements KeyedOp {
  CONTAINS("contains(K)", READS_KEY),
  ADD("add(K)", UPDATES_KEY),
  REMOVE("remove(K)", UPDATES_KEY),
  SIZE("size()", COUNTS),
  IS_EMPTY("isEmpty()", UNJUDGED),
  ITERATOR("iterator()", SHOWS_KEYS),
  CLEAR("clear()", UPDATES_EACH),
  ADD_ALL("addAll(List.of(K, L))", UPDATES_EACH),
  REMOVE_ALL("removeAll(List.of(K, L))", UPDATES_EACH),
  RETAIN_ALL("retainAll(List.of(K, L))", UPDATES_EACH),
  CONTAINS_ALL("containsAll(List.of(K, L))", UNJUDGED),
  REMOVE_IF("removeIf(k -> k == K)", UPDATES_EACH),
  REMOVE_AT("iterator().remove() at K", UPDATES_EACH),
  STREAM("stream()", SHOWS_KEYS),
  TO_ARRAY("toArray()", SHOWS_KEYS),
  FOR_EACH("forEach(...)", SHOWS_KEYS),
  POLL_FIRST("pollFirst()", TAKES_ONE),
  POLL_LAST("pollLast()", TAKES_ONE),
  FIRST("first()", SHOWS_KEYS),
  LAST("last()", SHOWS_KEYS),
  CEILING("ceiling(K)", SHOWS_KEYS),
  FLOOR("floor(K)", SHOWS_KEYS),
  HIGHER("higher(K)", SHOWS_KEYS),
  LOWER("lower(K)", SHOWS_KEYS),
  DESCENDING("descendingIterator()", SHOWS_KEYS),
  DESCENDING_SET("descendingSet().iterator()", SHOWS_KEYS),
  RANGE("subSet(K, L).iterator()", SHOWS_KEYS),
  INNER_RANGE("subSet(K, false, L, true).iterator()", SHOWS_KEYS),
  HEAD("headSet(K).iterator()", SHOWS_KEYS),
  TAIL("tailSet(K).iterator()", SHOWS_KEYS),
  POLL_HEAD("headSet(K, true).pollLast()", TAKES_ONE),
  POLL_TAIL("tailSet(K, true).pollFirst()", TAKES_ONE),
  CLEAR_RANGE("subSet(K, L).clear()", UPDATES_EACH);

  @SuppressWarnings("ImmutableEnumChecker") // It never changes.
  private final Form form;

  private final Reach reach;

  SetOp(String form, Reach reach) {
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
    return compareTo(POLL_FIRST) < 0 ? Set.class : NavigableSet.class;
  }

  @Override
  public @Nullable Object performOnModel(NavigableMap<Object, Object> model, BoundCall call) {
    if (this != ADD && this != ADD_ALL) {
      return perform(model.navigableKeySet(), call);
    }
    int size = model.size();
    call.arguments().forEach(key -> model.put(key, true));
    return model.size() > size;
  }

  @Override
  @SuppressWarnings("unchecked") // An element of another type than was given shows.
  public @Nullable Object perform(Object target, BoundCall call) {
    Set<Object> set = (Set<Object>) target;
    Object key = form.holes.isEmpty() ? this : call.argument(0);
    return switch (this) {
      case CONTAINS -> set.contains(key);
      case ADD -> set.add(key);
      case REMOVE -> set.remove(key);
      case SIZE -> (Object) (long) set.size();
      case IS_EMPTY -> set.isEmpty();
      case ITERATOR -> Seen.byIteratorOf(set);
      case CLEAR -> cleared(set);
      case ADD_ALL -> set.addAll(call.arguments());
      case REMOVE_ALL -> set.removeAll(call.arguments());
      case RETAIN_ALL -> set.retainAll(call.arguments());
      case CONTAINS_ALL -> set.containsAll(call.arguments());
      case REMOVE_IF -> set.removeIf(key::equals);
      case REMOVE_AT -> Seen.removeAt(set, key);
      case STREAM -> Seen.byStreamOf(set);
      case TO_ARRAY -> Seen.byArrayOf(set);
      case FOR_EACH -> Seen.byForEachOf(set);
      default -> navigate((NavigableSet<Object>) set, key, call);
    };
  }

  private @Nullable Object navigate(NavigableSet<Object> set, Object key, BoundCall call) {
    return switch (this) {
      case POLL_FIRST -> set.pollFirst();
      case POLL_LAST -> set.pollLast();
      case FIRST -> KeyedOp.orNone(set::first);
      case LAST -> KeyedOp.orNone(set::last);
      case CEILING -> set.ceiling(key);
      case FLOOR -> set.floor(key);
      case HIGHER -> set.higher(key);
      case LOWER -> set.lower(key);
      case DESCENDING -> Seen.by(set.descendingIterator());
      case DESCENDING_SET -> Seen.byIteratorOf(set.descendingSet());
      case RANGE -> Seen.byIteratorOf(set.subSet(key, call.argument(1)));
      case INNER_RANGE -> Seen.byIteratorOf(set.subSet(key, false, call.argument(1), true));
      case HEAD -> Seen.byIteratorOf(set.headSet(key));
      case TAIL -> Seen.byIteratorOf(set.tailSet(key));
      case POLL_HEAD -> watched(set.headSet(key, true)).pollLast();
      case POLL_TAIL -> watched(set.tailSet(key, true)).pollFirst();
      case CLEAR_RANGE -> cleared(watched(set.subSet(key, call.argument(1))));
      default -> throw new IllegalStateException(name());
    };
  }

  private static Object cleared(Set<Object> set) {
    set.clear();
    return Ending.NOTHING;
  }
}
