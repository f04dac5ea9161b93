package org.muxplan.solver.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

class SimulationSolverTest {
  private static final Source STEADY = new Source.ConstantRate(1);

  private static QueueProblem port(
      Source source, int count, double rate, int channels, int buffer) {
    return new QueueProblem(List.of(new SourceGroup(source, count)), rate, channels, buffer, 1e-9);
  }

  private static Solution simulate(QueueProblem port, long seed, double precision) {
    return new SimulationSolver(new SimulationSolver.Settings(seed, precision, 2))
        .solve(port, Progress.NONE);
  }

  private static QueueProblem geometric() {
    Source source = new Source.OnOff(1, Period.geometric(5.14), Period.geometric(29.471061343));
    return port(source, 5, 1, 1, 40);
  }

  @Test
  void matchesTheExactChain() {
    Solution solution = simulate(geometric(), 1, 0.02);
    assertEquals(Kind.SIMULATION, solution.kind());
    assertEquals(0.004941423451, solution.clr(), 0.0002);
    assertEquals(6.670765317, solution.meanContent().orElseThrow(), 0.07);
  }

  @Test
  void matchesTheExactChainOnTwoChannels() {
    Period on = new Period.NegativeBinomial(2.414, 2);
    Source source = new Source.OnOff(1, on, Period.geometric(14.8420101676));
    Solution solution = simulate(port(source, 6, 2, 2, 12), 1, 0.3);
    assertEquals(0.9840597657, solution.meanContent().orElseThrow(), 0.005);
    assertEquals(9.19e-6, solution.clr(), 5e-6);
  }

  @Test
  void intervalsCoverTheTruthAboutAsOftenAsTheyClaim() {
    int covered = 0;
    for (int seed = 0; seed < 20; seed++) {
      Solution.Interval interval = simulate(geometric(), seed, 0.2).clrInterval().orElseThrow();
      covered += interval.low() < 0.004941423451 && 0.004941423451 < interval.high() ? 1 : 0;
    }
    assertTrue(covered >= 16, covered + " of 20");
  }

  @Test
  void averagesOverThePhasesOfSteadySources() {
    assertEquals(0.02855165611, simulate(port(STEADY, 40, 39, 1, 8), 1, 0.02).clr(), 0.001);
  }

  @Test
  void skipsEmptySlotsAtLightLoad() {
    // Two sources share a slot once in 500 periods, and then lose one of two cells.
    Solution solution = simulate(port(STEADY, 2, 500, 1, 0), 1, 0.15);
    assertEquals(0.001, solution.clr(), 0.0003);
    assertEquals(0.004, solution.meanContent().orElseThrow(), 0.0001);
  }

  @Test
  void drawsTheCallsInProgress() {
    // 0, 1 or 2 calls in the ratio 2 : 2 : 1; two calls lose half of their cells.
    SourceGroup calls = new SourceGroup(STEADY, 2, OptionalDouble.of(1));
    QueueProblem port = new QueueProblem(List.of(calls), 1, 1, 0, 1e-9);
    assertEquals(0.25, simulate(port, 1, 0.01).clr(), 0.005);
  }

  @Test
  void noLossSeenIsABoundAndNotZero() {
    QueueProblem port = new QueueProblem(List.of(new SourceGroup(STEADY, 3)), 4, 1, 5, 1e-3);
    Solution solution = simulate(port, 1, 0.1);
    assertEquals(Kind.UPPER_BOUND, solution.kind());
    assertTrue(solution.clr() > 0 && solution.clr() <= 1e-3);
  }

  @Test
  void dependsOnTheSeedAndNotOnTheCores() throws Exception {
    double clr = simulate(geometric(), 7, 0.1).clr();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertEquals(clr, pool.submit(() -> simulate(geometric(), 7, 0.1).clr()).get());
      pool.shutdown();
    }
    assertNotEquals(clr, simulate(geometric(), 8, 0.1).clr());
  }

  @Test
  void canBeCancelledAndDeclinesWhatIsTooLong() {
    SimulationSolver solver = new SimulationSolver();
    assertThrows(CancellationException.class, () -> solver.solve(geometric(), () -> true));
    assertInstanceOf(
        Assessment.Declines.class, solver.assess(port(STEADY, 1_000_000_000, 2e9, 1, 100)));
  }
}
