package org.muxplan.solver.markovchain;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.numerics.Gth;

/**
 * Grassmann-Taksar-Heyman elimination for a chain that moves only to nearby states, one row at a
 * time from state 0 upwards. Nothing is subtracted, so tiny probabilities keep their digits.
 *
 * <p>A row that only leads upwards needs no work and keeps its size. Of several closed classes the
 * lowest is solved, which for a queue is the one that an empty buffer leads to.
 */
final class BandedElimination {
  private static final double RESCALE_ABOVE = 1e100;
  private static final double NEGLIGIBLE = 1e-290;

  /** The probabilities of moving to the states from {@code first} on. */
  record Row(int first, double[] values) {
    int end() {
      return first + values.length;
    }

    void addTo(double[] sums, double weight) {
      for (int j = 0; j < values.length; j++) {
        sums[first + j] += weight * values[j];
      }
    }
  }

  private final Row[] down;
  private final Row[] up;
  private final double[] leaving;
  private final double[] work;

  private BandedElimination(int size) {
    down = new Row[size];
    up = new Row[size];
    leaving = new double[size];
    work = new double[size];
  }

  /**
   * Returns the stationary law.
   *
   * @param reachDown no state leads further down than by this many states
   * @param rows gives each state's row, in an array that this class may keep and overwrite
   */
  static double[] stationary(int size, long reachDown, IntFunction<Row> rows, Progress progress) {
    BandedElimination chain = new BandedElimination(size);
    int state = 0;
    while (chain.reduce(state, rows.apply(state))) {
      progress.checkCancelled();
      if (state >= reachDown) {
        chain.up[(int) (state - reachDown)] = null;
      }
      if (++state % 1024 == 0) {
        progress.report((double) state / size);
      }
    }
    return chain.substituteBack(state);
  }

  /** Folds the lower states into a row, and tells whether it leads to any higher state. */
  private boolean reduce(int state, Row row) {
    Row ahead = row.first() > state ? row : foldLowerStates(state, row);
    double sum = 0;
    for (double value : ahead.values()) {
      sum += value;
    }
    if (sum < NEGLIGIBLE) {
      return false;
    }
    for (int j = 0; j < ahead.values().length; j++) {
      double share = ahead.values()[j] / sum;
      ahead.values()[j] = share < NEGLIGIBLE ? 0 : share;
    }
    up[state] = ahead;
    leaving[state] = sum;
    return true;
  }

  private Row foldLowerStates(int state, Row row) {
    row.addTo(work, 1);
    int end = Math.max(row.end(), state + 1);
    for (int lower = row.first(); lower < state; lower++) {
      if (work[lower] > 0) {
        up[lower].addTo(work, work[lower]);
        end = Math.max(end, up[lower].end());
      }
    }
    down[state] = new Row(row.first(), Arrays.copyOfRange(work, row.first(), state));
    Row ahead = new Row(state + 1, Arrays.copyOfRange(work, state + 1, end));
    Arrays.fill(work, row.first(), end, 0);
    return ahead;
  }

  /** Above the current state the array holds weights, and below it the flow into each state. */
  private double[] substituteBack(int last) {
    double[] law = work;
    law[last] = 1;
    int lowest = last;
    int highest = last;
    for (int state = last; state >= 0; state--) {
      if (state < last) {
        if (law[state] > RESCALE_ABOVE * leaving[state]) {
          highest = rescale(law, lowest, highest, leaving[state] / law[state]);
        }
        law[state] = law[state] < NEGLIGIBLE * leaving[state] ? 0 : law[state] / leaving[state];
      }
      if (down[state] != null) {
        down[state].addTo(law, law[state]);
        lowest = Math.min(lowest, down[state].first());
      }
    }
    Gth.normalise(law);
    return law;
  }

  /** Scales a range, and returns the highest state in it that still has weight. */
  private static int rescale(double[] law, int lowest, int highest, double factor) {
    int top = lowest;
    for (int state = lowest; state <= highest; state++) {
      law[state] *= factor;
      if (law[state] > 0) {
        top = state;
      }
    }
    return top;
  }
}
