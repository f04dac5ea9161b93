package org.muxplan.solver.manysources;

import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** A group of like sources, with time in the port's slots. */
final class SourceClass {
  private static final double BURSTS_IN_BEAT = 3;
  private static final double NEARLY_CONSTANT = 1e-9;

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
    process =
        group.source() instanceof Source.OnOff source
            ? new OnOffProcess(source, group.count())
            : null;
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

  /** Returns the slots after which the beat repeats, or the bursts that carry it are long over. */
  double beatPeriod() {
    double bursts =
        group.source() instanceof Source.OnOff source
            ? BURSTS_IN_BEAT * Math.max(1, source.on().mean()) / peak
            : Double.POSITIVE_INFINITY;
    return Math.abs(beat()) < 1e-9 ? 1 : Math.min(1 / Math.abs(beat()), bursts);
  }

  double mostRate() {
    return peak * group.count();
  }

  CountCumulants count(double tilt) {
    return counts.at(tilt);
  }

  /** Returns one source's window of the given slots; a tilt is per cell. */
  Window window(double tilt, double slots) {
    return window(tilt, 0, slots);
  }

  /** Returns the window at a slightly different tilt, computed in the same way. */
  Window window(double tilt, double offset, double slots) {
    double length = peak * slots;
    return process == null
        ? new Window((tilt + offset) * length, 1, 1)
        : process.window(tilt + offset, length, process.inversion(tilt, length));
  }

  /** Returns the share of a source's rate variance that is left in its mean over a window. */
  double varianceRemaining(double logSlots) {
    return process == null ? 1 : variance.remaining(logSlots + logPeak);
  }

  /** Returns the sources that are off now with a part-filled cell, and were on during a window. */
  double pausedMidCell(double slots) {
    if (!(group.source() instanceof Source.OnOff source) || source.on().wholeSlots()) {
      return 0;
    }
    return count(0).mean() * (1 - activity) * -Math.expm1(-slots * peak / source.off().mean());
  }

  /**
   * Returns the cells in a burst if sources are few and that is nearly constant, otherwise zero.
   */
  double constantBurst() {
    return process != null && process.sharpBursts()
        ? ((Source.OnOff) group.source()).on().mean()
        : 0;
  }

  /** Returns the slots after which the class sends the same again, or infinity if it never does. */
  double cycle() {
    return group.source() instanceof Source.OnOff source
            && source.on().scv() < NEARLY_CONSTANT
            && source.off().scv() < NEARLY_CONSTANT
        ? (source.on().mean() + source.off().mean()) / peak
        : Double.POSITIVE_INFINITY;
  }

  double shortestScale() {
    return process == null ? Double.POSITIVE_INFINITY : process.shortestScale() / peak;
  }

  double longestScale() {
    return process == null ? 0 : process.longestScale() / peak;
  }
}
