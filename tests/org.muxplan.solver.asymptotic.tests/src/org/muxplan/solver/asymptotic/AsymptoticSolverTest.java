package org.muxplan.solver.asymptotic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.queueing.Period.exponential;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

class AsymptoticSolverTest {
  private static final SourceGroup CALLS = sources(100, exponential(50), exponential(150));

  private static SourceGroup sources(int count, Period on, Period off) {
    return new SourceGroup(new Source.OnOff(100, on, off), count);
  }

  private static Solution solve(double capacity, int buffer, SourceGroup... groups) {
    return solve(new QueueProblem(List.of(groups), capacity, 1, buffer, 1e-6));
  }

  private static Solution solve(QueueProblem problem) {
    return new AsymptoticSolver().solve(problem, Progress.NONE);
  }

  private static double detail(Solution solution, String name) {
    return solution.detail(name).orElseThrow();
  }

  @Test
  void theExactRateOfOneClassIsThePapersEquationThree() {
    Solution solution = solve(3000, 500, CALLS);
    assertEquals(2.0 / 70 - (2.0 / 3) / 30, detail(solution, "decayExact"), 1e-14);
    assertTrue(detail(solution, "decayLimit") < detail(solution, "decayExact"));
  }

  @Test
  void theExactRateOfConstantBurstsBalancesTheirTransform() {
    double decay =
        detail(
            solve(3000, 500, sources(100, new Period.Constant(50), exponential(150))),
            "decayExact");
    assertTrue(decay > 0);
    assertEquals(Math.exp(decay * 0.7 * 50), 1 + decay * 0.3 * 150, 1e-12);
  }

  @Test
  void nearALoadOfOneTheExactRateOfAnyPeriodsIsTheFirstOrder() {
    SourceGroup slots = sources(100, new Period.NegativeBinomial(5, 3), Period.geometric(15));
    SourceGroup mixed = sources(100, MomentFit.of(50, 6), MomentFit.of(150, 0.4));
    for (SourceGroup group : List.of(slots, mixed)) {
      Solution solution = solve(2500.01, 500, group);
      assertEquals(1, detail(solution, "decayExact") / detail(solution, "decay1"), 1e-4);
    }
  }

  @Test
  void theSharesAddUpToTheCapacityAndAConstantRateTakesOnlyItself() {
    SourceGroup circuits = new SourceGroup(new Source.ConstantRate(250), 4);
    SourceGroup bursts = sources(20, exponential(500), exponential(500));
    Solution solution = solve(5000, 500, CALLS, bursts, circuits);
    assertEquals(
        1,
        detail(solution, "share1") + detail(solution, "share2") + detail(solution, "share3"),
        1e-12);
    assertEquals(0.2, detail(solution, "share3"), 1e-15);
    assertTrue(
        detail(solution, "share2") / detail(solution, "mean2")
            > detail(solution, "share1") / detail(solution, "mean1"));
  }

  @Test
  void theMeanLevelIsTheIntegralOfTheTail() {
    Solution solution = solve(2600, 1_000_000, CALLS);
    double expected = (1 + Math.log(detail(solution, "beta0"))) / detail(solution, "decay3");
    assertEquals(expected + 25.0 / 26, solution.meanContent().orElseThrow(), 1e-9);
  }

  @Test
  void coversTheEdges() {
    assertEquals(0, solve(100, 10).clr());
    assertEquals(0, solve(10_000, 10, CALLS).clr());
    assertEquals(0, solve(1000, 10, new SourceGroup(new Source.ConstantRate(250), 4)).clr());
    assertEquals(1, solve(999, 10, new SourceGroup(new Source.ConstantRate(250), 4)).clr());
    assertEquals(1, solve(2500, 10, CALLS).clr());
    assertEquals(11, solve(2000, 10, CALLS).meanContent().orElseThrow());
    assertEquals(detail(solve(3000, 0, CALLS), "beta0"), solve(3000, 0, CALLS).clr());
    SourceGroup periodic = sources(100, new Period.Constant(50), new Period.Constant(150));
    assertEquals(0, solve(3000, 10, periodic).clr());
  }

  @Test
  void warnsWhereItsAssumptionsFail() {
    assertTrue(solve(2800, 1000, CALLS).warnings().isEmpty());
    assertFalse(solve(2800, 5, CALLS).warnings().isEmpty());
    assertFalse(solve(5000, 1000, CALLS).warnings().isEmpty());
    assertFalse(solve(28, 1000, CALLS.withCount(1)).warnings().isEmpty());
    assertFalse(solve(2000, 1000, CALLS).warnings().isEmpty());
  }

  @Test
  void declinesAdmissionControl() {
    SourceGroup calls = new SourceGroup(CALLS.source(), 100, OptionalDouble.of(80));
    QueueProblem problem = new QueueProblem(List.of(calls), 3000, 1, 100, 1e-6);
    assertInstanceOf(Assessment.Declines.class, new AsymptoticSolver().assess(problem));
  }

  @Test
  void lossNeverRisesWithBufferOrCapacityAndTheOrdersFall() {
    Random random = new Random(5);
    for (int trial = 0; trial < 500; trial++) {
      List<SourceGroup> groups = new ArrayList<>();
      for (int k = random.nextInt(6); k >= 0; k--) {
        groups.add(sources(1 << random.nextInt(16), period(random), period(random)));
      }
      QueueProblem problem = new QueueProblem(groups, 1, 1 + trial % 3, random.nextInt(3000), 0);
      problem = problem.withCapacity(problem.meanRate() * (0.9 + Math.pow(random.nextDouble(), 3)));
      Solution solution = solve(problem);
      assertTrue(solve(problem.withBuffer(problem.buffer() + 1)).clr() <= solution.clr());
      assertTrue(solve(problem.withCapacity(problem.capacity() * 1.001)).clr() <= solution.clr());
      if (solution.detail("decay1").isPresent()) {
        assertTrue(detail(solution, "decay2") <= detail(solution, "decay1"));
        assertTrue(detail(solution, "decay3") <= detail(solution, "decay2"));
        assertTrue(detail(solution, "decayLimit") <= detail(solution, "decay3") * (1 + 1e-12));
      }
    }
  }

  private static Period period(Random random) {
    double mean = Math.pow(1000, random.nextDouble());
    return switch (random.nextInt(3)) {
      case 0 -> new Period.Constant(mean);
      case 1 -> Period.geometric(mean);
      default -> MomentFit.of(mean, 0.1 * Math.pow(200, random.nextDouble()));
    };
  }
}
