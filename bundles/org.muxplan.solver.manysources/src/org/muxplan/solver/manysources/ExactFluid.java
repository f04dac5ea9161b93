package org.muxplan.solver.manysources;

import java.util.List;
import java.util.Optional;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Period.Branch;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.CountLaw;
import org.muxplan.queueing.numerics.Occupancies;

/**
 * Small fluid models, solved by another solver.
 *
 * @param solver an exact solver of the fluid model
 * @param progress the caller's progress
 */
record ExactFluid(Solver solver, Progress progress) {
  /** A fluid has no cells, so any buffer can be counted as this many. */
  private static final int PLACES = 1000;

  private static final int MOST_STATES = 150;
  private static final int MOST_STATES_WITH_STAGES = 60;

  /** The cells lost per slot and the mean level. */
  record Result(double lossRate, double meanLevel) {}

  /** Solves a stand-in, or a model that {@link #isSmall}. */
  Optional<Result> solve(QueueProblem problem, double buffer) {
    if (isOneSteadyGroup(problem)) {
      return Optional.of(steadyCalls(problem, buffer));
    }

    double scale = PLACES / buffer;
    List<SourceGroup> groups = problem.groups().stream().map(g -> scaled(g, scale)).toList();
    QueueProblem scaled = new QueueProblem(groups, problem.capacity(), 1, PLACES, 0);
    if (!(solver.assess(scaled) instanceof Assessment.Applies)) {
      return Optional.empty();
    }
    try {
      Solution solution = solver.solve(scaled, progress);
      double offered = problem.meanRate() / problem.slotRate();
      double level = solution.detail("meanLevel").orElse(0);
      return Optional.of(new Result(solution.clr() * offered, level / scale));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** Calls outlast any busy period, so the buffer is full exactly while they exceed the link. */
  private static Result steadyCalls(QueueProblem problem, double buffer) {
    SourceGroup group = problem.groups().get(0);
    CountLaw calls = group.connected();
    double excess = 0;
    double full = 0;
    for (int n = calls.least(); n <= calls.most(); n++) {
      double over = n * group.source().peakRate() - problem.capacity();
      if (over > 1e-12 * problem.capacity()) {
        excess += calls.probability(n) * over;
        full += calls.probability(n);
      }
    }
    return new Result(excess / problem.slotRate(), full * buffer);
  }

  private static boolean isOneSteadyGroup(QueueProblem problem) {
    return problem.groups().size() == 1 && problem.groups().get(0).source().activity() == 1;
  }

  /** Tells whether a model is phase-type and small, which does not depend on link or buffer. */
  static boolean isSmall(QueueProblem problem) {
    double states = 1;
    boolean staged = false;
    for (SourceGroup group : problem.groups()) {
      if (group.source() instanceof Source.OnOff source) {
        long phases = phases(source.on()) + phases(source.off());
        states *= Occupancies.count(group.count(), phases);
        staged |= phases > source.on().branches().size() + source.off().branches().size();
      }
    }
    return isOneSteadyGroup(problem)
        || !problem.hasAdmissionControl()
            && states <= (staged ? MOST_STATES_WITH_STAGES : MOST_STATES);
  }

  private static long phases(Period period) {
    return period.branches().stream()
        .mapToLong(b -> b.period() instanceof Period.Erlang law ? law.stages() : Integer.MAX_VALUE)
        .sum();
  }

  private static SourceGroup scaled(SourceGroup group, double scale) {
    if (group.source() instanceof Source.OnOff source) {
      Period on = scaled(source.on(), scale);
      Period off = scaled(source.off(), scale);
      return new SourceGroup(new Source.OnOff(source.peakRate(), on, off), group.count());
    }
    return group;
  }

  private static Period scaled(Period period, double scale) {
    if (period instanceof Period.Erlang law) {
      return new Period.Erlang(law.mean() * scale, law.stages());
    }
    return new Period.Mixture(
        period.branches().stream()
            .map(b -> new Branch(b.weight(), scaled(b.period(), scale)))
            .toList());
  }
}
