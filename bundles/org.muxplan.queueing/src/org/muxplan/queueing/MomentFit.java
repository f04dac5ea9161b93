package org.muxplan.queueing;

import java.util.List;
import java.util.Locale;

/**
 * Turns two or three moments into a period with exactly those moments.
 *
 * <p>Three moments give a mixture of two Erlang laws with the least common number of stages. With
 * one stage this is the hyper-exponential fit, equation (15), of "Bursty traffic modelling and
 * multiplexing performance analysis in ATM networks".
 */
public final class MomentFit {
  private static final double ROUNDING = 1e-9;
  private static final int MOST_STAGES = 1_000_000;

  private MomentFit() {}

  /**
   * Fits a mean and a squared coefficient of variation: above 1 with two exponentials that carry
   * half the mean each, below 1 with Erlang laws of k − 1 and k like stages, at 0 with a constant.
   */
  public static Period of(double mean, double scv) {
    Require.positive(mean, "The mean");
    Require.that(scv >= 0 && Double.isFinite(scv), "The scv must be zero or more");
    if (scv < 1.0 / MOST_STAGES) {
      return new Period.Constant(mean);
    }
    int stages = (int) Math.ceil(1 / scv - ROUNDING);
    if (Math.abs(stages * scv - 1) < ROUNDING) {
      return new Period.Erlang(mean, stages);
    }
    if (scv > 1) {
      double weight = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
      return Period.either(
          weight,
          Period.exponential(mean / (2 * weight)),
          Period.exponential(mean / (2 * (1 - weight))));
    }
    double root = Math.sqrt(Math.max(0, stages * (1 + scv - stages * scv)));
    double weight = (stages * scv - root) / (1 + scv);
    double stage = mean / (stages - weight);
    return Period.either(
        weight,
        new Period.Erlang(stage * (stages - 1), stages - 1),
        new Period.Erlang(stage * stages, stages));
  }

  /**
   * Fits a mean, a squared coefficient of variation and a skewness.
   *
   * @throws IllegalArgumentException if no period of positive length has these moments
   */
  public static Period of(double mean, double scv, double skewness) {
    Period twoMoments = of(mean, scv);
    Require.that(Double.isFinite(skewness), "The skewness must be finite");
    double second = 1 + scv;
    double third = skewness * scv * Math.sqrt(scv) + 3 * scv + 1;
    double fitted = twoMoments.thirdMoment() / (mean * mean * mean);
    if (twoMoments instanceof Period.Constant || Math.abs(fitted - third) <= ROUNDING * fitted) {
      return twoMoments;
    }
    double excess = third / (second * second) - 1;
    if (excess <= 1.0 / MOST_STAGES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "No period has these moments: with an scv of %s the skewness must be above %.4g",
              scv,
              Math.sqrt(scv) - 1 / Math.sqrt(scv)));
    }
    int stages = (int) Math.floor(Math.max(1 / scv, 1 / excess - 1) + ROUNDING) + 1;
    return twoErlangs(mean, second, third, stages);
  }

  /** Finds the two-point law of the branch means, whose moments follow from the period's. */
  private static Period twoErlangs(double mean, double second, double third, int stages) {
    double m2 = second / (1 + 1.0 / stages);
    double m3 = third / ((1 + 1.0 / stages) * (1 + 2.0 / stages));
    double sum = (m3 - m2) / (m2 - 1);
    double product = (m3 - m2 * m2) / (m2 - 1);
    double longer = (sum + Math.sqrt(sum * sum - 4 * product)) / 2;
    double shorter = product / longer;
    // The long branch may be very rare, so its weight is not found as 1 less the other's.
    double shortWeight = (longer - 1) / (longer - shorter);
    double longWeight = (m2 - 1) / ((longer - 1) * (longer - shorter));
    return new Period.Mixture(
        List.of(
            new Period.Branch(shortWeight, new Period.Erlang(mean * shorter, stages)),
            new Period.Branch(longWeight, new Period.Erlang(mean * longer, stages))));
  }
}
