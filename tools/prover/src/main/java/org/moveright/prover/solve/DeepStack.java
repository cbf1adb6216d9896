package org.moveright.prover.solve;

/** Threads for the translation, which recurses as deep as the spec nests. */
public final class DeepStack {
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  /** Runs a task on a new thread. */
  public static void start(Runnable task) {
    new Thread(null, task, "prover", BYTES).start();
  }
}
