package org.muxplan.solver.asymptotic;

import java.util.List;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Congestion;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.numerics.DominantRate;

/**
 * The method of "Asymptotic Analyses of a Statistical Multiplexor with Heterogeneous ATM Sources":
 * the loss ratio is taken to be the tail min(1, β₀ e^(−z₃ S)) of an infinite fluid buffer.
 *
 * <p>The paper expects an upper bound. Against the slotted system it is none, so the kind of result
 * is an approximation.
 */
public final class AsymptoticSolver implements Solver {
  private static final int ORDER = 3;
  private static final double ROUNDING = 1e-10;
  private static final int TAIL_STEPS = 50;
  private static final double TAIL_DECAY_LENGTHS = 50;
  private static final int FEW_SOURCES = 20;
  private static final double ORDERS_AGREE = 2;

  @Override
  public String id() {
    return "asymptotic";
  }

  @Override
  public Assessment assess(QueueProblem problem) {
    if (problem.hasAdmissionControl()) {
      return new Assessment.Declines("it needs a fixed number of sources, not admission control");
    }
    int classes = problem.groups().size();
    return Assessment.withinBudget(
        Kind.APPROXIMATION, 1e-5 + 2e-5 * classes, 1e4 + 200.0 * classes, classes + " classes");
  }

  @Override
  public Solution solve(QueueProblem problem, Progress progress) {
    progress.checkCancelled();
    if (problem.groups().isEmpty()) {
      return Solution.idle();
    }
    List<Descriptor> classes =
        problem.groups().stream().map(group -> Descriptor.of(group, problem.slotRate())).toList();
    Asymptote asymptote = new Asymptote(classes, problem.channels());
    if (problem.peakRate() <= problem.capacity() * (1 + ROUNDING)) {
      return neverQueues(problem);
    }
    if (asymptote.spare() <= ROUNDING * problem.channels()) {
      return Solution.of(Kind.APPROXIMATION, 1)
          .meanContent((double) problem.buffer() + problem.channels())
          .congestion(Congestion.BURST_SCALE)
          .warning(
              "At a load of 1 or more the asymptotic method's infinite buffer is always past its"
                  + " limit, so it gives a loss ratio of 1. The true one is lower.")
          .build();
    }
    return underLoad(problem, asymptote);
  }

  private static Solution neverQueues(QueueProblem problem) {
    Solution.Builder solution =
        Solution.of(Kind.APPROXIMATION, 0).meanContent(problem.load() * problem.channels());
    if (problem.sources() > (long) problem.buffer() + problem.channels()) {
      solution.warning(
          "The peak rates fit the link, but the asymptotic method leaves out the loss from cells"
              + " that arrive together.");
    }
    return solution.build();
  }

  private static Solution underLoad(QueueProblem problem, Asymptote asymptote) {
    double coefficient = asymptote.coefficient();
    double decay = asymptote.decay(ORDER);
    double limit = asymptote.limitDecay();
    int buffer = problem.buffer();
    Solution.Builder solution =
        Solution.of(Kind.APPROXIMATION, tail(coefficient, decay, buffer))
            .meanContent(
                meanLevel(coefficient, decay, buffer) + problem.load() * problem.channels())
            .congestion(Congestion.BURST_SCALE)
            .detail("decay1", asymptote.firstOrderDecay())
            .detail("decay2", asymptote.decay(2))
            .detail("decay3", decay)
            .detail("decayLimit", limit)
            .detail("decayExact", DominantRate.of(problem.groups(), problem.capacity()))
            .detail("beta0", coefficient);
    for (int k = 0; k < asymptote.classes().size(); k++) {
      solution.detail("mean" + (k + 1), asymptote.classes().get(k).mean());
      solution.detail("share" + (k + 1), asymptote.classes().get(k).share(limit));
    }
    double end = Math.min(buffer, TAIL_DECAY_LENGTHS / decay);
    for (int step = 0; step < TAIL_STEPS && end > 0 && coefficient > 0; step++) {
      double level = end * step / TAIL_STEPS;
      solution.tailPoint(level + problem.channels(), tail(coefficient, decay, level));
    }
    addWarnings(solution, problem, decay, limit);
    return solution.build();
  }

  private static double tail(double coefficient, double decay, double level) {
    return Math.min(1, coefficient * Math.exp(-decay * level));
  }

  /** Integrates the tail over the buffer. */
  private static double meanLevel(double coefficient, double decay, int buffer) {
    double certain = Math.min(buffer, Math.max(0, Math.log(coefficient) / decay));
    return certain - Math.min(1, coefficient) * Math.expm1(-decay * (buffer - certain)) / decay;
  }

  private static void addWarnings(
      Solution.Builder solution, QueueProblem problem, double decay, double limit) {
    if (decay * problem.buffer() < 1 || problem.buffer() < Math.sqrt(problem.sources())) {
      solution.warning(
          "The asymptotic method assumes a large buffer. With this one its loss ratio may be too"
              + " low by many orders of magnitude.");
    }
    if (problem.sources() < FEW_SOURCES) {
      solution.warning("The asymptotic method assumes many sources, and this port has few.");
    }
    if (problem.load() < 0.75 || (decay - limit) * problem.buffer() > Math.log(ORDERS_AGREE)) {
      solution.warning(
          "The asymptotic method's formulas are made for a high load. At this one its loss ratio"
              + " may be far too low.");
    }
  }
}
