package org.muxplan.solver.fluid;

import java.util.Arrays;
import org.muxplan.queueing.numerics.Occupancies;

/**
 * Turns the Kronecker product of like sources' eigenvectors, the paper's (14), into a vector over
 * the counted states of their class. All vectors have length 1.
 *
 * <p>Multiplying the factors out one kind after the other would cancel all digits at a hundred
 * sources. Two phases use a recurrence instead, and more phases take the factors in turns.
 */
final class Aggregation {
  private static final double RESCALE_ABOVE = 1e100;

  private final int sources;
  private final int phases;
  private final double[] roots;
  private final double[] logFactorials;

  /** For n sources, the state that each state becomes with one more source in each phase. */
  private final int[][][] successors;

  /** The root of the number of sources in that phase afterwards. */
  private final double[][][] gains;

  Aggregation(int sources, int phases) {
    this.sources = sources;
    this.phases = phases;
    roots = new double[sources + 2];
    Arrays.setAll(roots, Math::sqrt);
    logFactorials = new double[sources + 1];
    for (int n = 1; n <= sources; n++) {
      logFactorials[n] = logFactorials[n - 1] + Math.log(n);
    }
    successors = new int[phases == 2 ? 0 : sources][][];
    gains = new double[successors.length][][];
    Occupancies fewer = new Occupancies(0, phases);
    for (int n = 0; n < successors.length; n++) {
      Occupancies more = new Occupancies(n + 1, phases);
      link(n, fewer, more);
      fewer = more;
    }
  }

  private void link(int n, Occupancies fewer, Occupancies more) {
    successors[n] = new int[phases][fewer.size()];
    gains[n] = new double[phases][fewer.size()];
    for (int state = 0; state < fewer.size(); state++) {
      int[] counts = fewer.get(state);
      for (int phase = 0; phase < phases; phase++) {
        counts[phase]++;
        successors[n][phase][state] = more.indexOf(counts);
        gains[n][phase][state] = roots[counts[phase]];
        counts[phase]--;
      }
    }
  }

  /** Returns the product in which {@code uses[j]} sources have the eigenvector {@code j}. */
  double[] product(double[][] vectors, int[] uses) {
    double[] product = phases == 2 ? byRecurrence(vectors, uses[0]) : byTurns(vectors, uses);
    return Matrices.scale(product, 1 / Math.sqrt(Matrices.dot(product, product)));
  }

  /**
   * Returns √(multinomial coefficient) · Π factors[j]^uses[j]. This is the inner product of {@link
   * #product} with a power of one vector, given that vector's inner products with the eigenvectors.
   */
  double overlap(double[] factors, int[] uses) {
    double log = logFactorials[sources] / 2;
    int sign = 1;
    for (int j = 0; j < phases; j++) {
      if (uses[j] > 0) {
        log += uses[j] * Math.log(Math.abs(factors[j])) - logFactorials[uses[j]] / 2;
        sign *= factors[j] < 0 && uses[j] % 2 == 1 ? -1 : 1;
      }
    }
    return sign * Math.exp(log);
  }

  /** Adds one source at a time, always of the kind that lags most behind its share. */
  private double[] byTurns(double[][] vectors, int[] uses) {
    double[] product = {1};
    int[] taken = new int[phases];
    for (int n = 0; n < sources; n++) {
      int next = 0;
      for (int j = 1; j < phases; j++) {
        if (uses[j] * (2 * taken[next] + 1) > uses[next] * (2 * taken[j] + 1)) {
          next = j;
        }
      }
      taken[next]++;
      double[] larger = new double[successors[n][0][product.length - 1] + 1];
      for (int phase = 0; phase < phases; phase++) {
        double factor = vectors[next][phase] / roots[taken[next]];
        int[] targets = successors[n][phase];
        double[] gain = gains[n][phase];
        for (int state = 0; state < product.length; state++) {
          larger[targets[state]] += factor * gain[state] * product[state];
        }
      }
      product = larger;
    }
    return product;
  }

  /**
   * Runs the three-term recurrence in the number of sources on from both ends, so that it only ever
   * grows or oscillates, and joins the halves where the vector is large.
   */
  private double[] byRecurrence(double[][] vectors, int firstUses) {
    double on = vectors[0][0];
    double off = vectors[0][1];
    int middle = (int) Math.round(firstUses * on * on + (sources - firstUses) * off * off);
    int join = Math.min(middle, sources - 1);
    double[] lower = fromEnd(on, off, firstUses, join + 1);
    double[] upper = fromEnd(off, on, firstUses, sources - join);
    double atJoin = upper[sources - join];
    double pastJoin = upper[sources - join - 1];
    double ratio =
        (lower[join] * atJoin + lower[join + 1] * pastJoin)
            / (atJoin * atJoin + pastJoin * pastJoin);
    boolean negative =
        (off < 0 && firstUses % 2 == 1) != (vectors[1][1] < 0 && (sources - firstUses) % 2 == 1);
    double[] product = Arrays.copyOf(lower, sources + 1);
    for (int n = join + 1; n <= sources; n++) {
      product[n] = ratio * upper[sources - n];
    }
    return negative ? Matrices.scale(product, -1) : product;
  }

  /** Returns components 0 to {@code last}, by the sources in the phase of weight {@code mine}. */
  private double[] fromEnd(double mine, double other, int firstUses, int last) {
    double[] x = new double[last + 1];
    x[0] = 1;
    double coupling = mine * other;
    double behind = 0;
    for (int n = 0; n < last; n++) {
      double diagonal = (firstUses - n) * mine * mine + (firstUses - sources + n) * other * other;
      double ahead = coupling * roots[n + 1] * roots[sources - n];
      x[n + 1] = (diagonal * x[n] - (n == 0 ? 0 : behind * x[n - 1])) * (1 / ahead);
      behind = ahead;
      if (Math.abs(x[n + 1]) > RESCALE_ABOVE) {
        Matrices.scale(x, 1 / Math.abs(x[n + 1]));
      }
    }
    return Matrices.scale(x, 1 / Math.max(Math.abs(x[last]), Math.abs(x[last - 1])));
  }
}
