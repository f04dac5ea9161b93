package org.muxplan.solver.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.muxplan.queueing.numerics.Occupancies;

/**
 * The states of all sources together: for each class, how many are in each phase. States are
 * numbered as in a Kronecker product, with the last class changing fastest.
 */
final class StateSpace {
  private final List<SourceClass> classes;
  private final List<Occupancies> occupancies = new ArrayList<>();
  private final int[] strides;
  private final double[] drifts;

  StateSpace(FluidModel model) {
    classes = model.classes();
    drifts = new double[(int) model.states()];
    strides = new int[classes.size()];
    int stride = drifts.length;
    for (int c = 0; c < classes.size(); c++) {
      occupancies.add(new Occupancies(classes.get(c).count(), classes.get(c).phases()));
      stride /= occupancies.get(c).size();
      strides[c] = stride;
    }
    for (int state = 0; state < drifts.length; state++) {
      drifts[state] = model.driftAt(inputRate(state));
    }
  }

  private double inputRate(int state) {
    double rate = 0;
    for (int c = 0; c < classes.size(); c++) {
      int[] counts = counts(state, c);
      for (int phase = classes.get(c).onPhases() - 1; phase >= 0; phase--) {
        rate += counts[phase] * classes.get(c).peakRate();
      }
    }
    return rate;
  }

  int size() {
    return drifts.length;
  }

  /** Returns the cells per second by which the level rises in a state. */
  double drift(int state) {
    return drifts[state];
  }

  /** Returns the states whose drift has a sign: 1, 0 or −1. */
  int[] withDrift(int sign) {
    return IntStream.range(0, size()).filter(s -> Math.signum(drifts[s]) == sign).toArray();
  }

  /** Returns the states in which the level moves, those in which it rises first. */
  int[] moving() {
    return IntStream.concat(IntStream.of(withDrift(1)), IntStream.of(withDrift(-1))).toArray();
  }

  /** Returns the number of a class's sources in each phase. */
  int[] counts(int state, int sourceClass) {
    Occupancies ofClass = occupancies.get(sourceClass);
    return ofClass.get(state / strides[sourceClass] % ofClass.size());
  }

  /** Returns the rates per second from state to state, with zeros on the diagonal. */
  double[][] rates() {
    double[][] rates = new double[size()][size()];
    for (int c = 0; c < classes.size(); c++) {
      double[][] phaseRates = classes.get(c).phaseRates();
      for (int state = 0; state < size(); state++) {
        addMoves(rates[state], state, c, phaseRates);
      }
    }
    return rates;
  }

  private void addMoves(double[] row, int state, int sourceClass, double[][] phaseRates) {
    Occupancies ofClass = occupancies.get(sourceClass);
    int[] counts = counts(state, sourceClass);
    int here = ofClass.indexOf(counts);
    for (int from = 0; from < counts.length; from++) {
      int movers = counts[from];
      for (int to = 0; movers > 0 && to < counts.length; to++) {
        if (phaseRates[from][to] > 0) {
          counts[from]--;
          counts[to]++;
          int target = state + (ofClass.indexOf(counts) - here) * strides[sourceClass];
          row[target] += movers * phaseRates[from][to];
          counts[to]--;
          counts[from]++;
        }
      }
    }
  }
}
