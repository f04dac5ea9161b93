package org.muxplan.solver.manysources;

import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** A group of like sources, with time in the port's slots. */
final class SourceClass {
  private final SourceGroup group;
  private final double peak;
  private final double logPeak;
  private final double activity;
  private final CountCumulants.Law counts;
  private final OnOffProcess process;
  private final VarianceCurve variance;

  SourceClass(SourceGroup group, double slotRate) {
    this.group = group;
    peak = group.source().peakRate() / slotRate;
    logPeak = Math.log(peak);
    activity = group.source().activity();
    counts = CountCumulants.of(group);
    process = group.source() instanceof Source.OnOff source ? new OnOffProcess(source) : null;
    variance = process == null ? null : new VarianceCurve(process);
  }

  SourceGroup group() {
    return group;
  }

  /** Returns one source's cells per slot while it is on. */
  double peak() {
    return peak;
  }

  double activity() {
    return activity;
  }

  /** Returns the least rate that the class can have. */
  double leastRate() {
    return process == null && group.offeredErlangs().isEmpty() ? mostRate() : 0;
  }

  double meanRate() {
    return count(0).mean() * activity * peak;
  }

  double rateVariance() {
    CountCumulants count = count(0);
    return peak * peak * activity * (count.mean() * (1 - activity) + count.variance() * activity);
  }

  /**
   * Returns the extra cells per slot beyond the nearest whole number, from −½ to ½. At the ends of
   * slots, a source differs from a fluid by a periodic stream of this rate.
   */
  double beat() {
    return peak - Math.rint(peak);
  }

  double mostRate() {
    return peak * group.count();
  }

  CountCumulants count(double tilt) {
    return counts.at(tilt);
  }

  /** Returns one source's window of the given slots; a tilt is per cell. */
  Window window(double tilt, double slots) {
    return process == null
        ? new Window(tilt * peak * slots, 1, 1)
        : process.window(tilt, peak * slots);
  }

  /** Returns the share of a source's rate variance that is left in its mean over a window. */
  double varianceRemaining(double logSlots) {
    return process == null ? 1 : variance.remaining(logSlots + logPeak);
  }

  double shortestScale() {
    return process == null ? Double.POSITIVE_INFINITY : process.shortestScale() / peak;
  }

  double longestScale() {
    return process == null ? 0 : process.longestScale() / peak;
  }
}
