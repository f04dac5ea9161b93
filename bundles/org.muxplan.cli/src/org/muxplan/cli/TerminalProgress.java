package org.muxplan.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.muxplan.queueing.Progress;

/** Shows on standard error how far a computation is, once it has run for a while. */
final class TerminalProgress implements Progress, AutoCloseable {

  private final PrintWriter err;
  private final String task;

  /** A terminal's line is written over; a log gets a new line now and then. */
  private final boolean overwrites = System.console() != null;

  private long due = System.nanoTime() + TimeUnit.SECONDS.toNanos(overwrites ? 1 : 10);
  private int shownLength;

  TerminalProgress(PrintWriter err, String task) {
    this.err = err;
    this.task = task;
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public synchronized void report(double done) {
    if (System.nanoTime() - due < 0) {
      return;
    }
    due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(overwrites ? 200 : 10_000);
    String line = task + ": " + (int) (100 * done) + "%";
    shownLength = line.length();
    err.print(overwrites ? "\r" + line : line + System.lineSeparator());
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (overwrites && shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
    }
  }
}
