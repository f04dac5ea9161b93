package org.muxplan.solver.asymptotic;

import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * All that the method knows of a class, in cells and slots.
 *
 * @param mean Λ, the mean of the class's rate
 * @param variance V, the variance of that rate
 * @param correlationTime 1/η, the integral of the rate's autocorrelation
 */
record Descriptor(double mean, double variance, double correlationTime) {
  /** Keeps the formulas finite for strictly periodic sources, whose η is infinite. */
  private static final double LEAST_VARIABILITY = 1e-12;

  /** Describes a class; η = (1/on + 1/off) · 2/(scv on + scv off) holds for any periods. */
  static Descriptor of(SourceGroup group, double slotRate) {
    double mean = group.meanRate() / slotRate;
    if (!(group.source() instanceof Source.OnOff source)) {
      return new Descriptor(mean, 0, 0);
    }
    double peak = source.peakRate() / slotRate;
    double silence = source.off().mean() / (source.on().mean() + source.off().mean());
    double variability = Math.max(LEAST_VARIABILITY, (source.on().scv() + source.off().scv()) / 2);
    return new Descriptor(
        mean, mean * peak * silence, variability * source.on().mean() * silence / peak);
  }

  /** Returns Δ = V/(Λη), the class's burstiness in cells. */
  double dispersion() {
    return variance * correlationTime / mean;
  }

  /** Returns Λ/(1 − Δz), the capacity that the class takes up when the tail decays at rate z. */
  double share(double decay) {
    double room = 1 - dispersion() * decay;
    return room > 0 ? mean / room : Double.POSITIVE_INFINITY;
  }
}
