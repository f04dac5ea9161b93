package org.muxplan.queueing.numerics;

import java.util.function.DoubleUnaryOperator;

/** Finds where a rising function passes zero. The function may be infinite away from its root. */
public final class RisingRoot {
  private static final double CONVERGED = 4e-16;
  private static final int MOST_STEPS = 400;

  private RisingRoot() {}

  /**
   * Returns the root to within rounding error, or the nearer bound if there is none between them.
   * It takes Illinois steps, and bisects where these are impossible or slow.
   */
  public static double between(DoubleUnaryOperator function, double least, double most) {
    double low = least;
    double high = most;
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(high);
    if (atLow >= 0 || atHigh <= 0) {
      return atLow >= 0 ? low : high;
    }
    int side = 0;
    for (int step = 1; step < MOST_STEPS && high - low > CONVERGED * Math.abs(high); step++) {
      double next = low + (high - low) * (atLow / (atLow - atHigh));
      if (!(next > low && next < high) || step % 4 == 0 && step > 8) {
        next = (low + high) / 2;
      }
      double value = function.applyAsDouble(next);
      if (value == 0) {
        return next;
      }
      if (value < 0) {
        low = next;
        atLow = value;
        atHigh /= side < 0 ? 2 : 1;
        side = -1;
      } else {
        high = next;
        atHigh = value;
        atLow /= side > 0 ? 2 : 1;
        side = 1;
      }
    }
    return low;
  }
}
