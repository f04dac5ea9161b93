package org.muxplan.report.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.muxplan.analysis.port.Curves;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.model.quantity.Figures;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.report.chart.LogChart.Axis;
import org.muxplan.report.chart.LogChart.Mark;
import org.muxplan.report.chart.LogChart.Point;

/** The charts of one port. */
public enum PortChart {
  /** The loss as the link's rate varies, with the required capacity marked. */
  CAPACITY("CLR against capacity"),
  /** The loss as the waiting places vary. */
  BUFFER("CLR against buffer"),
  /** The loss as all classes grow in step. */
  SOURCES("CLR against sources"),
  /** The probability that the port holds more than so many cells. */
  TAIL("Tail of the queue, P[s > x]");

  private final String title;

  PortChart(String title) {
    this.title = title;
  }

  /** Returns the heading. */
  public String title() {
    return title;
  }

  /**
   * Computes the chart, which but for the tail solves the port about 20 times. A port without
   * traffic or without figures gets a chart that says it has nothing to show.
   */
  public LogChart of(PortResult port, PortSolver solver, Progress progress) {
    if (port.solved().isEmpty() || port.isIdle()) {
      return new LogChart(
          title,
          Axis.counting(""),
          List.of(),
          OptionalDouble.empty(),
          Optional.empty(),
          Optional.empty());
    }
    QueueProblem problem = port.problem().orElseThrow();
    Curves curves = new Curves(solver, problem, port.solverId());
    return switch (this) {
      case CAPACITY -> againstCapacity(port, curves, progress);
      case BUFFER ->
          loss(
              port,
              Axis.counting("Buffer (cells)"),
              points(curves.againstBuffer(progress), 1),
              problem.buffer(),
              Optional.empty());
      case SOURCES ->
          loss(
              port,
              Axis.counting(
                  problem.groups().size() > 1 ? "Sources, all classes in step" : "Sources"),
              points(curves.againstSources(progress), 1),
              problem.sources(),
              Optional.empty());
      case TAIL -> tail(port, problem);
    };
  }

  private LogChart againstCapacity(PortResult port, Curves curves, Progress progress) {
    OptionalDouble cells = port.solved().orElseThrow().requiredCapacity();
    List<Point> curve = points(curves.againstCapacity(cells, progress), port.cellBits());
    Optional<Mark> required =
        port.requiredCapacity().stream()
            .mapToObj(rate -> new Mark(rate, "needs " + Figures.rateAtLeast(rate)))
            .findAny();
    double capacity = port.capacity().orElseThrow();
    return loss(port, Axis.ofCapacity(capacity), curve, capacity, required);
  }

  private LogChart loss(
      PortResult port, Axis axis, List<Point> curve, double present, Optional<Mark> mark) {
    Point now = new Point(present, port.clr().orElseThrow());
    return new LogChart(title, axis, curve, port.maxLoss(), Optional.of(now), mark);
  }

  /**
   * The tail is not a loss ratio. The point is the CLR at the buffer, so it need not lie on the
   * curve.
   */
  private LogChart tail(PortResult port, QueueProblem problem) {
    List<Point> curve =
        port.solution().orElseThrow().tail().stream()
            .map(point -> new Point(point.cells(), point.probability()))
            .toList();
    boolean inSight = curve.stream().anyMatch(point -> point.x() >= problem.buffer() / 4.0);
    Mark buffer = new Mark(problem.buffer(), "buffer " + problem.buffer());
    return new LogChart(
        title,
        Axis.counting("Cells in the port, x"),
        curve,
        port.maxLoss(),
        Optional.of(new Point(problem.buffer(), port.clr().orElseThrow())),
        inSight ? Optional.of(buffer) : Optional.empty(),
        Optional.of("P[s > x]"));
  }

  private static List<Point> points(List<Curves.Point> curve, double scale) {
    return curve.stream().map(point -> new Point(point.x() * scale, point.clr())).toList();
  }
}
