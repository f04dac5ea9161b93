package org.muxplan.solver.simulation;

import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Solution;

/** The loss ratio over independent runs, with its 95% confidence interval. */
final class LossTally {
  /** Below this many runs with loss, their spread says too little. */
  private static final int ENOUGH_LOSSY_RUNS = 10;

  /** No event seen puts the expected number below this, with 95% confidence. */
  private static final double UNSEEN_EVENTS = 3;

  private static final double WIDE = 0.3;

  private long runs;
  private long lossyRuns;
  private double lost;
  private double offered;
  private double lostSquared;
  private double offeredSquared;
  private double product;

  void addRun(double runLost, double runOffered) {
    runs++;
    lossyRuns += runLost > 0 ? 1 : 0;
    lost += runLost;
    offered += runOffered;
    lostSquared += runLost * runLost;
    offeredSquared += runOffered * runOffered;
    product += runLost * runOffered;
  }

  void add(LossTally other) {
    runs += other.runs;
    lossyRuns += other.lossyRuns;
    lost += other.lost;
    offered += other.offered;
    lostSquared += other.lostSquared;
    offeredSquared += other.offeredSquared;
    product += other.product;
  }

  double offered() {
    return offered;
  }

  double ratio() {
    return lost > 0 ? lost / offered : 0;
  }

  /** Tells whether the interval's half-width is at most the given share of the estimate. */
  boolean within(double precision) {
    return lossyRuns >= 2 * ENOUGH_LOSSY_RUNS && halfWidth() <= precision * ratio();
  }

  /** Returns the interval's upper end, allowing for overflows of that many cells not yet seen. */
  double upperEnd(double lossCluster) {
    double unseen = lossyRuns < ENOUGH_LOSSY_RUNS ? UNSEEN_EVENTS * lossCluster / offered : 0;
    return Math.min(1, ratio() + halfWidth() + unseen);
  }

  private double halfWidth() {
    if (lost == 0) {
      return 0;
    }
    double ratio = ratio();
    double residual = lostSquared - 2 * ratio * product + ratio * ratio * offeredSquared;
    double degrees = Math.max(2, lossyRuns - 1);
    double quantile = new TDistribution(null, degrees).inverseCumulativeProbability(0.975);
    return quantile * Math.sqrt(Math.max(0, residual) * runs / (runs - 1)) / offered;
  }

  Solution.Builder toSolution(double lossCluster) {
    double high = upperEnd(lossCluster);
    Solution.Builder solution =
        lost == 0 ? Solution.of(Kind.UPPER_BOUND, high) : Solution.of(Kind.SIMULATION, ratio());
    solution.clrInterval(Math.max(0, ratio() - halfWidth()), high);
    if (lost == 0) {
      solution.warning(
          String.format(
              Locale.ROOT,
              "None of %.3g simulated cells was lost: the loss ratio is a bound, and the true one"
                  + " may be far lower.",
              offered));
    } else if (high > (1 + WIDE) * ratio()) {
      solution.warning(
          String.format(
              Locale.ROOT,
              "Few overflows were seen: the loss ratio may be as high as %.2g.",
              high));
    }
    return solution
        .detail("clrLow", Math.max(0, ratio() - halfWidth()))
        .detail("clrHigh", high)
        .detail("cellsOffered", offered)
        .detail("cellsLost", lost)
        .detail("runs", runs);
  }
}
