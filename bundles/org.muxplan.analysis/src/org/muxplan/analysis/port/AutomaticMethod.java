package org.muxplan.analysis.port;

import java.util.List;
import org.muxplan.analysis.port.Outcome.Solved;
import org.muxplan.analysis.port.Outcome.Unsolved;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solver;

/** Chooses among the installed solvers. */
final class AutomaticMethod {
  private static final List<String> PREFERRED = List.of("many-sources", "fluid");

  private final List<Solver> solvers;

  AutomaticMethod(List<Solver> solvers) {
    this.solvers = solvers;
  }

  Outcome evaluate(QueueProblem problem, Progress progress) {
    Outcome outcome = new Unsolved(PortSolver.AUTO, "No general method is installed.");
    for (String id : PREFERRED) {
      for (Solver solver : solvers) {
        if (solver.id().equals(id) && outcome instanceof Unsolved) {
          outcome = PortSolver.attempt(solver, problem, "It is the general method.", progress);
        }
      }
    }
    return outcome;
  }

  double loss(QueueProblem problem, Progress progress) {
    return evaluate(problem, progress) instanceof Solved s ? s.solution().clr() : Double.NaN;
  }
}
