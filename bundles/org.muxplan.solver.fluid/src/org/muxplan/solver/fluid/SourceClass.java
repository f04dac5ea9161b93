package org.muxplan.solver.fluid;

import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.Occupancies;

/**
 * Like phase-type sources. A source's phases are numbered with those of the on-period first.
 *
 * @param peakRate cells per second while on
 */
record SourceClass(int count, double peakRate, Phases on, Phases off) {
  int onPhases() {
    return (int) on.count();
  }

  int phases() {
    return (int) (on.count() + off.count());
  }

  /** Returns the number of ways to spread the sources over the phases; it may be huge. */
  double states() {
    return Occupancies.count(count, on.count() + off.count());
  }

  /** Tells whether a source looks the same when time runs backwards, the paper's condition (7). */
  boolean reversible() {
    return on.parallel() && off.parallel();
  }

  /** Returns the sources with the laws that their phases have. */
  SourceGroup group() {
    return new SourceGroup(new Source.OnOff(peakRate, on.law(), off.law()), count);
  }

  /** Returns one source's rates per second from phase to phase, with zeros on the diagonal. */
  double[][] phaseRates() {
    double[][] rates = new double[phases()][phases()];
    on.writeRates(rates, 0, off, onPhases(), peakRate);
    off.writeRates(rates, onPhases(), on, 0, peakRate);
    return rates;
  }
}
