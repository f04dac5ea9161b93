package org.muxplan.queueing;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/**
 * One method of solving the queue at a port. Implementations have no state, are called from many
 * threads at once, and give the same solution for the same problem.
 */
public interface Solver {
  /** Returns the name by which a model or the command line picks this method. */
  String id();

  /** Says at once whether the method applies and what it would cost, or why it does not. */
  Assessment assess(QueueProblem problem);

  /**
   * Solves a problem that {@link #assess} accepts.
   *
   * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
   * @throws ArithmeticException if the numerics fail, in place of a doubtful figure
   */
  Solution solve(QueueProblem problem, Progress progress);

  /** Returns the loss ratio that {@link #solve} would give; a search needs nothing else. */
  default double loss(QueueProblem problem, Progress progress) {
    return solve(problem, progress).clr();
  }

  /** Returns this method as it works when it may hand parts of a problem to other solvers. */
  default Solver assistedBy(List<Solver> others) {
    return this;
  }

  /** Tells whether the method can find a required capacity by solving at other link rates. */
  default boolean variesCapacity() {
    return true;
  }

  /**
   * Finds the installed solvers, sorted by id. In Eclipse, buddy class loading shows this bundle
   * the service files of the solver bundles.
   */
  static List<Solver> discover() {
    return ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(Solver::id))
        .toList();
  }
}
