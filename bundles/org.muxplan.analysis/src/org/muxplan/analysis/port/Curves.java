package org.muxplan.analysis.port;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;

/**
 * A port's loss ratio as one thing varies around its operating point. Each curve solves the port
 * about 20 times. Points come by rising x; a loss may be exactly zero.
 *
 * @param solver the installed methods
 * @param problem the port
 * @param solverId the port's method, or {@code auto}
 */
public record Curves(PortSolver solver, QueueProblem problem, String solverId) {
  private static final int STEPS = 20;
  private static final double MOST_PLACES_PER_PRESENT = 1000;

  /** One point of a curve. */
  public record Point(double x, double clr) {}

  /** Varies the capacity, in cells per second, over the present and the required one. */
  public List<Point> againstCapacity(OptionalDouble requiredCapacity, Progress progress) {
    double present = problem.capacity();
    double required = requiredCapacity.orElse(present);
    double low = Math.min(0.95 * present, Math.max(problem.meanRate(), 0.5 * required));
    double high = Math.max(1.05 * present, required + 0.5 * Math.max(0, required - low));
    return curve(
        share -> problem.withCapacity(low + share * (high - low)),
        QueueProblem::capacity,
        progress);
  }

  /** Varies the waiting places from none to three times the present ones, or on to the target. */
  public List<Point> againstBuffer(Progress progress) {
    double reach = Math.max(STEPS, 3.0 * problem.buffer());
    while (reach < MOST_PLACES_PER_PRESENT * (problem.buffer() + 1.0)
        && problem.load() < 1
        && solver.lossOfVariation(problem.withBuffer((int) reach), solverId, progress)
            > problem.maxLoss()) {
      reach *= 2;
    }
    double high = reach;
    return curve(
        share -> problem.withBuffer((int) Math.rint(share * share * high)),
        QueueProblem::buffer,
        progress);
  }

  /** Varies the number of sources, all classes in step, up to about a full link. */
  public List<Point> againstSources(Progress progress) {
    double high = Math.min(10, Math.max(1.05, 1 / problem.load()));
    double low = Math.min(0.9, 0.3 * high);
    return curve(
        share -> Variations.scaled(problem, low + share * (high - low)),
        QueueProblem::sources,
        progress);
  }

  private List<Point> curve(
      DoubleFunction<QueueProblem> variation, ToDoubleFunction<QueueProblem> x, Progress progress) {
    if (problem.groups().isEmpty()) {
      return List.of();
    }
    TreeMap<Double, QueueProblem> variations = new TreeMap<>();
    for (int step = 0; step <= STEPS; step++) {
      QueueProblem varied = variation.apply((double) step / STEPS);
      variations.put(x.applyAsDouble(varied), varied);
    }
    variations.put(x.applyAsDouble(problem), problem);
    List<Point> points = new ArrayList<>();
    variations.forEach(
        (at, varied) -> {
          progress.report((double) points.size() / variations.size());
          double loss = solver.lossOfVariation(varied, solverId, progress);
          if (!Double.isNaN(loss)) {
            points.add(new Point(at, loss));
          }
        });
    return List.copyOf(points);
  }
}
