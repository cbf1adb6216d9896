package org.moveright.jcstress.abtree;

import java.util.HashSet;
import java.util.Set;

/**
 * What one thread was told by its calls on one key. They are {@code putIfAbsent} and {@code remove}
 * in turn, and each insert offers a number of its own.
 */
final class Answers {
  static final int ABSENT = -1;

  private final int firstOffer;
  private final int[] given;

  Answers(int firstOffer, int... given) {
    this.firstOffer = firstOffer;
    this.given = given;
  }

  static boolean inserts(int call) {
    return call % 2 == 0;
  }

  int offer(int call) {
    return firstOffer + call;
  }

  void set(int call, int answer) {
    given[call] = answer;
  }

  /** Says whether an atomic map that starts and ends empty can interleave both threads' calls. */
  static boolean agree(Answers first, Answers second) {
    return new Search(first, second, new HashSet<>()).from(new Point(0, 0, ABSENT));
  }

  /** Returns the key's value after a call that found this one. */
  private int after(int call, int value) {
    return !inserts(call) ? ABSENT : value == ABSENT ? offer(call) : value;
  }

  private boolean fits(int call, int value) {
    return call < given.length && given[call] == value;
  }

  /** So many calls of each thread have been placed, and have left this value. */
  private record Point(int first, int second, int value) {}

  private record Search(Answers first, Answers second, Set<Point> deadEnds) {
    boolean from(Point at) {
      int i = at.first();
      int j = at.second();
      int value = at.value();
      if (i == first.given.length && j == second.given.length) {
        return value == ABSENT;
      }
      if (deadEnds.contains(at)) {
        return false;
      }
      if ((first.fits(i, value) && from(new Point(i + 1, j, first.after(i, value))))
          || (second.fits(j, value) && from(new Point(i, j + 1, second.after(j, value))))) {
        return true;
      }
      deadEnds.add(at);
      return false;
    }
  }
}
