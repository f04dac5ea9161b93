package org.muxplan.analysis.whatif;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.model.quantity.BufferSize;
import org.muxplan.model.quantity.DataSize;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;

/**
 * Sizes ports for {@link SizingRun}. Unlike a port's required capacity, the answer heeds that a
 * buffer given as a time holds fewer cells on a slower link. Thread-safe within a round.
 */
final class PortSizer {

  private static final double TOLERANCE = 1e-3;

  /** What an answer depends on, which the port's present capacity is not. */
  private record Question(QueueProblem problem, String solverId, BufferSize buffer) {}

  private final PortSolver solver;
  private final DataSize cell;
  private final Map<Question, Double> answers = new HashMap<>();

  /** Kept apart until the round ends, so that no result depends on which thread came first. */
  private final Map<Question, Double> fresh = new ConcurrentHashMap<>();

  PortSizer(PortSolver solver, DataSize cell) {
    this.solver = solver;
    this.cell = cell;
  }

  /**
   * Returns the least cells per second that meet the target, or the present ones if none is found.
   *
   * @param meets whether the port meets its target now
   */
  double required(
      QueueProblem problem, String solverId, BufferSize buffer, boolean meets, Progress progress) {
    Question question = new Question(problem.withCapacity(1).withBuffer(0), solverId, buffer);
    Double known = answers.get(question);
    if (known != null && meets && known <= problem.capacity()) {
      return known;
    }
    Outcome outcome = solver.solve(problem, solverId, progress);
    if (!(outcome instanceof Outcome.Solved solved) || solved.requiredCapacity().isEmpty()) {
      return problem.capacity();
    }
    double required = solved.requiredCapacity().getAsDouble();
    if (buffer.isTime() && required > 0) {
      required = bisect(question, required, problem.capacity(), progress);
    }
    fresh.merge(question, required, Math::max);
    return required;
  }

  void endRound() {
    answers.putAll(fresh);
    fresh.clear();
  }

  /** The answer lies between the present capacity and the one that its places require. */
  private double bisect(Question question, double required, double present, Progress progress) {
    double low = Math.min(required, present);
    double high = Math.max(required, present);
    while (high > low * (1 + TOLERANCE)) {
      double middle = Math.sqrt(low * high);
      long places =
          Math.min(Loading.MOST_PER_PORT, question.buffer().places(cell, middle * cell.bits()));
      QueueProblem trial = question.problem().withCapacity(middle).withBuffer((int) places);
      if (solver.evaluate(trial, question.solverId(), progress) instanceof Outcome.Solved solved
          && solved.solution().clr() <= trial.maxLoss()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
