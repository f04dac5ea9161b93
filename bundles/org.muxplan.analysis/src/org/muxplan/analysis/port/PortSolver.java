package org.muxplan.analysis.port;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.muxplan.analysis.port.Outcome.Solved;
import org.muxplan.analysis.port.Outcome.Unsolved;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;

/**
 * Solves and sizes one port with a named method or the automatic one. Immutable and thread-safe.
 * Cancelling a {@link Progress} ends a call with a {@code CancellationException}.
 */
public final class PortSolver {
  /** The id of the automatic method. */
  public static final String AUTO = "auto";

  private static final double COMPARE_SECONDS = 5;

  private final List<Solver> solvers;
  private final AutomaticMethod automatic;

  /** Creates a port solver over the given methods. */
  public PortSolver(List<Solver> solvers) {
    this.solvers = List.copyOf(solvers);
    this.automatic = new AutomaticMethod(this.solvers);
  }

  /** Returns a port solver over the installed methods. */
  public static PortSolver installed() {
    return new PortSolver(Solver.discover());
  }

  /** Returns the ids that may be asked for, {@link #AUTO} first. */
  public List<String> ids() {
    return Stream.concat(Stream.of(AUTO), solvers.stream().map(Solver::id)).toList();
  }

  /** Solves a port and finds the capacity that it needs. */
  public Outcome solve(QueueProblem problem, String solverId, Progress progress) {
    Outcome outcome = evaluate(problem, solverId, progress);
    if (!(outcome instanceof Solved solved)) {
      return outcome;
    }
    OptionalDouble required = requiredCapacity(problem, solverId, solved, progress);
    return new Solved(solved.solver(), solved.why(), solved.solution(), required);
  }

  /** Solves a port without sizing it. */
  public Outcome evaluate(QueueProblem problem, String solverId, Progress progress) {
    progress.checkCancelled();
    if (AUTO.equals(solverId)) {
      return automatic.evaluate(problem, progress);
    }
    Optional<Solver> solver = find(solverId);
    if (solver.isEmpty()) {
      String known = String.join(", ", ids());
      return new Unsolved(solverId, "There is no method '" + solverId + "'. Use " + known + ".");
    }
    Outcome outcome = attempt(solver.get(), problem, "It was asked for by name.", progress);
    if (outcome instanceof Unsolved unsolved) {
      return new Unsolved(solverId, unsolved.reason() + alternatives(problem, solver.get()));
    }
    return InputLimit.warnIfIgnored((Solved) outcome, problem);
  }

  /**
   * Solves a port with every installed method, without sizing it. A method that would take more
   * than a few seconds is listed as unsolved.
   */
  public List<Outcome> compare(QueueProblem problem, Progress progress) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Solver solver : solvers) {
      progress.report((double) outcomes.size() / solvers.size());
      if (solver.assess(problem) instanceof Assessment.Applies applies
          && applies.seconds() > COMPARE_SECONDS) {
        String reason = "It applies, but may take " + Math.round(applies.seconds()) + " s.";
        outcomes.add(new Unsolved(solver.id(), reason));
      } else {
        outcomes.add(attempt(solver, problem, "It applies.", progress::isCancelled));
      }
    }
    return outcomes;
  }

  /**
   * Returns the loss ratio of a variation of a port's problem: by the named method if that can vary
   * the problem, otherwise by the automatic one. NaN if neither gives it.
   */
  double lossOfVariation(QueueProblem problem, String solverId, Progress progress) {
    progress.checkCancelled();
    Progress silent = progress::isCancelled;
    double named =
        find(solverId)
            .filter(Solver::variesCapacity)
            .map(solver -> loss(solver, problem, silent))
            .orElse(Double.NaN);
    return Double.isNaN(named) ? automatic.loss(problem, silent) : named;
  }

  /** Returns a solver's loss ratio, or NaN if it declines or fails. */
  static double loss(Solver solver, QueueProblem problem, Progress progress) {
    try {
      return solver.assess(problem) instanceof Assessment.Applies
          ? solver.loss(problem, progress)
          : Double.NaN;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return Double.NaN;
    }
  }

  static Outcome attempt(Solver solver, QueueProblem problem, String why, Progress progress) {
    if (solver.assess(problem) instanceof Assessment.Declines declines) {
      return new Unsolved(solver.id(), solver.id() + " does not apply: " + declines.reason() + ".");
    }
    try {
      Solution solution = solver.solve(problem, progress);
      return new Solved(solver.id(), why, solution, OptionalDouble.empty());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return new Unsolved(solver.id(), solver.id() + " failed: " + e.getMessage() + ".");
    }
  }

  private OptionalDouble requiredCapacity(
      QueueProblem problem, String solverId, Solved solved, Progress progress) {
    if (AUTO.equals(solverId)) {
      return automatic.requiredCapacity(problem, solved.solution().clr(), progress::isCancelled);
    }
    return CapacitySearch.find(
        problem,
        solved.solution().clr(),
        capacity -> lossOfVariation(problem.withCapacity(capacity), solverId, progress));
  }

  private Optional<Solver> find(String solverId) {
    return solvers.stream().filter(solver -> solver.id().equals(solverId)).findFirst();
  }

  private String alternatives(QueueProblem problem, Solver asked) {
    List<String> applying =
        solvers.stream()
            .filter(other -> other != asked && other.assess(problem) instanceof Assessment.Applies)
            .map(Solver::id)
            .toList();
    return applying.isEmpty()
        ? " No installed method applies."
        : " These methods apply: " + AUTO + ", " + String.join(", ", applying) + ".";
  }
}
