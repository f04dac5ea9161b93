package org.muxplan.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.solver.simulation.SimulationSolver;

/**
 * Times the automatic method, on one core, against plain simulation to ±10% on all cores, at a loss
 * ratio of 1e-6. A simulation takes too long for JMH's repetitions.
 */
public final class AutoAgainstSimulation {
  private static final double LOSS = 1e-6;
  private static final double WARM_UP_SECONDS = 4;
  private static final int TIMED = 51;

  private AutoAgainstSimulation() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Source voice = new Source.OnOff(166.7, Period.exponential(58.7), Period.exponential(108.3));
    Source data = new Source.OnOff(4717, MomentFit.of(50, 4), Period.exponential(200));
    run("80 calls, 30 places", List.of(new SourceGroup(voice, 80)), 30);
    run(
        "180 calls and 15 data sources, 400 places",
        List.of(new SourceGroup(voice, 180), new SourceGroup(data, 15)),
        400);
  }

  private static void run(String name, List<SourceGroup> groups, int buffer) {
    PortSolver solver = PortSolver.installed();
    QueueProblem unsized = new QueueProblem(groups, 1e4, 1, buffer, LOSS);
    Outcome.Solved sized = (Outcome.Solved) solver.solve(unsized, PortSolver.AUTO, Progress.NONE);
    QueueProblem port = unsized.withCapacity(sized.requiredCapacity().orElseThrow());
    double solving = median(() -> solver.evaluate(port, PortSolver.AUTO, Progress.NONE));
    double sizing = median(() -> solver.solve(port, PortSolver.AUTO, Progress.NONE));
    SimulationSolver simulator = new SimulationSolver(new SimulationSolver.Settings(1, 0.1, 3600));
    long start = System.nanoTime();
    Solution simulated = simulator.solve(port, Progress.NONE);
    double simulating = (System.nanoTime() - start) / 1e9;
    Solution.Interval interval = simulated.clrInterval().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%s: simulation %.1f s for %.2g cells (CLR %.2e to %.2e); auto %.2f ms, %.0f times faster;"
            + " with sizing %.2f ms, %.0f times faster%n",
        name,
        simulating,
        simulated.detail("cellsOffered").orElseThrow(),
        interval.low(),
        interval.high(),
        1e3 * solving,
        simulating / solving,
        1e3 * sizing,
        simulating / sizing);
  }

  private static double median(Runnable task) {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_SECONDS * 1e9; ) {
      task.run();
    }
    double[] seconds = new double[TIMED];
    for (int i = 0; i < TIMED; i++) {
      long start = System.nanoTime();
      task.run();
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[TIMED / 2];
  }
}
