package org.muxplan.solver.fluid;

import java.util.Arrays;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.numerics.Gth;

/**
 * The eigenvalues g(j; z) and eigenvectors of one reversible source's matrix R − M/z, the paper's
 * (9), as functions of the length s = −1/z. Scaling each phase by the root of its probability makes
 * the matrix symmetric. Every g falls as s rises, and at s = 0 the g are the phases' rates.
 *
 * <p>An instance is a work space: {@link #moveTo} overwrites what the accessors return.
 */
final class SourceSpectrum {
  private static final int MOST_SWEEPS = 40;
  private static final double NEGLIGIBLE = 1e-17;

  private final int size;
  private final int onPhases;
  private final double peakRate;
  private final double[] rootLaw;
  private final double[][] symmetric;
  private final double[][] work;
  private final double[][] vectors;
  private final double[] values;
  private final double[] slopes;

  SourceSpectrum(SourceClass sources) {
    size = sources.phases();
    onPhases = sources.onPhases();
    peakRate = sources.peakRate();
    double[][] rates = sources.phaseRates();
    rootLaw = Gth.stationary(Matrices.copy(rates), Progress.NONE);
    Arrays.setAll(rootLaw, i -> Math.sqrt(rootLaw[i]));
    symmetric = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        symmetric[i][j] = Math.sqrt(rates[i][j]) * Math.sqrt(rates[j][i]);
      }
      symmetric[i][i] = -Matrices.sum(rates[i]);
    }
    work = new double[size][size];
    vectors = new double[size][size];
    values = new double[size];
    slopes = new double[size];
  }

  /** Returns the roots of the phases' probabilities: the eigenvector at z = 0. */
  double[] rootLaw() {
    return rootLaw;
  }

  /** Returns the eigenvalues, largest first. */
  double[] values() {
    return values;
  }

  /** Returns the eigenvalues' derivatives by s. */
  double[] slopes() {
    return slopes;
  }

  /** Returns the eigenvectors, as rows of length 1. */
  double[][] vectors() {
    return vectors;
  }

  /** Diagonalises the matrix at s by Jacobi's rotations, which keep small components accurate. */
  void moveTo(double s) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        work[i][j] = s * symmetric[i][j];
        vectors[i][j] = 0;
      }
      work[i][i] += i < onPhases ? peakRate : 0;
      vectors[i][i] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < size - 1; p++) {
        for (int q = size - 1; q > p; q--) {
          rotated |= rotate(p, q);
        }
      }
    }
    for (int j = 0; j < size; j++) {
      evaluate(j, s);
    }
  }

  private boolean rotate(int p, int q) {
    double coupling = work[p][q];
    double gap = work[q][q] - work[p][p];
    if (Math.abs(coupling) <= NEGLIGIBLE * Math.abs(gap)) {
      return false;
    }
    double root = Math.sqrt(gap * gap + 4 * coupling * coupling);
    double tan = 2 * coupling / (gap + Math.copySign(root, gap));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    double sin = tan * cos;
    work[p][p] -= tan * coupling;
    work[q][q] += tan * coupling;
    work[p][q] = 0;
    work[q][p] = 0;
    for (int k = 0; k < size; k++) {
      if (k != p && k != q) {
        double withP = work[p][k];
        work[p][k] = cos * withP - sin * work[q][k];
        work[q][k] = sin * withP + cos * work[q][k];
        work[k][p] = work[p][k];
        work[k][q] = work[q][k];
      }
      double inP = vectors[p][k];
      vectors[p][k] = cos * inP - sin * vectors[q][k];
      vectors[q][k] = sin * inP + cos * vectors[q][k];
    }
    return true;
  }

  /**
   * Takes an eigenvalue from its vector and sorts it in among the earlier ones. The generator's
   * part is summed as squares, so it stays accurate where s is huge, near a load of 1.
   */
  private void evaluate(int j, double s) {
    double[] vector = vectors[j];
    double shareOn = 0;
    double slope = 0;
    for (int on = 0; on < onPhases; on++) {
      shareOn += vector[on] * vector[on];
      for (int off = onPhases; off < size; off++) {
        double step = vector[on] * rootLaw[off] - vector[off] * rootLaw[on];
        slope -= symmetric[on][off] * step * step / (rootLaw[on] * rootLaw[off]);
      }
    }
    double value = peakRate * shareOn + s * slope;
    int place = j;
    for (; place > 0 && values[place - 1] < value; place--) {
      values[place] = values[place - 1];
      slopes[place] = slopes[place - 1];
      vectors[place] = vectors[place - 1];
    }
    values[place] = value;
    slopes[place] = slope;
    vectors[place] = vector;
  }
}
