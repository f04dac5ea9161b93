package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.tests.Methods.assertClose;
import static org.muxplan.solver.tests.Methods.assertDeclines;
import static org.muxplan.solver.tests.Methods.figure;
import static org.muxplan.solver.tests.Methods.solve;
import static org.muxplan.solver.tests.Methods.warns;
import static org.muxplan.solver.tests.Notation.atChannelRate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

class GeneratingFunctionTest {
  private static final String ID = "generating-function";
  private static final String BURSTS = " x geometric(3) / geometric(27)";

  /** The paper's Table 1, which misprints z0 in the second row as 1.305059. */
  @ParameterizedTest
  @CsvSource({
    "0.6, 2, 1.435059, 1.632583, 1.463659",
    "0.7, 2, 1.305084, 1.395415, 1.315785",
    "0.8, 2, 1.191038, 1.224442, 1.193924",
    "0.9, 2, 1.090056, 1.097130, 1.090392",
    "0.6, 10, 1.067622, 1.099755, 1.072289",
    "0.7, 10, 1.049399, 1.064594, 1.051180",
    "0.8, 10, 1.032153, 1.037955, 1.032641",
    "0.9, 10, 1.015725, 1.016992, 1.015783"
  })
  void polesAreThoseOfThePaper(double load, double burstiness, double z0, double z1, double z2) {
    double on = burstiness / (1 - load / 8);
    double off = burstiness / (load / 8);
    Solution solution =
        solve(
            ID,
            atChannelRate(1, 100, "8 x negative-binomial(" + on + " 2) / geometric(" + off + ")"));
    assertEquals(z0, figure(solution, "z0"), 1e-6);
    assertEquals(z1, figure(solution, "z1"), 1e-6);
    assertEquals(z2, figure(solution, "z2"), 1e-6);
  }

  @Test
  void oneSourceNeverQueuesAndHasNoPole() {
    Solution solution = solve(ID, atChannelRate(1, 0, "1" + BURSTS));
    assertEquals(Kind.EXACT, solution.kind());
    assertEquals(0, solution.clr());
    assertClose(0.1, figure(solution, "meanContent"), 1e-12);
    assertTrue(solution.detail("z0").isEmpty());
  }

  @Test
  void twoSourcesOfSingleCellsHaveNoPole() {
    QueueProblem problem = atChannelRate(1, 5, "2 x constant(1) / geometric(3)");
    Solution solution = solve(ID, problem);
    assertTrue(solution.detail("z0").isEmpty());
    Methods.assertSameFigures(solve("markov-chain", problem), solution, 1e-12);
  }

  @Test
  void aRareLongBurstBoundsThePoleByItsRadiusOfConvergence() {
    String on = "0.999999 geometric(2) or 0.000001 geometric(101)";
    double z0 = figure(solve(ID, atChannelRate(1, 50, "2 x " + on + " / geometric(50)")), "z0");
    assertTrue(1.0199 < z0 && z0 < 1.01 * 1.01, "z0 is " + z0);
  }

  @Test
  void aMillionSourcesHaveThePoleOfPoissonBursts() {
    QueueProblem problem = atChannelRate(1, 50, "1000000 x constant(1) / geometric(1999999)");
    double z0 = figure(solve(ID, problem), "z0");
    assertClose(0.5 * (z0 - 1), Math.log(z0), 1e-5);
  }

  @Test
  void warnsWhereOverflowIsNotLoss() {
    assertTrue(warns(solve(ID, atChannelRate(1, 200, "9" + BURSTS)), "times lower"));
    assertTrue(warns(solve(ID, atChannelRate(1, 20, "2" + BURSTS)), "times higher"));
    assertTrue(warns(solve(ID, atChannelRate(1, 2, "5" + BURSTS)), "often full"));
    assertFalse(warns(solve(ID, atChannelRate(1, 60, "5" + BURSTS)), "often full"));
  }

  @Test
  void namesTheAssumptionThatFails() {
    assertDeclines(ID, atChannelRate(1, 9, "10" + BURSTS), "load below 1");
    assertDeclines(ID, atChannelRate(2, 9, "10" + BURSTS), "one channel");
    assertDeclines(ID, atChannelRate(1, 9, "3 x constant(2) / constant(9)"), "Geometric off");
    assertDeclines(ID, atChannelRate(1, 9, "3 x exponential(2) / geometric(9)"), "whole slots");
    assertDeclines(ID, atChannelRate(1, 9, "3 of 2" + BURSTS), "fixed number");
    assertDeclines(ID, Notation.problem(4, 1, 9, "3" + BURSTS), "0.25 times");
    assertDeclines(ID, Notation.problem(1.00001, 1, 9, "3" + BURSTS), "0.99999 times");
  }
}
