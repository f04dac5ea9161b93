package org.muxplan.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.muxplan.queueing.Period.Branch;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.Gth;
import org.muxplan.queueing.numerics.Occupancies;

/**
 * The textbook solution of a fluid queue, to measure the fluid solver against: all eigenvectors of
 * the whole generator by Commons Math, then the boundary conditions. It counts like sources as the
 * solver does, and takes mixtures of exponentials at a load below 1 with no state of zero drift.
 */
final class DenseFluid {
  /** Rates from state to state, with zeros on the diagonal, and each state's input rate. */
  private record Chain(double[][] rates, double[] input) {
    static Chain of(SourceGroup group) {
      Source.OnOff source = (Source.OnOff) group.source();
      int onPhases = source.on().branches().size();
      List<Branch> phases =
          Stream.concat(source.on().branches().stream(), source.off().branches().stream()).toList();
      Occupancies states = new Occupancies(group.count(), phases.size());
      Chain chain = new Chain(new double[states.size()][states.size()], new double[states.size()]);
      for (int state = 0; state < states.size(); state++) {
        int[] counts = states.get(state);
        for (int from = 0; from < counts.length; from++) {
          chain.input[state] += from < onPhases ? counts[from] * source.peakRate() : 0;
          double leaving = counts[from] * source.peakRate() / phases.get(from).period().mean();
          for (int to = 0; to < counts.length; to++) {
            if (leaving > 0 && from < onPhases != to < onPhases) {
              int[] next = counts.clone();
              next[from]--;
              next[to]++;
              chain.rates[state][states.indexOf(next)] = leaving * phases.get(to).weight();
            }
          }
        }
      }
      return chain;
    }

    /** Returns the Kronecker sum. */
    Chain and(Chain other) {
      int inner = other.input.length;
      int size = input.length * inner;
      Chain sum = new Chain(new double[size][size], new double[size]);
      for (int state = 0; state < size; state++) {
        sum.input[state] = input[state / inner] + other.input[state % inner];
        System.arraycopy(
            other.rates[state % inner], 0, sum.rates[state], state / inner * inner, inner);
        for (int outer = 0; outer < input.length; outer++) {
          sum.rates[state][outer * inner + state % inner] += rates[state / inner][outer];
        }
      }
      return sum;
    }
  }

  private DenseFluid() {}

  /** Returns the loss ratio of the finite buffer. */
  static double loss(QueueProblem problem) {
    Chain chain = problem.groups().stream().map(Chain::of).reduce(Chain::and).orElseThrow();
    int size = chain.input().length;
    double[] drift =
        IntStream.range(0, size).mapToDouble(i -> chain.input()[i] - problem.capacity()).toArray();
    // Scaling each state by the root of its probability keeps the rare states from being lost.
    RealMatrix scaled = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scaled.addToEntry(i, j, Math.sqrt(chain.rates()[i][j] * chain.rates()[j][i]) / drift[i]);
        scaled.addToEntry(i, i, -chain.rates()[i][j] / drift[i]);
      }
    }
    double[] law = Gth.stationary(chain.rates(), Progress.NONE);
    EigenDecomposition modes = new EigenDecomposition(scaled);
    double[] exponents = modes.getRealEigenvalues();
    exponents[
            IntStream.range(0, size)
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.abs(exponents[k])))
                .orElseThrow()] =
        0;
    RealVector overload = new ArrayRealVector(size);
    RealMatrix conditions = MatrixUtils.createRealMatrix(size, size);
    RealVector flows = new ArrayRealVector(size);
    for (int k = 0; k < size; k++) {
      RealVector shape = modes.getEigenvector(k).unitVector();
      double atEmpty = Math.exp(-Math.max(0, exponents[k]) * problem.buffer());
      double atFull = Math.exp(Math.min(0, exponents[k]) * problem.buffer());
      for (int i = 0; i < size; i++) {
        overload.setEntry(i, drift[i] > 0 ? Math.sqrt(law[i]) : 0);
        conditions.setEntry(i, k, shape.getEntry(i) * (drift[i] > 0 ? atEmpty : atFull));
        flows.addToEntry(k, drift[i] * overload.getEntry(i) * shape.getEntry(i) * atFull);
      }
    }
    RealVector amounts = new LUDecomposition(conditions).getSolver().solve(overload);
    return amounts.dotProduct(flows) / problem.meanRate();
  }
}
