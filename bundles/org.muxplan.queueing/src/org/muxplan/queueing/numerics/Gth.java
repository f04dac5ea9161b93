package org.muxplan.queueing.numerics;

import org.muxplan.queueing.Progress;

/**
 * The stationary law of a Markov chain by Grassmann-Taksar-Heyman elimination. Nothing is
 * subtracted, so even the smallest probabilities keep their relative accuracy.
 */
public final class Gth {
  private static final double RESCALE_ABOVE = 1e100;

  private Gth() {}

  /**
   * Solves a chain with one closed class; other states get probability zero.
   *
   * @param moves transition probabilities or rates; the diagonal is ignored, the rest overwritten
   */
  public static double[] stationary(double[][] moves, Progress progress) {
    int size = moves.length;
    double[] leaving = new double[size];
    int first = size - 1;
    for (; first > 0; first--) {
      progress.checkCancelled();
      for (int j = 0; j < first; j++) {
        leaving[first] += moves[first][j];
      }
      if (leaving[first] == 0) {
        break;
      }
      eliminate(moves, first, leaving[first]);
    }
    double[] law = new double[size];
    law[first] = 1;
    for (int k = first + 1; k < size; k++) {
      for (int i = first; i < k; i++) {
        law[k] += law[i] * moves[i][k];
      }
      law[k] /= leaving[k];
      if (law[k] > RESCALE_ABOVE) {
        normalise(law);
      }
    }
    normalise(law);
    return law;
  }

  private static void eliminate(double[][] moves, int state, double leaving) {
    double[] from = moves[state];
    for (int i = 0; i < state; i++) {
      double[] row = moves[i];
      double via = row[state] / leaving;
      if (via != 0) {
        for (int j = 0; j < state; j++) {
          row[j] += via * from[j];
        }
      }
    }
  }

  /** Scales weights to sum to 1. */
  public static void normalise(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
  }
}
