package org.muxplan.solver.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/**
 * Simulates one port in rounds of batches until its stopping rule holds. The rounds and their seeds
 * depend on the problem alone, so the result does not depend on the number of cores.
 */
final class PortSimulation {
  static final int FEWEST_RUNS = 32;

  private static final double MEASURED_PER_WARM_UP = 10;
  private static final double FEWEST_CELLS_PER_SOURCE = 50;
  private static final double BATCH_SECONDS = 0.005;
  private static final int MOST_BATCHES_IN_ROUND = 256;
  private static final double SECONDS_PER_CELL = 1.5e-9;
  private static final double SECONDS_PER_SLOT = 2e-9;
  private static final double SECONDS_PER_DRAW = 15e-9;
  private static final double SECONDS_PER_START = 60e-9;
  private static final double SAFELY_BELOW_TARGET = 0.1;

  private final QueueProblem problem;
  private final TimeScales scales;
  private final double measured;

  PortSimulation(QueueProblem problem) {
    this.problem = problem;
    scales = TimeScales.of(problem);
    measured =
        Math.max(
            MEASURED_PER_WARM_UP * scales.warmUp(),
            FEWEST_CELLS_PER_SOURCE * problem.sources() / problem.meanRate());
  }

  /** Returns the seconds of one core that one run is expected to take. */
  double runSeconds() {
    double perCell =
        SECONDS_PER_CELL
            + SECONDS_PER_SLOT * PortBatch.slotsPerCell(problem)
            + SECONDS_PER_DRAW * scales.drawsPerCell();
    return (scales.warmUp() + measured) * problem.meanRate() * perCell
        + SECONDS_PER_START * problem.sources();
  }

  Solution run(SimulationSolver.Settings settings, Progress progress) {
    int runs = (int) Math.max(1, BATCH_SECONDS / runSeconds());
    long warmUpSlots = (long) Math.ceil(scales.warmUp() * problem.slotRate());
    long measuredSlots = (long) Math.ceil(measured * problem.slotRate());
    long allowed = (long) Math.max(FEWEST_RUNS, settings.seconds() / (runs * runSeconds()));
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    SlottedQueue seen = new SlottedQueue(problem);
    LossTally tally = new LossTally();
    for (long done = 0; done < allowed && (done == 0 || !settled(tally, settings)); ) {
      long round = done == 0 ? Math.max(4, FEWEST_RUNS / runs) : Math.max(4, done / 4);
      round = Math.min(Math.min(round, MOST_BATCHES_IN_ROUND), allowed - done);
      List<SplittableRandom> streams = Stream.generate(seeds::split).limit(round).toList();
      List<Result> results =
          streams.parallelStream()
              .map(s -> new PortBatch(problem, s, progress).run(runs, warmUpSlots, measuredSlots))
              .map(batch -> new Result(batch.queue(), batch.tally()))
              .toList();
      for (Result result : results) {
        seen.add(result.queue());
        tally.add(result.tally());
      }
      done += round;
      progress.report((double) done / allowed);
    }
    Solution.Builder solution = tally.toSolution(scales.lossCluster());
    seen.describe(solution);
    return solution.build();
  }

  private record Result(SlottedQueue queue, LossTally tally) {}

  private boolean settled(LossTally tally, SimulationSolver.Settings settings) {
    double enough = tally.ratio() == 0 ? 1 : SAFELY_BELOW_TARGET;
    return tally.within(settings.precision())
        || tally.upperEnd(scales.lossCluster()) <= enough * problem.maxLoss();
  }
}
