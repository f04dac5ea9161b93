package org.muxplan.queueing.numerics;

import java.util.function.IntToDoubleFunction;

/** The law of a number of sources. Counts too unlikely for a double are left out. */
public final class CountLaw {
  private static final double NEGLIGIBLE = 1e-300;

  private final int least;
  private final double[] probabilities;

  private CountLaw(int least, double[] probabilities) {
    this.least = least;
    this.probabilities = probabilities;
  }

  /** Returns the law of a count that never changes. */
  public static CountLaw fixed(int count) {
    return new CountLaw(count, new double[] {1});
  }

  /** Returns the law of the calls in progress in Erlang's loss system: a truncated Poisson law. */
  public static CountLaw erlangLoss(double offeredErlangs, int limit) {
    return aroundMode((int) Math.min(limit, offeredErlangs), limit, n -> offeredErlangs / (n + 1));
  }

  /** Returns the law of the number that are on among independent sources. */
  public static CountLaw binomial(int sources, double activity) {
    if (activity >= 1) {
      return fixed(sources);
    }
    double odds = activity / (1 - activity);
    int mode = (int) Math.min(sources, (sources + 1.0) * activity);
    return aroundMode(mode, sources, n -> odds * (sources - n) / (n + 1));
  }

  /** Builds a unimodal law from its ratios P[n + 1] / P[n]. */
  private static CountLaw aroundMode(int mode, int limit, IntToDoubleFunction ratio) {
    int low = mode;
    for (double p = 1; low > 0 && p > NEGLIGIBLE; low--) {
      p /= ratio.applyAsDouble(low - 1);
    }
    int high = mode;
    for (double p = 1; high < limit && p > NEGLIGIBLE; high++) {
      p *= ratio.applyAsDouble(high);
    }
    double[] law = new double[high - low + 1];
    law[mode - low] = 1;
    double total = 1;
    for (int n = mode; n > low; n--) {
      law[n - 1 - low] = law[n - low] / ratio.applyAsDouble(n - 1);
      total += law[n - 1 - low];
    }
    for (int n = mode; n < high; n++) {
      law[n + 1 - low] = law[n - low] * ratio.applyAsDouble(n);
      total += law[n + 1 - low];
    }
    for (int i = 0; i < law.length; i++) {
      law[i] /= total;
    }
    return new CountLaw(low, law);
  }

  /** Returns the smallest count that is kept. */
  public int least() {
    return least;
  }

  /** Returns the largest count that is kept. */
  public int most() {
    return least + probabilities.length - 1;
  }

  /** Returns the probability of a count. */
  public double probability(int count) {
    return count < least || count > most() ? 0 : probabilities[count - least];
  }

  /** Returns the mean count. */
  public double mean() {
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      sum += (least + i) * probabilities[i];
    }
    return sum;
  }
}
