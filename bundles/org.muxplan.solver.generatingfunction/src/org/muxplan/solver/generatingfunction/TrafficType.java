package org.muxplan.solver.generatingfunction;

import org.muxplan.queueing.Period;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * Like sources with geometric off-periods. Arguments of generating functions are passed as
 * logarithms, which keeps the digits of values close to 1.
 *
 * @param count N, the number of sources
 * @param on the on-period, whose generating function is A
 * @param wakes q, the probability that an off-period ends with a given slot
 */
record TrafficType(int count, Period on, double wakes) {
  static TrafficType of(SourceGroup group) {
    Source.OnOff source = (Source.OnOff) group.source();
    return new TrafficType(group.count(), source.on(), 1 / source.off().mean());
  }

  /** Returns σ, one source's load. */
  double load() {
    return wakes * on.mean() / (1 + wakes * on.mean());
  }

  /** Returns K + L(K − 1) + σ(L − 1), in a form that also holds for bursts of one cell. */
  double burstiness() {
    return (1 - load()) * (on.mean() + on.variance() / on.mean()) - load();
  }

  /** Returns ln λ(z), where λ = 1 − q + q A(z/λ). */
  double logLambda(double logZ) {
    return Bisection.least(logZ, x -> Math.log1p(wakes * pgfLessOne(logZ - x)) <= x);
  }

  /** Returns A(u) − 1, which is infinite beyond the radius of convergence. */
  double pgfLessOne(double logU) {
    double sum = 0;
    for (Period.Branch branch : on.branches()) {
      sum += branch.weight() * Math.expm1(logPgf(branch.period(), logU));
    }
    return sum;
  }

  /** Returns u A′(u). */
  double pgfSlope(double logU) {
    double sum = 0;
    for (Period.Branch branch : on.branches()) {
      double tiltedMean = branch.period().mean();
      if (branch.period() instanceof Period.NegativeBinomial law) {
        tiltedMean = 1 + (law.mean() - 1) * Math.exp(logU) / (1 - towardsRadius(law, logU));
      }
      sum += branch.weight() * Math.exp(logPgf(branch.period(), logU)) * tiltedMean;
    }
    return sum;
  }

  private static double logPgf(Period branch, double logU) {
    if (branch instanceof Period.NegativeBinomial law) {
      return logU - law.stages() * Math.log1p(-Math.min(1, towardsRadius(law, logU)));
    }
    return branch.mean() * logU;
  }

  /** Returns γ(u − 1)/(1 − γ), which is 1 at the radius of convergence. */
  private static double towardsRadius(Period.NegativeBinomial law, double logU) {
    return (law.mean() - 1) / law.stages() * Math.expm1(logU);
  }
}
