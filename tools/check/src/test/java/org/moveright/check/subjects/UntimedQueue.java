package org.moveright.check.subjects;

import java.util.AbstractQueue;
import java.util.Collection;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** A blocking queue that supports neither timeouts nor draining. */
public abstract class UntimedQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
  @Override
  public boolean offer(E item, long timeout, TimeUnit unit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public E poll(long timeout, TimeUnit unit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int drainTo(Collection<? super E> sink) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int drainTo(Collection<? super E> sink, int limit) {
    throw new UnsupportedOperationException();
  }
}
