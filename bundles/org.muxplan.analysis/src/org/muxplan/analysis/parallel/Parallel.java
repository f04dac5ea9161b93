package org.muxplan.analysis.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Progress;

/** Applies a function to many items on as many cores as the heap has room for. */
public final class Parallel {

  private Parallel() {}

  /**
   * Returns the results in the items' order, and reports the share that is done. The first failure
   * stops the rest and is thrown again here. The progress given to {@code work} only cancels.
   */
  public static <T, R> List<R> map(
      List<T> items, BiFunction<T, Progress, R> work, Progress progress) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Progress stop = () -> failure.get() != null || progress.isCancelled();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
              stop.checkCancelled();
              results.set(i, work.apply(items.get(i), stop));
              synchronized (done) {
                progress.report((double) done.incrementAndGet() / items.size());
              }
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    runOn(Math.min(items.size(), workers()), worker, failure);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    return results;
  }

  /** Returns a progress that stands for the stretch of another between two shares. */
  public static Progress part(Progress whole, double from, double to) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void report(double done) {
        whole.report(from + done * (to - from));
      }
    };
  }

  private static int workers() {
    Runtime runtime = Runtime.getRuntime();
    double roomFor = runtime.maxMemory() / Assessment.MOST_BYTES;
    return (int) Math.max(1, Math.min(runtime.availableProcessors(), roomFor));
  }

  private static void runOn(int workers, Runnable worker, AtomicReference<Throwable> failure) {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < workers; i++) {
      Thread helper = new Thread(worker, "MuxPlan solver " + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
      Thread.currentThread().interrupt();
    }
  }
}
