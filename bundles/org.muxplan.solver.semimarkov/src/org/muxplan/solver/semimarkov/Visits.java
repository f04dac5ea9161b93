package org.muxplan.solver.semimarkov;

import org.muxplan.queueing.Progress;

/**
 * The mean visits to a set of states before the chain leaves it: x(I − Q)⁻¹. As in
 * Grassmann-Taksar-Heyman elimination, each pivot is a sum and nothing is subtracted.
 */
final class Visits {
  private final double[][] moves;
  private final double[] pivots;

  /**
   * Factorises a set, overwriting the arguments.
   *
   * @param moves Q, the probabilities of moving within the set
   * @param exits each state's probability of leaving the set
   */
  Visits(double[][] moves, double[] exits, Progress progress) {
    this.moves = moves;
    int size = exits.length;
    pivots = new double[size];
    for (int k = 0; k < size; k++) {
      progress.checkCancelled();
      double[] from = moves[k];
      pivots[k] = exits[k];
      for (int j = k + 1; j < size; j++) {
        pivots[k] += from[j];
      }
      for (int i = k + 1; i < size; i++) {
        double[] row = moves[i];
        double via = row[k] / pivots[k];
        if (via > 0) {
          exits[i] += via * exits[k];
          for (int j = k + 1; j < size; j++) {
            row[j] += via * from[j];
          }
        }
      }
    }
  }

  /** Replaces the flow into each state from outside by the visits that it leads to. */
  void follow(double[] flow) {
    for (int k = 0; k < flow.length; k++) {
      push(flow, k, flow[k] / pivots[k], k + 1, flow.length);
    }
    for (int k = flow.length - 1; k >= 0; k--) {
      flow[k] /= pivots[k];
      push(flow, k, flow[k], 0, k);
    }
  }

  private void push(double[] flow, int state, double weight, int from, int to) {
    if (weight > 0) {
      double[] row = moves[state];
      for (int j = from; j < to; j++) {
        flow[j] += weight * row[j];
      }
    }
  }
}
