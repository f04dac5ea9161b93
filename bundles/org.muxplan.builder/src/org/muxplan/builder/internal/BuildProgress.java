package org.muxplan.builder.internal;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.muxplan.queueing.Progress;

/**
 * Shows an analysis on a progress monitor, and stops it when that is cancelled or it must yield.
 */
final class BuildProgress implements Progress {
  private static final int TICKS = 1000;

  private final SubMonitor monitor;
  private final BooleanSupplier mustYield;
  private int shown;

  BuildProgress(IProgressMonitor monitor, BooleanSupplier mustYield) {
    this.monitor = SubMonitor.convert(monitor, TICKS);
    this.mustYield = mustYield;
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled() || mustYield.getAsBoolean();
  }

  @Override
  public synchronized void report(double done) {
    int ticks = (int) (done * TICKS);
    if (ticks > shown) {
      monitor.worked(ticks - shown);
      shown = ticks;
    }
  }
}
