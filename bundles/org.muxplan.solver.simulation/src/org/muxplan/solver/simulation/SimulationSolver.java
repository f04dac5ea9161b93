package org.muxplan.solver.simulation;

import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.network.NetworkSimulator;
import org.muxplan.queueing.network.QueueNetwork;

/**
 * Simulates the slotted system cell by cell, on all cores. It stops when the loss ratio is known to
 * the wanted precision, when it is safely below the target, or when the allowed work is done.
 */
public final class SimulationSolver implements NetworkSimulator {
  private static final double BYTES_PER_SOURCE = 60;
  private static final int THREADS_ALLOWED_FOR = 8;

  /**
   * When to stop.
   *
   * @param seed the seed of the random numbers
   * @param precision the wanted half-width of the 95% interval, as a share of the loss ratio
   * @param seconds the most work, in seconds of one core as estimated from counts of operations
   */
  public record Settings(long seed, double precision, double seconds) {}

  private final Settings settings;

  /** Creates the solver that models get: to ±10%, within about 40 s of one core. */
  public SimulationSolver() {
    this(new Settings(1, 0.1, 40));
  }

  /** Creates a solver with another seed or stopping rule. */
  public SimulationSolver(Settings settings) {
    this.settings = settings;
  }

  @Override
  public String id() {
    return "simulation";
  }

  @Override
  public Assessment assess(QueueProblem problem) {
    if (problem.groups().isEmpty()) {
      return new Assessment.Applies(Kind.EXACT, 0, 0);
    }
    double shortest = PortSimulation.FEWEST_RUNS * new PortSimulation(problem).runSeconds();
    return Assessment.withinBudget(
        Kind.SIMULATION,
        Math.max(shortest, Math.min(settings.seconds(), Assessment.MOST_SECONDS)),
        BYTES_PER_SOURCE * THREADS_ALLOWED_FOR * problem.sources(),
        "the shortest useful simulation of " + problem.sources() + " sources");
  }

  @Override
  public Solution solve(QueueProblem problem, Progress progress) {
    return problem.groups().isEmpty()
        ? Solution.idle()
        : new PortSimulation(problem).run(settings, progress);
  }

  @Override
  public boolean variesCapacity() {
    return false;
  }

  @Override
  public Measurement simulate(QueueNetwork network, long seed, double effort, Progress progress) {
    return new NetworkSimulation(network).run(seed, effort, progress);
  }
}
