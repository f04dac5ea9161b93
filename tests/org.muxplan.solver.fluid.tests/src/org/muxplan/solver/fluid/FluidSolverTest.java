package org.muxplan.solver.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.fluid.Ports.circuits;
import static org.muxplan.solver.fluid.Ports.detail;
import static org.muxplan.solver.fluid.Ports.exponential;
import static org.muxplan.solver.fluid.Ports.hyper;
import static org.muxplan.solver.fluid.Ports.port;
import static org.muxplan.solver.fluid.Ports.solve;
import static org.muxplan.solver.fluid.Ports.sources;
import static org.muxplan.solver.fluid.Ports.voice;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.CountLaw;

class FluidSolverTest {
  private static final SourceGroup STAGED =
      sources(4, 70, new Period.Erlang(352, 3), exponential(650));

  private static QueueProblem inSlots(int count, Period on, Period off) {
    SourceGroup group = new SourceGroup(new Source.OnOff(1000, on, off), count);
    return new QueueProblem(List.of(group), 1000 * 0.45 * count, 1, 60, 1e-6);
  }

  private static String refusal(QueueProblem problem) {
    return assertInstanceOf(Assessment.Declines.class, new FluidSolver().assess(problem)).reason();
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 300, 900})
  void oneSourceMatchesTheClosedForm(double capacity) {
    SourceGroup one = new SourceGroup(new Source.OnOff(1000, exponential(10), exponential(30)), 1);
    double up = 1000 - capacity;
    double decay = 100 / up - 100 / (3 * capacity);
    double beyond = Math.exp(-decay * 50);
    double expected = (capacity - 250) / 250 * beyond / (3 * capacity / up - beyond);
    Solution solution = solve(new QueueProblem(List.of(one), capacity, 1, 50, 0));
    assertEquals(expected, solution.clr(), 1e-9 * expected);
    assertEquals(Math.max(0, decay), solution.detail("decay").orElse(0), 1e-12);
  }

  @Test
  void oneSourceAtALoadOfExactlyOneMatchesTheClosedForm() {
    SourceGroup one = new SourceGroup(new Source.OnOff(1000, exponential(10), exponential(10)), 1);
    Solution solution = solve(new QueueProblem(List.of(one), 500, 1, 45, 0));
    assertEquals(0.05, solution.clr(), 1e-9);
    assertEquals(22.5, solution.detail("meanLevel").orElseThrow(), 1e-6);
    assertTrue(solution.detail("overflow").isEmpty());
  }

  @Test
  void manySourcesAtALoadOfExactlyOneLieBetweenTheirNeighbours() {
    QueueProblem calls = port(2048, 500, voice(600));
    double atOne = solve(calls.withCapacity(calls.meanRate())).clr();
    double below = solve(calls.withCapacity(calls.meanRate() * (1 + 1e-5))).clr();
    double above = solve(calls.withCapacity(calls.meanRate() * (1 - 1e-5))).clr();
    assertEquals((below + above) / 2, atOne, 1e-4 * atOne);
  }

  @Test
  void withoutABufferTheExcessRateIsLostWhateverThePeriods() {
    CountLaw on = CountLaw.binomial(4, 352 / 1002.0);
    double excess = on.probability(3) * 60 + on.probability(4) * 130;
    double expected = excess / (on.mean() * 70);
    assertEquals(expected, solve(port(150, 0, voice(4))).clr(), 1e-12);
    assertEquals(expected, solve(port(150, 0, STAGED)).clr(), 1e-12);
  }

  @Test
  void aHugeBufferLosesOnlyTheOverload() {
    for (SourceGroup group : List.of(voice(4), STAGED)) {
      Solution roomy = solve(port(150, Integer.MAX_VALUE, group));
      assertEquals(0, roomy.clr());
      double level = detail(port(150, 100_000, group), "meanLevel");
      assertEquals(level, roomy.detail("meanLevel").orElseThrow(), 1e-8 * level);
      QueueProblem overloaded = port(80, Integer.MAX_VALUE, group);
      assertEquals(1 - 1 / overloaded.load(), solve(overloaded).clr(), 1e-10);
      assertEquals(Integer.MAX_VALUE, detail(overloaded, "meanLevel"), 1000);
    }
  }

  @Test
  void aStateThatExactlyFillsTheLinkIsNoSpecialCase() {
    for (SourceGroup group : List.of(voice(4), STAGED)) {
      Solution exact = solve(port(140, 100, group));
      Solution near = solve(port(140.00001, 100, group));
      assertEquals(near.clr(), exact.clr(), 1e-5 * near.clr());
      assertEquals(near.meanContent().orElseThrow(), exact.meanContent().orElseThrow(), 1e-4);
    }
  }

  @Test
  void stagedPeriodsDecayAtTheDominantRate() {
    double ratio =
        detail(port(150, 2000, STAGED), "overflow") / detail(port(150, 3000, STAGED), "overflow");
    assertEquals(detail(port(150, 0, STAGED), "decay"), Math.log(ratio) / 1000, 1e-9);
  }

  @Test
  void peakRatesThatFitTheLinkNeverQueueHoweverManyTheStates() {
    QueueProblem problem = port(70e6, 10, voice(1_000_000));
    assertEquals(0, solve(problem).clr());
    assertEquals(problem.load(), solve(problem).meanContent().orElseThrow(), 1e-12);
    assertEquals(0, solve(port(64, 10)).clr());
    assertEquals(0, solve(port(192, 10, circuits(3, 64))).clr());
  }

  @Test
  void constantRatesOnlyTakeCapacityAway() {
    QueueProblem alone = port(1024, 100, voice(35));
    QueueProblem shared = port(2048, 100, voice(35), circuits(2, 512));
    double lost = solve(alone).clr() * alone.meanRate();
    assertEquals(lost, solve(shared).clr() * shared.meanRate(), 1e-9 * lost);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void constantRatesThatFillTheLinkKeepTheBufferFull(int circuits) {
    QueueProblem problem = port(2048, 100, voice(35), circuits(circuits, 512));
    assertEquals(1 - 1 / problem.load(), solve(problem).clr(), 1e-12);
    assertEquals(101, solve(problem).meanContent().orElseThrow(), 1e-9);
  }

  @Test
  void theContentIsTheLevelPlusTheCellsInService() {
    QueueProblem problem = new QueueProblem(List.of(voice(70)), Ports.cells(2048), 4, 100, 0);
    Solution solution = solve(problem);
    assertEquals(
        detail(problem, "meanLevel") + 4 * problem.load() * (1 - solution.clr()),
        solution.meanContent().orElseThrow(),
        1e-12);
  }

  @Test
  void wholeSlotPeriodsBecomeErlangLawsOfTheSameMeanAndStages() {
    assertEquals(
        solve(inSlots(3, new Period.Erlang(20, 2), exponential(40))).clr(),
        solve(inSlots(3, new Period.NegativeBinomial(20, 2), Period.geometric(40))).clr());
  }

  @Test
  void constantPeriodsGetAsManyStagesAsKeepTheModelSmall() {
    Period constant = new Period.Constant(20);
    Solution one = solve(inSlots(1, constant, exponential(40)));
    assertEquals(solve(inSlots(1, new Period.Erlang(20, 16), exponential(40))).clr(), one.clr());
    assertTrue(one.warnings().get(0).contains("16 stages"));
    Solution many = solve(inSlots(200, constant, exponential(40)));
    assertEquals(solve(inSlots(200, exponential(20), exponential(40))).clr(), many.clr());
  }

  @Test
  void branchesWithEquallyLongStagesShareTheirPhases() {
    assertEquals(5, detail(inSlots(1, MomentFit.of(20, 0.3), exponential(40)), "states"));
    Period shared = Period.either(0.3, exponential(10), new Period.Erlang(30, 3));
    Period apart = Period.either(0.3, exponential(10.000001), new Period.Erlang(30, 3));
    double expected = solve(inSlots(2, apart, exponential(40))).clr();
    assertEquals(expected, solve(inSlots(2, shared, exponential(40))).clr(), 1e-6 * expected);
  }

  @Test
  void lossNeverRisesWithBufferOrCapacity() {
    Random random = new Random(11);
    for (int trial = 0; trial < 150; trial++) {
      QueueProblem problem = Ports.random(random, 40, 1 + trial % 3);
      Solution solution = solve(problem);
      assertEquals(solution.clr(), new FluidSolver().loss(problem, Progress.NONE));
      double bound = solution.clr() * (1 + 1e-5) + 1e-290;
      assertTrue(solve(problem.withBuffer(problem.buffer() + 1)).clr() <= bound, problem::toString);
      assertTrue(
          solve(problem.withCapacity(problem.capacity() * 1.001)).clr() <= bound,
          problem::toString);
      assertTrue(solution.meanContent().orElseThrow() <= problem.buffer() + 1, problem::toString);
    }
  }

  @Test
  void warnsOfTinyBuffersOnly() {
    assertFalse(solve(port(2048, 3, voice(60))).warnings().isEmpty());
    assertTrue(solve(port(2048, 100, voice(60))).warnings().isEmpty());
  }

  @Test
  void declinesTooManyStatesAndAdmissionControl() {
    SourceGroup data = sources(40, 2000, hyper(0.9, 2, 40), hyper(0.8, 12, 60));
    assertEquals("12341 states are past its limit of 5000", refusal(port(30000, 100, data)));
    SourceGroup staged = sources(1000, 70, new Period.Erlang(352, 1_000_000), exponential(650));
    assertTrue(refusal(port(30000, 100, staged)).contains("past its limit"));
    SourceGroup calls = new SourceGroup(voice(1).source(), 60, OptionalDouble.of(50));
    assertTrue(refusal(port(2048, 100, calls)).contains("admission control"));
  }

  @Test
  void bothPathsCanBeCancelledMidway() {
    for (SourceGroup group : List.of(voice(60), STAGED.withCount(5))) {
      AtomicInteger asked = new AtomicInteger();
      assertThrows(
          CancellationException.class,
          () -> new FluidSolver().solve(port(200, 100, group), () -> asked.incrementAndGet() > 30));
    }
  }
}
