package org.muxplan.ui.common;

import org.eclipse.core.runtime.IProgressMonitor;
import org.muxplan.queueing.Progress;

/** Shows a computation's progress on a progress monitor, and lets the monitor cancel it. */
final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private int shown;

  MonitorProgress(String name, IProgressMonitor monitor) {
    this.monitor = monitor;
    monitor.beginTask(name, TICKS);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  @Override
  public synchronized void report(double done) {
    int ticks = (int) (Math.min(1, done) * TICKS);
    if (ticks > shown) {
      monitor.worked(ticks - shown);
      shown = ticks;
    }
  }
}
