package org.moveright.prover.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does a list of jobs on all cores. They begin in order. */
final class Workers<J> {
  /** Each has several of Z3's contexts, which take memory outside Java's heap. */
  private static final int MOST = 8;

  private final List<J> jobs;
  private final Consumer<J> beginning;
  private int next;

  /** One thread at a time tells {@code beginning} of the job that it takes. */
  Workers(List<J> jobs, Consumer<J> beginning) {
    this.jobs = jobs;
    this.beginning = beginning;
  }

  /** Returns when no job is running. After a job has failed, no other begins. */
  void run(Consumer<J> work) {
    int cores = Math.min(MOST, Runtime.getRuntime().availableProcessors());
    List<CompletableFuture<Void>> threads = new ArrayList<>();
    for (int i = 0; i < Math.min(cores, jobs.size()); i++) {
      threads.add(CompletableFuture.runAsync(() -> serve(work), DeepStack::start));
    }
    try {
      CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void serve(Consumer<J> work) {
    try {
      for (J job = take(); job != null; job = take()) {
        work.accept(job);
      }
    } finally {
      stop();
    }
  }

  private synchronized @Nullable J take() {
    if (next == jobs.size()) {
      return null;
    }
    beginning.accept(jobs.get(next));
    return jobs.get(next++);
  }

  private synchronized void stop() {
    next = jobs.size();
  }
}
