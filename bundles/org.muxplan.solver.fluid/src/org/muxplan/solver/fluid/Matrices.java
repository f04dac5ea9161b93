package org.muxplan.solver.fluid;

import java.util.Arrays;
import org.muxplan.queueing.Progress;

/**
 * Dense matrix arithmetic on arrays of rows.
 *
 * <p>The inner loops add multiples of whole rows, which the JIT compiler turns into vector
 * instructions. No general library offers the inversion without subtraction that small losses need.
 */
final class Matrices {
  /** How many rows are combined at a time, so that they stay in the processor's cache. */
  static final int BLOCK = 32;

  private Matrices() {}

  /** Adds Σ factors[k] · rows[k] for k from {@code first} to before {@code last} to a row's end. */
  static void addRows(
      double[] target, int start, double[] factors, double[][] rows, int first, int last) {
    int k = first;
    for (; k + 4 <= last; k += 4) {
      if (factors[k] != 0 || factors[k + 1] != 0 || factors[k + 2] != 0 || factors[k + 3] != 0) {
        addFourRows(target, start, factors, rows, k);
      }
    }
    for (; k < last; k++) {
      addRow(target, start, factors[k], rows[k]);
    }
  }

  private static void addFourRows(
      double[] target, int start, double[] factors, double[][] rows, int k) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    double[] rowA = rows[k];
    double[] rowB = rows[k + 1];
    double[] rowC = rows[k + 2];
    double[] rowD = rows[k + 3];
    for (int j = start; j < target.length; j++) {
      target[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
    }
  }

  /** Adds a multiple of a row to another, from column {@code start} on. */
  static void addRow(double[] target, int start, double factor, double[] row) {
    if (factor != 0) {
      for (int j = start; j < target.length; j++) {
        target[j] += factor * row[j];
      }
    }
  }

  /** Returns the product a b. */
  static double[][] times(double[][] a, double[][] b, Progress progress) {
    return addProduct(new double[a.length][b[0].length], a, b, progress);
  }

  /** Returns the row vector v a. */
  static double[] times(double[] v, double[][] a) {
    double[] product = new double[a[0].length];
    addRows(product, 0, v, a, 0, a.length);
    return product;
  }

  /** Returns the column vector a v. */
  static double[] times(double[][] a, double[] v) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> dot(a[i], v));
    return product;
  }

  /** Adds the product a b to {@code sum} and returns it. */
  static double[][] addProduct(double[][] sum, double[][] a, double[][] b, Progress progress) {
    for (int first = 0; first < b.length; first += BLOCK) {
      progress.checkCancelled();
      int last = Math.min(b.length, first + BLOCK);
      for (int i = 0; i < a.length; i++) {
        addRows(sum[i], 0, a[i], b, first, last);
      }
    }
    return sum;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double sum(double[] v) {
    double sum = 0;
    for (double value : v) {
      sum += value;
    }
    return sum;
  }

  static double[] rowSums(double[][] a) {
    double[] sums = new double[a.length];
    Arrays.setAll(sums, i -> sum(a[i]));
    return sums;
  }

  /** Returns a + factor · b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addRow(sum, 0, factor, b);
    return sum;
  }

  static double[] plus(double[] a, double[] b) {
    return plus(a, 1, b);
  }

  /** Multiplies a vector in place and returns it. */
  static double[] scale(double[] v, double factor) {
    for (int i = 0; i < v.length; i++) {
      v[i] *= factor;
    }
    return v;
  }

  /** Returns a copy of a block; the bounds {@code rowEnd} and {@code columnEnd} are left out. */
  static double[][] block(double[][] a, int row, int rowEnd, int column, int columnEnd) {
    double[][] block = new double[rowEnd - row][];
    Arrays.setAll(block, i -> Arrays.copyOfRange(a[row + i], column, columnEnd));
    return block;
  }

  static double[][] copy(double[][] a) {
    return block(a, 0, a.length, 0, a[0].length);
  }

  /** Transposes a square matrix in place, tile by tile, and returns it. */
  static double[][] transpose(double[][] a) {
    for (int first = 0; first < a.length; first += BLOCK) {
      for (int i = first + 1; i < a.length; i++) {
        for (int j = first; j < Math.min(i, first + BLOCK); j++) {
          double value = a[i][j];
          a[i][j] = a[j][i];
          a[j][i] = value;
        }
      }
    }
    return a;
  }

  /** Replaces a matrix that needs no pivoting by its inverse, and returns it. */
  static double[][] invert(double[][] a, Progress progress) {
    for (int k = 0; k < a.length; k++) {
      progress.checkCancelled();
      double pivot = a[k][k];
      a[k][k] = 1;
      scale(a[k], 1 / pivot);
      for (int i = 0; i < a.length; i++) {
        if (i != k) {
          double factor = -a[i][k];
          a[i][k] = 0;
          addRow(a[i], 0, factor, a[k]);
        }
      }
    }
    return a;
  }

  /**
   * Replaces the transitions P of a transient chain by its expected visits (I − P)⁻¹, and returns
   * them. Each pivot is summed from the ways to leave a state, so nothing is subtracted.
   *
   * @param exits the probability of leaving the chain from each state; overwritten
   */
  static double[][] visits(double[][] p, double[] exits, Progress progress) {
    for (int k = 0; k < p.length; k++) {
      progress.checkCancelled();
      double leaving = exits[k];
      for (int j = k + 1; j < p.length; j++) {
        leaving += p[k][j];
      }
      p[k][k] = 1;
      scale(p[k], 1 / leaving);
      for (int i = 0; i < p.length; i++) {
        if (i != k) {
          double factor = p[i][k];
          p[i][k] = 0;
          addRow(p[i], 0, factor, p[k]);
          exits[i] += factor * exits[k] / leaving;
        }
      }
    }
    return p;
  }
}
