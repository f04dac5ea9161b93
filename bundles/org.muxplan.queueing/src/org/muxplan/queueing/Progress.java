package org.muxplan.queueing;

import java.util.concurrent.CancellationException;

/** Lets a long computation report how far it is and learn that it should stop. Thread-safe. */
@FunctionalInterface
public interface Progress {
  /** Never cancels and ignores reports. */
  Progress NONE = () -> false;

  /** Tells whether the caller no longer wants the result. */
  boolean isCancelled();

  /** Reports the share of the work that is done, from 0 to 1. */
  default void report(double done) {}

  /** Throws {@link CancellationException} if the caller no longer wants the result. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
