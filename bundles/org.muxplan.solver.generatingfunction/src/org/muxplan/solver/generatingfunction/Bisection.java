package org.muxplan.solver.generatingfunction;

import java.util.function.DoublePredicate;

/** Finds a root to the last bit from signs alone, so that a function may be infinite past it. */
final class Bisection {
  private Bisection() {}

  /** Returns the least number from 0 to {@code high} that passes a monotone test. */
  static double least(double high, DoublePredicate passes) {
    long below = 0;
    long above = Double.doubleToLongBits(high);
    while (above - below > 1) {
      long middle = (below + above) >>> 1;
      if (passes.test(Double.longBitsToDouble(middle))) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return Double.longBitsToDouble(above);
  }
}
