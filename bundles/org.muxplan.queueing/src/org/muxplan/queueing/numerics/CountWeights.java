package org.muxplan.queueing.numerics;

import java.util.Arrays;

/** Weights on a range of counts, which can be convolved: a law, or a tally of states. */
public final class CountWeights {
  private static final double NEGLIGIBLE = 1e-300;

  private final int least;
  private final double[] weights;

  /** Puts {@code weights[i]} on the count {@code least + i}, dropping negligible ends. */
  public CountWeights(int least, double[] weights) {
    int from = 0;
    int to = weights.length;
    while (to > 1 && weights[to - 1] < NEGLIGIBLE) {
      to--;
    }
    while (from < to - 1 && weights[from] < NEGLIGIBLE) {
      from++;
    }
    this.least = least + from;
    this.weights = Arrays.copyOfRange(weights, from, to);
  }

  /** Returns the probabilities of a law. */
  public static CountWeights of(CountLaw law) {
    double[] weights = new double[law.most() - law.least() + 1];
    Arrays.setAll(weights, i -> law.probability(law.least() + i));
    return new CountWeights(law.least(), weights);
  }

  /** Returns the weights of the sum of this count and an independent one. */
  public CountWeights plus(CountWeights other) {
    double[] sum = new double[weights.length + other.weights.length - 1];
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < other.weights.length; j++) {
        sum[i + j] += weights[i] * other.weights[j];
      }
    }
    return new CountWeights(Math.addExact(least, other.least), sum);
  }

  /** Returns the smallest count that is kept. */
  public int least() {
    return least;
  }

  /** Returns the largest count that is kept. */
  public int most() {
    return least + weights.length - 1;
  }

  /** Returns the weight of a count. */
  public double at(int count) {
    return count < least || count > most() ? 0 : weights[count - least];
  }

  /** Returns the weight of all larger counts. */
  public double above(long count) {
    double sum = 0;
    for (int i = weights.length - 1; i >= 0 && least + i > count; i--) {
      sum += weights[i];
    }
    return sum;
  }

  /** Returns the weight of all smaller counts. */
  public double below(long count) {
    double sum = 0;
    for (int i = 0; i < weights.length && least + i < count; i++) {
      sum += weights[i];
    }
    return sum;
  }

  /** Returns the weighted sum of the counts, which for a law is its mean. */
  public double mean() {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += (least + i) * weights[i];
    }
    return sum;
  }
}
