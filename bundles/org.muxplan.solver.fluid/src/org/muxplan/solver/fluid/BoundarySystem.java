package org.muxplan.solver.fluid;

import org.muxplan.queueing.Progress;

/**
 * The factorised boundary conditions: a row per state, a column per mode.
 *
 * <p>The leading block holds the conditions at the empty buffer, and alone is the system of the
 * infinite buffer. Pivots never cross its border, so the tiny coefficients of the modes at the full
 * buffer are not mixed with the large ones.
 */
final class BoundarySystem {
  private final double[][] rows;
  private final int[] origins;

  /** Factorises in place. The lower triangle is stored with its sign changed. */
  BoundarySystem(double[][] rows, int leading, Progress progress) {
    this.rows = rows;
    origins = new int[rows.length];
    for (int i = 0; i < origins.length; i++) {
      origins[i] = i;
    }
    for (int first = 0; first < rows.length; first += Matrices.BLOCK) {
      progress.checkCancelled();
      progress.report(1 - Math.pow(1 - (double) first / rows.length, 3));
      int last = Math.min(rows.length, first + Matrices.BLOCK);
      factorisePanel(first, last, leading);
      for (int i = first + 1; i < rows.length; i++) {
        Matrices.addRows(rows[i], last, rows[i], rows, first, Math.min(i, last));
      }
    }
  }

  /** Eliminates a band of columns, working on a transposed copy so that the loops are long. */
  private void factorisePanel(int first, int last, int leading) {
    double[][] columns = new double[last - first][rows.length];
    for (int i = first; i < rows.length; i++) {
      for (int k = first; k < last; k++) {
        columns[k - first][i] = rows[i][k];
      }
    }
    for (int k = first; k < last; k++) {
      double[] column = columns[k - first];
      swap(columns, k, largest(column, k, k < leading ? leading : rows.length));
      double reciprocal = -1 / column[k];
      for (int i = k + 1; i < rows.length; i++) {
        column[i] *= reciprocal;
      }
      for (int j = k + 1; j < last; j++) {
        Matrices.addRow(columns[j - first], k + 1, columns[j - first][k], column);
      }
    }
    for (int i = first; i < rows.length; i++) {
      for (int k = first; k < last; k++) {
        rows[i][k] = columns[k - first][i];
      }
    }
  }

  private static int largest(double[] column, int from, int to) {
    int best = from;
    double size = 0;
    for (int i = from; i < to; i++) {
      if (Math.abs(column[i]) > size) {
        size = Math.abs(column[i]);
        best = i;
      }
    }
    return best;
  }

  private void swap(double[][] columns, int a, int b) {
    for (double[] column : columns) {
      double value = column[a];
      column[a] = column[b];
      column[b] = value;
    }
    double[] row = rows[a];
    rows[a] = rows[b];
    rows[b] = row;
    int origin = origins[a];
    origins[a] = origins[b];
    origins[b] = origin;
  }

  /** Solves the whole system or its leading block, whichever the right-hand side is as long as. */
  double[] solve(double[] rightHandSide) {
    double[] x = new double[rightHandSide.length];
    for (int i = 0; i < x.length; i++) {
      double sum = rightHandSide[origins[i]];
      for (int j = 0; j < i; j++) {
        sum += rows[i][j] * x[j];
      }
      x[i] = sum;
    }
    for (int i = x.length - 1; i >= 0; i--) {
      double sum = x[i];
      for (int j = i + 1; j < x.length; j++) {
        sum -= rows[i][j] * x[j];
      }
      x[i] = sum / rows[i][i];
    }
    return x;
  }
}
