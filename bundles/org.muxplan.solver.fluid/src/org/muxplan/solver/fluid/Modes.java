package org.muxplan.solver.fluid;

import java.util.Arrays;
import java.util.List;

/**
 * The solutions φ e^(zx) of a reversible fluid queue's differential equation, by the Kronecker
 * factorisation of the paper's section 3. Each state in which the level moves has one: its counts
 * per phase say how many sources take each of a single source's eigenvectors.
 */
final class Modes {
  private static final int MOST_STEPS = 200;
  private static final double CONVERGED = 2e-15;

  /**
   * One solution.
   *
   * @param exponent z, per cell
   * @param shape φ over all states, each divided by the root of its probability; of length 1
   * @param mass the sum of φ over all states
   */
  record Mode(double exponent, double[] shape, double mass) {}

  private final FluidModel model;
  private final StateSpace space;
  private final List<SourceSpectrum> spectra;
  private final List<Aggregation> aggregations;
  private final double[] rootLaw;
  private double latestLength = 1;

  Modes(FluidModel model, StateSpace space) {
    this.model = model;
    this.space = space;
    spectra = model.classes().stream().map(SourceSpectrum::new).toList();
    aggregations =
        model.classes().stream().map(c -> new Aggregation(c.count(), c.phases())).toList();
    rootLaw = new double[space.size()];
    Arrays.setAll(rootLaw, this::rootProbability);
  }

  private double rootProbability(int state) {
    double root = 1;
    for (int c = 0; c < spectra.size(); c++) {
      root *= aggregations.get(c).overlap(spectra.get(c).rootLaw(), space.counts(state, c));
    }
    return root;
  }

  /** Returns the roots of the states' probabilities. */
  double[] rootLaw() {
    return rootLaw;
  }

  /** Returns the mode of a state. That of the lowest or the highest state is the constant one. */
  Mode of(int state) {
    if (state == (model.meanRate() < model.capacity() ? 0 : space.size() - 1)) {
      return new Mode(0, rootLaw, 1);
    }
    int[][] uses = new int[spectra.size()][];
    Arrays.setAll(uses, c -> space.counts(state, c));
    double length = findLength(uses, space.drift(state));
    double[] shape = {1};
    double mass = 1;
    for (int c = 0; c < uses.length; c++) {
      SourceSpectrum spectrum = spectra.get(c);
      shape = kronecker(shape, aggregations.get(c).product(spectrum.vectors(), uses[c]));
      double[] masses = Matrices.times(spectrum.vectors(), spectrum.rootLaw());
      mass *= aggregations.get(c).overlap(masses, uses[c]);
    }
    return new Mode(-1 / length, shape, mass);
  }

  /**
   * Solves the paper's (13), Σ g = capacity, for s = −1/z, and leaves the spectra there. The excess
   * of the sum is the drift at s = 0 and falls as s rises, so there is one root, of the drift's
   * sign. Newton's steps start from the previous root and are kept inside a bracket.
   */
  private double findLength(int[][] uses, double drift) {
    double sign = Math.signum(drift);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = latestLength;
    for (int step = 0; step < MOST_STEPS; step++) {
      double excess = -model.capacity();
      double size = model.capacity();
      double slope = 0;
      for (int c = 0; c < uses.length; c++) {
        SourceSpectrum spectrum = spectra.get(c);
        spectrum.moveTo(sign * length);
        for (int j = 0; j < uses[c].length; j++) {
          excess += uses[c][j] * spectrum.values()[j];
          size += uses[c][j] * Math.abs(spectrum.values()[j]);
          slope += uses[c][j] * spectrum.slopes()[j];
        }
      }
      if (Math.abs(excess) <= CONVERGED * size || high - low <= CONVERGED * length) {
        latestLength = length;
        return sign * length;
      }
      if (sign * excess > 0) {
        low = length;
      } else {
        high = length;
      }
      double next = length - sign * excess / slope;
      if (!(next > low && next < high)) {
        next = low == 0 ? length * drift / (drift - excess) / 2 : middle(low, high);
      }
      length = next;
    }
    return Double.NaN;
  }

  private static double middle(double low, double high) {
    return Double.isFinite(high) ? Math.sqrt(low * high) : 2 * low;
  }

  private static double[] kronecker(double[] outer, double[] inner) {
    double[] product = new double[outer.length * inner.length];
    for (int i = 0; i < outer.length; i++) {
      for (int j = 0; j < inner.length; j++) {
        product[i * inner.length + j] = outer[i] * inner[j];
      }
    }
    return product;
  }
}
