package org.muxplan.solver.semimarkov;

import org.apache.commons.math3.special.Gamma;
import org.muxplan.queueing.Period;

/**
 * The law of a length in whole slots, tabulated up to a horizon and built by additions alone.
 *
 * @param exactly at k, the probability of k slots
 * @param longer at k, the probability of more than k slots
 * @param beyond the mean number of slots past the horizon
 */
record SlotLaw(double[] exactly, double[] longer, double beyond) {
  /** A probability of e^−40 is lost in rounding. */
  private static final double E_FOLDINGS = 40;

  static SlotLaw of(Period period, int horizon) {
    double[] exactly = new double[horizon + 1];
    double[] longer = new double[horizon + 1];
    double beyond = 0;
    for (Period.Branch branch : period.branches()) {
      double mean = branch.period().mean();
      if (branch.period() instanceof Period.NegativeBinomial law && mean > 1) {
        beyond += addStages(law, branch.weight(), exactly, longer);
      } else if (mean <= horizon) {
        exactly[(int) mean] += branch.weight();
      } else {
        longer[horizon] += branch.weight();
        beyond += branch.weight() * (mean - horizon);
      }
    }
    sumDownwards(exactly, longer);
    return new SlotLaw(exactly, longer, beyond);
  }

  /** Returns the law of what is left at a random slot: P[period ≥ k] / mean. */
  SlotLaw residual(double mean) {
    double[] left = new double[exactly.length];
    double[] more = new double[exactly.length];
    for (int k = 1; k < left.length; k++) {
      left[k] = longer[k - 1] / mean;
    }
    more[more.length - 1] = beyond / mean;
    sumDownwards(left, more);
    return new SlotLaw(left, more, Double.NaN);
  }

  /** Returns the slots after which a period, or what is left of one, is as good as over. */
  static double reach(Period period) {
    double reach = 1;
    for (Period.Branch branch : period.branches()) {
      double own = branch.period().mean();
      if (branch.period() instanceof Period.NegativeBinomial law && own > 1) {
        double foldings = E_FOLDINGS + law.stages() + 9 * Math.sqrt(law.stages() - 1.0);
        own = 2 * own + foldings / Math.log1p(law.stages() / (own - 1));
      }
      reach = Math.max(reach, own);
    }
    return reach;
  }

  /** Adds a negative binomial branch, and returns its mean slots past the horizon. */
  private static double addStages(
      Period.NegativeBinomial law, double weight, double[] exactly, double[] longer) {
    int horizon = exactly.length - 1;
    int stages = law.stages();
    double perStage = (law.mean() - 1) / stages;
    double logTakes = -Math.log1p(1 / perStage);
    double logPasses = -Math.log1p(perStage);
    for (int extra = 0; extra < horizon; extra++) {
      double log = logWays(stages, extra) + extra * logTakes + stages * logPasses;
      exactly[extra + 1] += weight * Math.exp(log);
    }
    double beyond = 0;
    for (int passed = 0; passed < stages; passed++) {
      double log = logWays(horizon, passed) + horizon * logTakes + passed * logPasses;
      longer[horizon] += weight * Math.exp(log);
      beyond += weight * Math.exp(log) * (1 + (stages - passed) * perStage);
    }
    return beyond;
  }

  /** Returns the logarithm of the number of ways to put like things in boxes. */
  private static double logWays(int boxes, int things) {
    return boxes == 1 || things == 0
        ? 0
        : Gamma.logGamma((double) boxes + things)
            - Gamma.logGamma(boxes)
            - Gamma.logGamma(things + 1.0);
  }

  private static void sumDownwards(double[] exactly, double[] longer) {
    for (int k = exactly.length - 1; k > 0; k--) {
      longer[k - 1] = longer[k] + exactly[k];
    }
  }
}
