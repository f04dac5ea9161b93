package org.muxplan.solver.generatingfunction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Congestion;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.ChannelRateSources;

/**
 * The method of "Effect of the on-period distribution on the performance of an ATM multiplexer fed
 * by on/off sources: an analytical study".
 *
 * <p>It solves an unlimited buffer: E[s] and the dominant pole are exact for that buffer, and the
 * loss ratio is estimated by P[s > S].
 */
public final class GeneratingFunctionSolver implements Solver {
  private static final double HIGHEST_LOAD = 1 - 1e-9;
  private static final double SECONDS_PER_BRANCH = 3e-4;
  private static final int TAIL_POINTS = 100;
  private static final double HIGH_LOAD = 0.5;
  private static final double OFTEN_FULL = 0.01;

  @Override
  public String id() {
    return "generating-function";
  }

  @Override
  public boolean variesCapacity() {
    return false;
  }

  @Override
  public Assessment assess(QueueProblem problem) {
    Optional<String> objection = ChannelRateSources.objection(problem);
    if (objection.isPresent()) {
      return new Assessment.Declines(objection.get());
    }
    if (ChannelRateSources.neverQueue(problem)) {
      return new Assessment.Applies(Kind.EXACT, 0, 0);
    }
    if (problem.channels() > 1) {
      return new Assessment.Declines(
          "it needs one channel, but the link has " + problem.channels());
    }
    if (problem.load() > HIGHEST_LOAD || ChannelRateSources.alwaysOn(problem) > 0) {
      return new Assessment.Declines(
          String.format(
              Locale.ROOT, "it needs a load below 1, but the load is %.3g", problem.load()));
    }
    int branches = 0;
    for (SourceGroup group : problem.groups()) {
      Source.OnOff source = (Source.OnOff) group.source();
      if (!ChannelRateSources.isGeometric(source.off())) {
        return new Assessment.Declines("it needs Geometric off-periods");
      }
      branches += source.on().branches().size();
    }
    return Assessment.withinBudget(
        Kind.APPROXIMATION, SECONDS_PER_BRANCH * branches, 100.0 * branches, branches + " periods");
  }

  @Override
  public Solution solve(QueueProblem problem, Progress progress) {
    progress.checkCancelled();
    if (ChannelRateSources.neverQueue(problem)) {
      return ChannelRateSources.withoutQueue(problem).build();
    }
    List<TrafficType> types = problem.groups().stream().map(TrafficType::of).toList();
    HeavyTraffic heavy = HeavyTraffic.of(types);
    double load = heavy.first();
    double waiting = meanWaiting(types, load);
    Optional<DominantPole> pole = DominantPole.find(types, load, progress);
    // Without a pole there are two sources of one-cell bursts, and never more than two cells.
    DoubleUnaryOperator above =
        pole.isPresent() ? pole.get()::above : n -> n == 0 ? load : n == 1 ? waiting : 0;
    double overflow = above.applyAsDouble(problem.buffer());
    Solution.Builder solution =
        Solution.of(Kind.APPROXIMATION, overflow)
            .meanContent(load + waiting)
            .congestion(Congestion.BURST_SCALE);
    pole.ifPresent(p -> solution.detail("z0", p.z0()).detail("theta", p.theta()));
    solution.detail("z1", heavy.z1()).detail("z2", heavy.z2());
    int step = 1 + problem.buffer() / TAIL_POINTS;
    for (long cells = 0; cells <= problem.buffer() + 1L; cells += step) {
      double probability = Math.min(load, above.applyAsDouble(cells));
      if (probability > 0) {
        solution.tailPoint(cells, probability);
      }
    }
    warn(solution, load, overflow);
    return solution.build();
  }

  /** Returns E[s] − p, equation (31). */
  private static double meanWaiting(List<TrafficType> types, double load) {
    double sum = 0;
    for (TrafficType type : types) {
      sum += type.count() * type.load() * (load - type.load()) * type.burstiness();
    }
    return sum / (2 * (1 - load));
  }

  /** Overflow exceeds loss by about 1/(1 − p), but the pole alone misses short, light queues. */
  private static void warn(Solution.Builder solution, double load, double overflow) {
    if (overflow > 0) {
      solution.warning(
          "The loss ratio is the probability that an unlimited buffer holds more than this one."
              + " The true loss may be several times "
              + (load < HIGH_LOAD ? "higher or lower." : "lower."));
    }
    if (overflow > OFTEN_FULL) {
      solution.warning(
          "The buffer is often full, so E[s], which is that of an unlimited buffer, is too high.");
    }
  }
}
