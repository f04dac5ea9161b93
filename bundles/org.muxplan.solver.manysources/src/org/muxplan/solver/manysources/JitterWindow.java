package org.muxplan.solver.manysources;

import java.util.List;

/**
 * The cells that periodic sources at random phases send in a window, beyond their fluid amount.
 *
 * <p>Within its period a source adds a cell or not. In longer windows the excess is taken as
 * averaged over the window's length, which is triangular on (−1, 1).
 */
final class JitterWindow {
  private static final double RAMP = 5;
  private static final int MOST_STEPS = 60;
  private static final double GREATEST_TILT = 60;

  private final List<SourceClass> classes;
  private final double[] active;
  private final double slots;
  private final int direction;
  private double tilt;
  private double logMoment;
  private double mean;
  private double variance;
  private double freshVariance;
  private double slack;
  private double reach;

  /** With a direction of −1, the excess is that of missing cells. */
  JitterWindow(List<SourceClass> classes, double[] active, double slots, int direction) {
    this.direction = direction;
    this.classes = classes;
    this.active = active;
    this.slots = slots;
    tiltTo(0);
  }

  private void tiltTo(double newTilt) {
    tilt = newTilt;
    logMoment = 0;
    mean = 0;
    variance = 0;
    freshVariance = 0;
    slack = 0;
    reach = 0;
    double averaged = 0;
    double growth = Math.exp(tilt);
    for (int k = 0; k < active.length; k++) {
      double beat = direction * classes.get(k).beat();
      double chance = Math.abs(beat) * slots;
      if (chance < 1) {
        addFresh(active[k], beat, chance, beat < 0 ? 1 / growth : growth);
      } else {
        averaged += active[k] * Math.min(1, RAMP * (chance - 1));
      }
    }
    variance = freshVariance;
    if (averaged > 0) {
      addAveraged(averaged);
    }
  }

  private void addFresh(double sources, double beat, double chance, double growth) {
    double moment = 1 + chance * (growth - 1);
    double tilted = chance * growth / moment;
    logMoment += sources * (Math.log1p(chance * (growth - 1)) - tilt * beat * slots);
    mean += sources * Math.signum(beat) * (tilted - chance);
    freshVariance += sources * tilted * (1 - tilted);
    slack += sources * beat * (1 - 1 / moment);
    reach += sources * (beat > 0 ? 1 - chance : chance);
  }

  private void addAveraged(double sources) {
    double half = tilt / 2;
    boolean small = half < 1e-3;
    double sinh = Math.sinh(half);
    logMoment += sources * (small ? half * half / 3 : 2 * Math.log(sinh / half));
    mean += sources * (small ? half / 3 : 1 / Math.tanh(half) - 1 / half);
    variance += sources * (small ? 1.0 / 6 : (1 / (half * half) - 1 / (sinh * sinh)) / 2);
    reach += sources;
  }

  /**
   * Tilts the window towards an excess, and returns the logarithm of its probability. A count of
   * sources that is not whole reaches the cell beyond its most with a falling chance.
   */
  double logProbability(double excess, double guess) {
    double beyond = excess - reach;
    if (beyond >= 1 || reach < 1e-9) {
      return LogCurve.ZERO;
    }
    double aim = Math.min(excess, reach - Math.min(0.15, reach / 2));
    double low = 0;
    double high = GREATEST_TILT;
    tiltTo(guess);
    for (int step = 0;
        step < MOST_STEPS && Math.abs(aim - mean) > 1e-4 * Math.sqrt(variance);
        step++) {
      low = mean < aim ? tilt : low;
      high = mean < aim ? high : tilt;
      double next = tilt + Math.max(-2, Math.min(2, (aim - mean) / variance));
      tiltTo(next > low && next < high ? next : (low + high) / 2);
    }
    double spread = Math.max(1, 2 * Math.PI * variance);
    return logMoment - tilt * excess - Math.log(spread) / 2 + Math.log1p(-Math.max(0, beyond));
  }

  double tilt() {
    return tilt;
  }

  double exponent(double excess) {
    return tilt * excess - logMoment;
  }

  double variance() {
    return variance;
  }

  /** Returns by how much the rate outside the window is lower for the cells that fell inside. */
  double slack() {
    return slack;
  }

  /** Returns the share of the variance that does not merely repeat a shorter window's. */
  double fresh() {
    return slots == 1 || variance == 0 ? 1 : freshVariance / variance;
  }
}
