package org.muxplan.solver.generatingfunction;

import java.util.List;
import java.util.Optional;
import org.muxplan.queueing.Progress;

/**
 * The pole that rules the tail of the content, equations (32) and (33).
 *
 * @param logZ ln z0
 * @param logResidue ln(−θ)
 */
record DominantPole(double logZ, double logResidue) {
  /** A pole beyond e^300 leaves no tail that a double can tell from none. */
  private static final double FARTHEST = 300;

  /** Finds the root above 1 of z = Π λ(z)^N. There is none if the content is bounded. */
  static Optional<DominantPole> find(List<TrafficType> types, double load, Progress progress) {
    double logZ =
        Bisection.least(
            FARTHEST,
            x -> {
              progress.checkCancelled();
              return types.stream().mapToDouble(t -> t.count() * t.logLambda(x)).sum() > x;
            });
    return logZ < FARTHEST
        ? Optional.of(new DominantPole(logZ, logResidue(types, load, logZ)))
        : Optional.empty();
  }

  private static double logResidue(List<TrafficType> types, double load, double logZ) {
    double logProduct = 0;
    double tiltedLoad = 0;
    for (TrafficType type : types) {
      double logLambda = type.logLambda(logZ);
      double logU = logZ - logLambda;
      double w = type.wakes() * type.pgfSlope(logU) * Math.exp(-logLambda);
      double burst = Math.expm1(logLambda) / -Math.expm1(-logU);
      logProduct += type.count() * (Math.log1p(burst) - Math.log1p(w));
      tiltedLoad += type.count() * w / (1 + w);
    }
    return Math.log((1 - load) * Math.expm1(logZ) / (tiltedLoad - 1)) + logZ + logProduct;
  }

  double z0() {
    return Math.exp(logZ);
  }

  double theta() {
    return -Math.exp(logResidue);
  }

  /** Returns the geometric estimate of P[s > cells], at most 1. */
  double above(double cells) {
    return Math.min(1, Math.exp(logResidue - (cells + 1) * logZ) / Math.expm1(logZ));
  }
}
