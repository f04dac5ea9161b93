package org.muxplan.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The fluid solver against a dense eigen-solution of the same model. The solver gives all its
 * figures, the dense solution only the loss; the run stops if the two losses differ.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class FluidSpeed {
  private static final double CELL_BITS = 424;

  /** The port: 286, 840 or 542 states. */
  @Param({"example2", "two-classes", "voice"})
  public String port;

  private final Solver solver =
      Solver.discover().stream().filter(s -> "fluid".equals(s.id())).findAny().orElseThrow();
  private QueueProblem problem;

  /** A mixture of two exponentials, in ms. */
  private record Law(double weight, double first, double second) {
    static Law exponential(double mean) {
      return new Law(1, mean, mean);
    }

    Period inSlots(double perMs) {
      return Period.either(
          weight, Period.exponential(first * perMs), Period.exponential(second * perMs));
    }
  }

  /** Builds the port, and checks that both ways solve the same model. */
  @Setup
  public void prepare() {
    Law talk = Law.exponential(352);
    Law silence = Law.exponential(650);
    problem =
        switch (port) {
          case "example2" ->
              link(
                  149_760,
                  1000,
                  sources(
                      10, 29_966.976, new Law(0.81, 0.5408, 3.808), new Law(0.71, 2.404, 10.1)));
          case "two-classes" ->
              link(
                  8448,
                  800,
                  sources(39, 170, talk, silence),
                  sources(5, 2100, new Law(0.9, 7.748, 130.3), Law.exponential(120)));
          case "voice" -> link(17_030, 200, sources(541, 70, talk, silence));
          default -> throw new IllegalArgumentException(port);
        };
    double ratio = dense() / fluid().clr();
    if (!(Math.abs(ratio - 1) < 1e-3)) {
      throw new IllegalStateException("The dense loss is " + ratio + " times the solver's");
    }
  }

  private static SourceGroup sources(int count, double kilobits, Law on, Law off) {
    double perMs = kilobits / CELL_BITS;
    return new SourceGroup(
        new Source.OnOff(1000 * perMs, on.inSlots(perMs), off.inSlots(perMs)), count);
  }

  private static QueueProblem link(double kilobits, int buffer, SourceGroup... groups) {
    return new QueueProblem(List.of(groups), 1000 * kilobits / CELL_BITS, 1, buffer, 1e-6);
  }

  /** Solves the port with the fluid solver. */
  @Benchmark
  public Solution fluid() {
    return solver.solve(problem, Progress.NONE);
  }

  /** Solves the port by a dense eigen-decomposition. */
  @Benchmark
  public double dense() {
    return DenseFluid.loss(problem);
  }
}
