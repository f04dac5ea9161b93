package org.muxplan.solver.manysources;

/**
 * Nodes and weights that invert a Laplace transform F: f(t) ≈ Σ weight(k) Re F(node(k) / t) / t.
 * This is the Bromwich integral by the trapezoid rule, with Euler summation of its tail.
 */
final class Euler {
  static final int TERMS = 21;

  /** Half the decimal digits of a double go to rounding, and half to aliasing. */
  private static final double ABSCISSA = 9;

  private static final int AVERAGED = 11;
  private static final double[] WEIGHTS = weights();

  private Euler() {}

  static Complex node(int k, double time) {
    return new Complex(ABSCISSA / time, k * Math.PI / time);
  }

  static double weight(int k) {
    return WEIGHTS[k];
  }

  /** Scales the weights so that a constant comes back exactly. */
  private static double[] weights() {
    double[] weights = new double[TERMS];
    double binomial = Math.pow(2, -AVERAGED);
    double share = 0;
    double constant = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      int fromEnd = TERMS - 1 - k;
      share += binomial;
      binomial *= Math.max(0, AVERAGED - fromEnd) / (fromEnd + 1.0);
      weights[k] = (k % 2 == 0 ? share : -share) * (k == 0 ? 0.5 : 1);
      constant += weights[k] * node(k, 1).inverse().re();
    }
    for (int k = 0; k < TERMS; k++) {
      weights[k] /= constant;
    }
    return weights;
  }
}
