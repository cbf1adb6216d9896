package org.moveright.interleave.steered;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run as it goes, and chooses each next thread. The turn can pass only where a thread
 * waits or ends, or where the guide {@linkplain SteeredRunner#offerTurn offers} it. Threads are
 * numbered from 0, and each method is called on the thread that has the turn.
 */
public interface Guide {
  /** In place of a thread's number. */
  int NOBODY = Turns.NOBODY;

  /** A class of the subject's, whose static methods do nothing but call {@link #marks}. */
  String MARKS = "moveright.Marks";

  /** Why a thread does not go on. */
  enum Wait {
    /** It spins, or yields. */
    SPINS,
    /** It waits for a time, which is over as soon as it has the turn again. */
    TIMED,
    /** It cannot run until another thread wakes it, or leaves a monitor. */
    SLEEPS,
    /** It has run for seconds on end. The run is over. */
    ENDLESS
  }

  /** Picks one of the threads that can run, if there are any, or {@link #NOBODY} to end the run. */
  int next(List<Integer> ready);

  /** Picks the thread that {@code notify} wakes, of several in the order in which they came. */
  int wakes(List<Integer> waiters);

  /** The code that the workload gave begins a call. */
  void calls(int thread);

  /** The thread calls a method of {@link #MARKS}. */
  void marks(int thread, String method, @Nullable Object[] arguments);

  /** The thread is about to make an access. */
  void accesses(int thread, SharedAccess access);

  /** The thread is about to ask for a monitor, or for one of the JDK's locks. */
  void wants(int thread, Object lock);

  /** The thread is about to park, or else to unpark another at the site of this access. */
  void parks(int thread, @Nullable SharedAccess unpark);

  /**
   * The thread has taken a monitor or one of the JDK's locks, which is the access's object. The
   * access is a read if other threads need not wait for it: they can share the lock, or only try
   * it.
   */
  void locked(int thread, SharedAccess lock);

  /** The thread gives up a monitor or one of the JDK's locks. */
  void unlocks(int thread, Object lock);

  /** The thread begins {@code Object.wait} or {@code Condition.await}. */
  void awaits(int thread);

  /** That wait is over, and the thread has its lock again. */
  void awoke(int thread);

  /** The thread is about to give up its turn, at this line. */
  void waits(int thread, Wait how, String line);

  /** The thread has drawn a number that depends on the run's seed. */
  void draws();
}
