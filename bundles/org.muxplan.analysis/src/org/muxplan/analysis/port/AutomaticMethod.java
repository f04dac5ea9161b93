package org.muxplan.analysis.port;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.muxplan.analysis.port.Outcome.Solved;
import org.muxplan.analysis.port.Outcome.Unsolved;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;

/**
 * Chooses among the installed solvers: the cheapest exact one if it is quick, otherwise the general
 * one, which the others assist. It also heeds the {@link InputLimit}.
 */
final class AutomaticMethod {
  private static final String GENERAL = "many-sources";
  private static final double QUICK_SECONDS = 0.25;

  private static final String WHY_EXACT = "It is exact for this port, and quick.";
  private static final String WHY_GENERAL =
      "No exact method is quick for this port. This one adds cell-scale to burst-scale loss, and"
          + " takes few or large sources from the exact fluid model.";
  private static final String WHY_INPUTS =
      "The inputs together are no faster than this port, so only cells that arrive together queue.";

  private final List<Solver> solvers;
  private final Optional<Solver> general;

  AutomaticMethod(List<Solver> solvers) {
    this.solvers = solvers;
    general =
        solvers.stream()
            .filter(solver -> GENERAL.equals(solver.id()))
            .map(solver -> solver.assistedBy(solvers))
            .findFirst();
  }

  Outcome evaluate(QueueProblem problem, Progress progress) {
    if (problem.groups().isEmpty()) {
      return new Solved(
          GENERAL, "No traffic passes this port.", Solution.idle(), OptionalDouble.empty());
    }
    Outcome bySources = bySources(problem, progress);
    if (!(bySources instanceof Solved solved) || general.isEmpty()) {
      return bySources;
    }
    if (!InputLimit.rulesOutBursts(problem)) {
      return InputLimit.warnIfSmoothed(solved, problem);
    }
    QueueProblem lines = InputLimit.linesAsSources(problem);
    return PortSolver.attempt(general.get(), lines, WHY_INPUTS, progress) instanceof Solved byLines
        ? InputLimit.lesser(solved, byLines)
        : solved;
  }

  private Outcome bySources(QueueProblem problem, Progress progress) {
    Optional<Outcome> exact =
        quickExact(problem)
            .map(solver -> PortSolver.attempt(solver, problem, WHY_EXACT, progress))
            .filter(Solved.class::isInstance);
    if (exact.isPresent()) {
      return exact.get();
    }
    return general
        .map(solver -> PortSolver.attempt(solver, problem, WHY_GENERAL, progress))
        .orElse(new Unsolved(PortSolver.AUTO, "The method " + GENERAL + " is not installed."));
  }

  /** Returns the loss ratio that {@link #evaluate} gives, or NaN. */
  double loss(QueueProblem problem, Progress progress) {
    double byLines =
        InputLimit.rulesOutBursts(problem)
            ? generalLoss(InputLimit.linesAsSources(problem), progress)
            : 1;
    if (byLines == 0) {
      return 0;
    }
    double exact =
        quickExact(problem).map(s -> PortSolver.loss(s, problem, progress)).orElse(Double.NaN);
    return Math.min(byLines, Double.isNaN(exact) ? generalLoss(problem, progress) : exact);
  }

  /**
   * Finds the required capacity. Exact methods apply only at whole multiples of the peak rate; if
   * one of them misses the target at the next such rate, the estimate is raised to agree with it.
   */
  OptionalDouble requiredCapacity(QueueProblem problem, double presentLoss, Progress progress) {
    DoubleUnaryOperator lossAt = capacity -> loss(problem.withCapacity(capacity), progress);
    OptionalDouble required = CapacitySearch.find(problem, presentLoss, lossAt);
    while (required.orElse(0) > 0) {
      double step = problem.groups().get(0).source().peakRate() * problem.channels();
      QueueProblem whole = problem.withCapacity(Math.ceil(required.getAsDouble() / step) * step);
      double exact = quickExact(whole).isPresent() ? loss(whole, progress) : 0;
      if (!(exact > problem.maxLoss()) || whole.capacity() < required.getAsDouble()) {
        break;
      }
      double raise = exact / Math.max(generalLoss(whole, progress), 0.1 * exact);
      required =
          CapacitySearch.find(whole, exact, c -> Math.min(1, raise * lossAt.applyAsDouble(c)));
    }
    return required;
  }

  private double generalLoss(QueueProblem problem, Progress progress) {
    return general.map(solver -> PortSolver.loss(solver, problem, progress)).orElse(Double.NaN);
  }

  private Optional<Solver> quickExact(QueueProblem problem) {
    Optional<Solver> cheapest = Optional.empty();
    double seconds = QUICK_SECONDS;
    for (Solver solver : solvers) {
      if (solver.assess(problem) instanceof Assessment.Applies cost
          && cost.kind() == Kind.EXACT
          && cost.seconds() < seconds) {
        cheapest = Optional.of(solver);
        seconds = cost.seconds();
      }
    }
    return cheapest;
  }
}
