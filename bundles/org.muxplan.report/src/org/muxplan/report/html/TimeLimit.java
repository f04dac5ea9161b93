package org.muxplan.report.html;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.muxplan.queueing.Progress;

/**
 * The time allowed for a part of a report that it can do without. A method that takes seconds for
 * one solution would take many minutes for a port's curves.
 */
final class TimeLimit {
  private final Progress caller;
  private final long end;

  TimeLimit(Duration allowed, Progress caller) {
    this.caller = caller;
    end = System.nanoTime() + allowed.toNanos();
  }

  /**
   * Returns the work's result, or nothing if time ran out. The caller's cancelling still throws.
   */
  <T> Optional<T> attempt(Function<Progress, T> work) {
    try {
      return Optional.of(work.apply(() -> caller.isCancelled() || System.nanoTime() - end >= 0));
    } catch (CancellationException e) {
      caller.checkCancelled();
      return Optional.empty();
    }
  }
}
