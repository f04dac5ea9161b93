package org.muxplan.solver.quasistationary;

import java.util.Locale;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Congestion;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.CountWeights;

/**
 * The method of "Quasi-Stationary Analysis of a Finite Capacity Asynchronous Multiplexer with
 * Modulated Deterministic Input".
 *
 * <p>Sources of one peak rate send a cell every N slots while they are on. The queue is taken to
 * settle after each change in the number that are on, so no burst is absorbed by the buffer.
 */
public final class QuasiStationarySolver implements Solver {
  /** Longer periods get a bound on the loss. */
  static final int LONGEST_EXACT_PERIOD = 2500;

  private static final double ROUNDING = 1e-9;
  private static final double NOTABLE_ROUNDING = 0.01;

  @Override
  public String id() {
    return "quasi-stationary";
  }

  @Override
  public Assessment assess(QueueProblem problem) {
    if (problem.groups().isEmpty()) {
      return new Assessment.Applies(Kind.EXACT, 0, 0);
    }
    if (problem.channels() > 1) {
      return new Assessment.Declines(
          "it needs one channel, but the link has " + problem.channels());
    }
    double peak = peakRate(problem);
    if (problem.groups().stream().anyMatch(g -> g.source().peakRate() < peak * (1 - ROUNDING))) {
      return new Assessment.Declines("it needs one peak rate for all sources");
    }
    if (period(problem) < 1) {
      return new Assessment.Declines("it needs sources that are no faster than the link");
    }
    if (problem.sources() > Integer.MAX_VALUE) {
      return new Assessment.Declines("it takes at most 2e9 sources");
    }
    return PeriodicCost.assess(problem, period(problem), kind(problem));
  }

  @Override
  public Solution solve(QueueProblem problem, Progress progress) {
    progress.checkCancelled();
    if (problem.groups().isEmpty()) {
      return Solution.idle();
    }
    double period = period(problem);
    PeriodicQueue queue =
        period <= LONGEST_EXACT_PERIOD
            ? new ExactPeriodicQueue((int) period, problem.buffer(), progress)
            : new BoundedPeriodicQueue(period, problem.buffer(), progress);
    CountWeights active = ActiveSources.of(problem.groups(), progress);
    double clr = queue.loss(active);
    double excess = meanExcess(active, period);
    boolean burstScale = 2 * excess > clr * active.mean();
    Content content = queue.content(active);
    Solution.Builder solution =
        Solution.of(kind(problem), clr)
            .meanContent(content.mean())
            .congestion(burstScale ? Congestion.BURST_SCALE : Congestion.CELL_SCALE)
            .detail("period", period)
            .detail("overloadProbability", content.overload())
            .detail("transientBound", transientBound(active, period, problem.buffer()));
    content.addTail(solution);
    AdmissionControl.addFigures(solution, problem, queue, progress);
    if (burstScale && absorbsBursts(problem, excess / content.overload())) {
      solution.warning(
          "The buffer takes longer to fill than an overload lasts, so the true loss and E[s] may be"
              + " far lower.");
    }
    warnOfPeriod(solution, problem);
    return solution.build();
  }

  private static double peakRate(QueueProblem problem) {
    return problem.groups().stream().mapToDouble(g -> g.source().peakRate()).max().orElseThrow();
  }

  /** Returns N, the whole slots from one cell of a source to its next. */
  private static double period(QueueProblem problem) {
    return Math.floor(problem.capacity() / peakRate(problem) * (1 + ROUNDING));
  }

  /** Returns the share of the capacity that rounding the period down leaves unused. */
  private static double unused(QueueProblem problem) {
    return 1 - period(problem) * peakRate(problem) / problem.capacity();
  }

  private static Kind kind(QueueProblem problem) {
    if (period(problem) > LONGEST_EXACT_PERIOD) {
      return Kind.UPPER_BOUND;
    }
    boolean periodic =
        problem.groups().stream().allMatch(g -> g.source() instanceof Source.ConstantRate);
    return periodic && !problem.hasAdmissionControl() && unused(problem) <= ROUNDING
        ? Kind.EXACT
        : Kind.APPROXIMATION;
  }

  /** Returns the mean number of sources that are on beyond those that the link carries. */
  private static double meanExcess(CountWeights active, double period) {
    double sum = 0;
    for (int count = active.most(); count > period && count >= active.least(); count--) {
      sum += (count - period) * active.at(count);
    }
    return sum;
  }

  /**
   * Returns Theorem 1's slots until the queue has settled, for the slowest count that can occur.
   */
  private static double transientBound(CountWeights active, double period, int buffer) {
    if (active.most() <= period) {
      return period;
    }
    return Math.max(1, Math.ceil(buffer / Math.max(1, active.least() - period))) * period;
  }

  /** Compares the time to fill the buffer with the time for the excess sources to fall silent. */
  private static boolean absorbsBursts(QueueProblem problem, double excess) {
    double endings = 0;
    for (SourceGroup group : problem.groups()) {
      if (group.source() instanceof Source.OnOff source) {
        endings += group.meanRate() / problem.meanRate() * period(problem) / source.on().mean();
      }
    }
    return problem.load() < 1 && problem.buffer() / excess * endings > excess;
  }

  private static void warnOfPeriod(Solution.Builder solution, QueueProblem problem) {
    if (unused(problem) > NOTABLE_ROUNDING) {
      solution.warning(
          String.format(
              Locale.ROOT,
              "The period is rounded down to whole slots, which leaves %.0f%% of the capacity"
                  + " unused, so the true loss is lower.",
              100 * unused(problem)));
    }
    if (period(problem) > LONGEST_EXACT_PERIOD) {
      solution.warning(
          "The period is longer than "
              + LONGEST_EXACT_PERIOD
              + " slots, so the loss is a bound from Poisson arrivals, which may be far too high"
              + " near full load, and E[s] is an estimate.");
    }
  }
}
