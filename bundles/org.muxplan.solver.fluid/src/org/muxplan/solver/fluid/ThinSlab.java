package org.muxplan.solver.fluid;

import static org.muxplan.solver.fluid.Matrices.block;
import static org.muxplan.solver.fluid.Matrices.plus;
import static org.muxplan.solver.fluid.Matrices.scale;
import static org.muxplan.solver.fluid.Matrices.times;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.muxplan.queueing.Progress;
import org.muxplan.solver.fluid.Slab.Both;
import org.muxplan.solver.fluid.Slab.Passage;

/**
 * Solves a slab so thin that the state seldom changes inside, by the power series of the backward
 * equation D v′ + Q v + reward = 0.
 */
final class ThinSlab {
  /** The most changes of state to expect on the way through. */
  static final double MOST_CHANGES = 0.5;

  private static final int TERMS = 18;

  private ThinSlab() {}

  static Slab of(MovingChain chain, double thickness, Progress progress) {
    int size = chain.size();
    int rising = chain.rising();
    double[][] step = Matrices.copy(chain.rates());
    for (int i = 0; i < size; i++) {
      step[i][i] = -Matrices.sum(step[i]);
      scale(step[i], -thickness / chain.drifts()[i]);
    }
    double[][] transfer = exponential(step, progress);
    double[][] upThrough = Matrices.invert(block(transfer, 0, rising, 0, rising), progress);
    double[][] upBack = times(upThrough, block(transfer, 0, rising, rising, size), progress);
    Arrays.stream(upBack).forEach(row -> scale(row, -1));
    double[][] coupling = block(transfer, rising, size, 0, rising);
    double[][] downBack = times(coupling, upThrough, progress);
    double[][] downThrough =
        Matrices.addProduct(
            block(transfer, rising, size, rising, size), coupling, upBack, progress);

    double[] reward = new double[size];
    Arrays.setAll(reward, i -> -thickness * chain.stretch()[i] / chain.drifts()[i]);
    Both time = atEntry(integral(step, reward, 1), upThrough, coupling);
    Both area = atEntry(scale(integral(step, reward, 2), thickness), upThrough, coupling);
    return new Slab(
        thickness,
        new Passage(nonNegative(upBack), nonNegative(upThrough), time.up(), area.up()),
        new Passage(nonNegative(downBack), nonNegative(downThrough), time.down(), area.down()));
  }

  /** Sums the series by Horner's rule; the matrix is sparse. */
  private static double[][] exponential(double[][] step, Progress progress) {
    int size = step.length;
    int[][] columns = new int[size][];
    Arrays.setAll(columns, i -> nonZero(step[i]));
    double[][] sum = new double[size][size];
    double[][] next = new double[size][size];
    for (int term = TERMS + 1; term >= 1; term--) {
      progress.checkCancelled();
      for (int i = 0; i < size; i++) {
        Arrays.fill(next[i], 0);
        next[i][i] = 1;
        for (int k : columns[i]) {
          Matrices.addRow(next[i], 0, step[i][k] / term, sum[k]);
        }
      }
      double[][] spare = sum;
      sum = next;
      next = spare;
    }
    return sum;
  }

  private static int[] nonZero(double[] row) {
    return IntStream.range(0, row.length).filter(k -> row[k] != 0).toArray();
  }

  /** Returns Σ step^k reward / (k + order)!, for a reward of order 1 (constant) or 2 (linear). */
  private static double[] integral(double[][] step, double[] reward, int order) {
    double[] sum = reward;
    for (int term = TERMS; term > order; term--) {
      sum = plus(reward, 1.0 / term, times(step, sum));
    }
    return scale(sum, 1.0 / order);
  }

  /** Turns the solution that is zero at the bottom into the one that is zero on leaving. */
  private static Both atEntry(double[] atTop, double[][] upThrough, double[][] coupling) {
    int rising = upThrough.length;
    double[] up = scale(times(upThrough, Arrays.copyOf(atTop, rising)), -1);
    return new Both(up, plus(Arrays.copyOfRange(atTop, rising, atTop.length), times(coupling, up)));
  }

  private static double[][] nonNegative(double[][] probabilities) {
    for (double[] row : probabilities) {
      for (int j = 0; j < row.length; j++) {
        row[j] = Math.max(0, row[j]);
      }
    }
    return probabilities;
  }
}
