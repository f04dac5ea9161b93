package org.muxplan.solver.quasistationary;

import java.util.Locale;
import java.util.Optional;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.SourceGroup;

/** Counts the operations and the memory of a quasi-stationary solution. */
final class PeriodicCost {
  private static final double SECONDS_PER_OPERATION = 1e-9;
  private static final double OPERATIONS_PER_EXP = 30;
  private static final double SEARCH_STEPS = 25;

  /** The standard deviations over which a law's probabilities fit a double. */
  private static final double KEPT = 75;

  /** The standard deviations over which they are not {@link PeriodicQueue#RARE}. */
  private static final double LIKELY = 19;

  private PeriodicCost() {}

  static Assessment assess(QueueProblem problem, double period, Kind kind) {
    double variance = 0;
    double widths = 0;
    double calls = 0;
    for (SourceGroup group : problem.groups()) {
      double deviation = ActiveSources.deviation(group);
      variance += deviation * deviation;
      widths += Math.min(group.count(), KEPT * deviation) + 1;
      calls += group.offeredErlangs().isPresent() ? ActiveSources.usefulLimit(group) : 0;
    }
    double kept = Math.min(widths, 1 + KEPT * Math.sqrt(variance));
    double likely = Math.min(widths, 1 + LIKELY * Math.sqrt(variance));
    double laws =
        (problem.groups().size() > 1 ? kept * widths : 0) + 2 * OPERATIONS_PER_EXP * calls;
    double search = 0;
    Optional<SourceGroup> limited = AdmissionControl.limitedGroup(problem);
    if (limited.isPresent() && problem.maxLoss() < 1) {
      double fit = period / limited.get().source().activity() / (1 - problem.maxLoss());
      search = Math.min(AdmissionControl.ceiling(limited.get()), 2 * fit);
      laws += SEARCH_STEPS * (laws + 4 * OPERATIONS_PER_EXP * KEPT * Math.sqrt(search));
    }
    return Assessment.withinBudget(
        kind,
        SECONDS_PER_OPERATION * (laws + queueOperations(problem, period, likely)),
        2 * Double.BYTES * (calls + search + kept + 10 * Math.sqrt(problem.sources())) + 1e6,
        String.format(Locale.ROOT, "%d sources", problem.sources()));
  }

  private static double queueOperations(QueueProblem problem, double period, double likely) {
    double slots = Math.min(period, QuasiStationarySolver.LONGEST_EXACT_PERIOD);
    double places = Math.min(problem.buffer() + 1.0, slots);
    double walk = 2 * slots * places * StripWalk.MOST_CELLS;
    double losses = slots * (slots / 2 + OPERATIONS_PER_EXP * (3 * likely + SEARCH_STEPS));
    double reach = BoundedPeriodicQueue.reach(Math.min(period, problem.sources()));
    double content =
        period > slots
            ? likely * reach * OPERATIONS_PER_EXP / 2
            : walk + slots * likely * (OPERATIONS_PER_EXP + 3 * Math.min(places, reach));
    return walk + losses + content;
  }
}
