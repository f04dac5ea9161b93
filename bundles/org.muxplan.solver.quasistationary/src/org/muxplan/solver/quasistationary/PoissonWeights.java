package org.muxplan.solver.quasistationary;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** Probabilities of a Poisson stream of one cell per slot, from tables of logarithms. */
final class PoissonWeights {
  private final double[] logs;
  private final double[] logFactorials;

  PoissonWeights(int mostSlots) {
    logs = new double[mostSlots + 1];
    Arrays.setAll(logs, Math::log);
    logFactorials = new double[2 * mostSlots + 2];
    Arrays.setAll(logFactorials, n -> Gamma.logGamma(n + 1.0));
  }

  /** Returns the probability of so many cells in so many slots. */
  double of(long cells, int slots) {
    return Math.exp(log(cells, slots));
  }

  double log(long cells, int slots) {
    if (cells <= 0) {
      return cells == 0 ? -slots : Double.NEGATIVE_INFINITY;
    }
    double logFactorial =
        cells < logFactorials.length ? logFactorials[(int) cells] : Gamma.logGamma(cells + 1.0);
    return cells * logs[slots] - slots - logFactorial;
  }
}
