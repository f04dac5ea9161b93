package org.muxplan.solver.fluid;

import java.util.Arrays;
import org.muxplan.queueing.Progress;

/**
 * The sources' chain, watched only while the level moves. Rising states come first.
 *
 * @param rates the rates per second from state to state, with zeros on the diagonal
 * @param drifts the cells per second by which the level rises
 * @param stretch the true time that passes per second in each state: 1, plus the pauses that follow
 *     in states whose input equals the capacity
 * @param rising the number of rising states
 */
record MovingChain(double[][] rates, double[] drifts, double[] stretch, int rising) {
  static MovingChain of(FluidModel model, Progress progress) {
    StateSpace space = new StateSpace(model);
    double[][] all = space.rates();
    double[] time = new double[all.length];
    Arrays.fill(time, 1);
    for (int still : space.withDrift(0)) {
      progress.checkCancelled();
      bypass(all, time, still);
    }
    int[] moving = space.moving();
    double[][] rates = new double[moving.length][];
    Arrays.setAll(rates, i -> select(all[moving[i]], moving));
    double[] drifts = Arrays.stream(moving).mapToDouble(space::drift).toArray();
    return new MovingChain(rates, drifts, select(time, moving), space.withDrift(1).length);
  }

  private static void bypass(double[][] rates, double[] time, int state) {
    double leaving = Matrices.sum(rates[state]);
    for (int i = 0; i < rates.length; i++) {
      double via = rates[i][state] / leaving;
      Matrices.addRow(rates[i], 0, via, rates[state]);
      time[i] += via * time[state];
      rates[i][state] = 0;
      rates[i][i] = 0;
    }
  }

  private static double[] select(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  int size() {
    return drifts.length;
  }

  /** Returns the most changes of state to expect while the level moves by one cell. */
  double changesPerCell() {
    double most = 0;
    for (int i = 0; i < size(); i++) {
      most = Math.max(most, Matrices.sum(rates[i]) / Math.abs(drifts[i]));
    }
    return most;
  }
}
