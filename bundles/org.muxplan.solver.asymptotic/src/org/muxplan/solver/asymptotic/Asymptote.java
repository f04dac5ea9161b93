package org.muxplan.solver.asymptotic;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.muxplan.queueing.numerics.RisingRoot;

/**
 * The formulas for the tail G(x) ≈ β₀ e^(−zx), at a load below 1 and with some rate that varies.
 *
 * @param capacity c, in cells per slot
 */
record Asymptote(List<Descriptor> classes, double capacity) {
  private double sum(ToDoubleFunction<Descriptor> term) {
    double sum = 0;
    for (Descriptor descriptor : classes) {
      sum += term.applyAsDouble(descriptor);
    }
    return sum;
  }

  /** Returns c − ΣΛ. */
  double spare() {
    return capacity - sum(Descriptor::mean);
  }

  /** Returns the first-order rate (c − ΣΛ)/Σ(V/η), that of Gaussian input. */
  double firstOrderDecay() {
    return spare() / sum(d -> d.variance() * d.correlationTime());
  }

  /** Returns the root of Σ_{j ≤ order} Σ Λ(Δz)^j = c, the paper's (14). */
  double decay(int order) {
    return RisingRoot.between(
        z -> sum(d -> d.mean() * powers(d.dispersion() * z, order)) - spare(),
        0,
        firstOrderDecay());
  }

  private static double powers(double x, int order) {
    return order == 0 ? 0 : x * (1 + powers(x, order - 1));
  }

  /** Returns the root of Σ Λ/(1 − Δz) = c, which the orders approach from above. */
  double limitDecay() {
    return RisingRoot.between(
        z -> sum(d -> d.share(z) * d.dispersion() * z) - spare(), 0, firstOrderDecay());
  }

  /** Returns β₀ = √(ΣV/2π)/(c − ΣΛ) · exp(−z₁² ΣV/η²), the paper's (2). */
  double coefficient() {
    double decay = firstOrderDecay();
    double spread = sum(d -> d.variance() * Math.pow(decay * d.correlationTime(), 2));
    return Math.sqrt(sum(Descriptor::variance) / (2 * Math.PI)) / spare() * Math.exp(-spread);
  }
}
