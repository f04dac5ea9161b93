package org.muxplan.analysis.whatif;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.whatif.FailureResult.Peak;
import org.muxplan.analysis.whatif.FailureResult.WorstCase;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;

/** The distinct queue problems that one port meets as other links fail. */
final class PortCases {

  private record Case(
      QueueProblem problem, double clr, Optional<String> failedLink, List<String> warnings) {
    Peak peak(double value) {
      return new Peak(value, failedLink, warnings);
    }
  }

  private static final Comparator<Case> WORST_FIRST =
      Comparator.comparingDouble((Case c) -> -c.clr())
          .thenComparingDouble(c -> -c.problem().meanRate());

  private final PortResult intact;
  private final Map<QueueProblem, Case> cases = new LinkedHashMap<>();
  private boolean complete = true;

  PortCases(PortResult intact) {
    this.intact = intact;
    add(intact, Optional.empty());
  }

  void add(PortResult port, Optional<String> failedLink) {
    if (port.clr().isEmpty()) {
      complete = false;
    } else {
      cases.computeIfAbsent(
          port.problem().orElseThrow(),
          problem ->
              new Case(
                  problem,
                  port.clr().getAsDouble(),
                  failedLink,
                  port.solution().orElseThrow().warnings()));
    }
  }

  WorstCase worst(PortSolver solver, Progress progress) {
    if (!complete) {
      return new WorstCase(intact, Optional.empty(), Optional.empty());
    }
    Case lossiest = Collections.max(cases.values(), Comparator.comparingDouble(Case::clr));
    return new WorstCase(
        intact, Optional.of(lossiest.peak(lossiest.clr())), requiredCapacity(solver, progress));
  }

  /** Sizes the likeliest worst case, and then only those that its capacity does not serve. */
  private Optional<Peak> requiredCapacity(PortSolver solver, Progress progress) {
    double most = 0;
    Peak peak = new Peak(0, Optional.empty(), List.of());
    for (Case next : cases.values().stream().sorted(WORST_FIRST).toList()) {
      if (next.problem().groups().isEmpty() || (most > 0 && meets(next, most, solver, progress))) {
        continue;
      }
      Outcome outcome = solver.solve(next.problem(), intact.solverId(), progress);
      if (!(outcome instanceof Outcome.Solved solved) || solved.requiredCapacity().isEmpty()) {
        return Optional.empty();
      }
      if (solved.requiredCapacity().getAsDouble() > most) {
        most = solved.requiredCapacity().getAsDouble();
        peak = next.peak(most * intact.cellBits());
      }
    }
    return Optional.of(peak);
  }

  private boolean meets(Case next, double capacity, PortSolver solver, Progress progress) {
    QueueProblem problem = next.problem();
    if (next.clr() <= problem.maxLoss() && capacity >= problem.capacity()) {
      return true;
    }
    Outcome outcome = solver.evaluate(problem.withCapacity(capacity), intact.solverId(), progress);
    return outcome instanceof Outcome.Solved solved && solved.solution().clr() <= problem.maxLoss();
  }
}
