/** The same map, mended: get takes the lock too. */
public class LockedArrayMap extends ArrayMap {
  @Override
  public synchronized String get(long key) {
    return super.get(key);
  }
}
