package org.muxplan.measurement;

import java.util.List;
import org.muxplan.measurement.Fit.OnOff;
import org.muxplan.measurement.statistics.RateSeries;
import org.muxplan.measurement.statistics.Survey;

/** Finds correlation in a trace over times at which its fitted class has forgotten its past. */
final class LongMemory {
  private static final int FEWEST_WINDOWS = 16;
  private static final int MOST_WINDOWS = 1 << 14;
  private static final int LEAST_CYCLES_PER_WINDOW = 4;
  private static final double STANDARD_ERRORS = 3;
  private static final double LEAST_CORRELATION = 0.1;

  /** A variance from 16 windows is this many times too high by chance once in 10,000 traces. */
  private static final double BEYOND_CHANCE = 3;

  private LongMemory() {}

  /** Returns the longest window, in seconds, at which the trace outlasts the class, or 0. */
  static double beyondClass(Survey survey, RateSeries trace, OnOff periods) {
    double longest = survey.duration() / FEWEST_WINDOWS;
    double cycle = periods.on().mean() + periods.off().mean();
    // A burst runs this far ahead of the mean rate; a cycle cut by a window's end adds its square.
    double surplus = survey.meanRate() * periods.off().mean();
    double variability = (periods.on().scv() + periods.off().scv()) / cycle + 1 / longest;
    if (trace.spread(longest) > BEYOND_CHANCE * surplus * surplus * variability) {
      return longest;
    }
    RateSeries model = new RateSeries(0.9 * ClassSimulator.cycles(periods) * cycle, cycle / 2);
    ClassSimulator.run(periods, 1, List.of(model));
    double shortest = Math.max(LEAST_CYCLES_PER_WINDOW * cycle, survey.duration() / MOST_WINDOWS);
    for (double window = longest; window >= shortest; window /= 2) {
      boolean simulated = model.windows(window) >= trace.windows(window);
      double expected = simulated ? model.neighbourCorrelation(window) : 0;
      double chance = STANDARD_ERRORS / Math.sqrt(trace.windows(window));
      double excess = trace.neighbourCorrelation(window) - expected;
      boolean beyondCutCycles = trace.spread(window) > surplus * surplus / window;
      if (beyondCutCycles && excess > Math.max(chance, LEAST_CORRELATION)) {
        return window;
      }
    }
    return 0;
  }
}
