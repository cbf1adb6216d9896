import org.moveright.course.SmallMap;

/** A map in an array, in no order and with no gaps. Updates take the lock, and get does not. */
public class ArrayMap extends SmallMap {
  private record Entry(long key, String value) {}

  private final Entry[] entries = new Entry[16];
  private int size;

  @Override
  public String get(long key) {
    for (int i = 0; i < size; i++) {
      Entry entry = entries[i];
      if (entry != null && entry.key == key) {
        return entry.value;
      }
    }
    return null;
  }

  @Override
  public synchronized String put(long key, String value) {
    for (int i = 0; i < size; i++) {
      Entry old = entries[i];
      if (old.key == key) {
        entries[i] = new Entry(key, value);
        return old.value;
      }
    }
    entries[size] = new Entry(key, value);
    size++;
    return null;
  }

  @Override
  public synchronized String remove(long key) {
    for (int i = 0; i < size; i++) {
      Entry old = entries[i];
      if (old.key == key) {
        entries[i] = entries[size - 1];
        size--;
        entries[size] = null;
        return old.value;
      }
    }
    return null;
  }
}
