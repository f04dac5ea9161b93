package org.muxplan.solver.manysources;

import org.apache.commons.math3.special.Gamma;
import org.muxplan.queueing.SourceGroup;

/**
 * The number n of connected sources under the law tilted by e^(xn).
 *
 * @param logMoment ln E[e^(xn)]
 * @param mean the tilted mean
 * @param variance the tilted variance
 */
record CountCumulants(double logMoment, double mean, double variance) {
  private static final double NEGLIGIBLE = 1e-17;

  /** The cumulants as a function of the tilt. */
  interface Law {
    CountCumulants at(double tilt);
  }

  static Law of(SourceGroup group) {
    int count = group.count();
    if (group.offeredErlangs().isEmpty()) {
      return tilt -> new CountCumulants(count * tilt, count, 0);
    }
    double logOffered = Math.log(group.offeredErlangs().getAsDouble());
    double logTotal = truncatedPoisson(logOffered, count).logMoment;
    return tilt -> {
      CountCumulants sums = truncatedPoisson(logOffered + tilt, count);
      return new CountCumulants(sums.logMoment - logTotal, sums.mean, sums.variance);
    };
  }

  /** Sums a^n / n! up to the limit, outwards from its largest term. */
  private static CountCumulants truncatedPoisson(double logOffered, int limit) {
    double offered = Math.exp(logOffered);
    if (limit > offered + 10 * Math.sqrt(offered) + 20) {
      return new CountCumulants(offered, offered, offered);
    }
    int mode = (int) Math.min(limit, offered);
    double total = 1;
    double first = 0;
    double second = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      double term = 1;
      for (int n = mode + direction; n >= 0 && n <= limit && term > NEGLIGIBLE; n += direction) {
        term *= direction < 0 ? (n + 1) / offered : offered / n;
        total += term;
        first += term * (n - mode);
        second += term * (n - mode) * (n - mode);
      }
    }
    double logMode = mode * logOffered - Gamma.logGamma(mode + 1.0);
    double offset = first / total;
    return new CountCumulants(
        logMode + Math.log(total), mode + offset, Math.max(0, second / total - offset * offset));
  }
}
