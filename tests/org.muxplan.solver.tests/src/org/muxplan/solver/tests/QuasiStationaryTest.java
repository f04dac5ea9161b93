package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.tests.Methods.assertClose;
import static org.muxplan.solver.tests.Methods.assertDeclines;
import static org.muxplan.solver.tests.Methods.assertSameFigures;
import static org.muxplan.solver.tests.Methods.figure;
import static org.muxplan.solver.tests.Methods.warns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.queueing.Congestion;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

class QuasiStationaryTest {
  private static final String ID = "quasi-stationary";
  private static final String VOICE = " x exponential(58.67) / exponential(108.33)";

  private static Solution solve(double period, int buffer, String groups) {
    return Methods.solve(ID, Notation.problem(period, 1, buffer, groups));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 9})
  void thePeriodicQueueEqualsEnumeration(int buffer) {
    for (int period = 1; period <= 5; period++) {
      for (int sources = 1; sources <= 6; sources++) {
        assertSameFigures(
            Enumeration.of(sources, 1, period, 1, buffer),
            solve(period, buffer, sources + " x steady"),
            1e-11);
      }
    }
  }

  /** With one source more than the buffer holds, a cell is lost only if all pick the same slot. */
  @Test
  void aTinyLossKeepsItsDigits() {
    assertClose(Math.pow(2500, -11) / 12, solve(2500, 10, "12 x steady").clr(), 1e-9);
  }

  /** The link is busy for the cells that are not lost; loss and content are found separately. */
  @ParameterizedTest
  @ValueSource(ints = {2000, 2500, 2510})
  void theLongestExactPeriodConservesCells(int sources) {
    Solution solution = solve(2500, 20, sources + " x steady");
    assertEquals(Kind.EXACT, solution.kind());
    assertClose(sources * (1 - solution.clr()) / 2500, solution.tail().get(0).probability(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 15})
  void theBoundLiesAboveEveryExactLossOfTheSameLoad(int buffer) {
    for (int percent : new int[] {10, 50, 90, 99, 100, 101, 110, 200}) {
      Solution bound = solve(100000, buffer, 1000 * percent + " x steady");
      assertEquals(Kind.UPPER_BOUND, bound.kind());
      double shorter = 0;
      for (int period : new int[] {100, 400, 1600}) {
        double loss = solve(period, buffer, period / 100 * percent + " x steady").clr();
        assertTrue(shorter <= loss && loss <= bound.clr(), percent + "% of " + period);
        shorter = loss;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1250, 10", "2250, 60", "2500, 20", "2500, 400", "2530, 60"})
  void theFiguresHardlyJumpWhereTheBoundTakesOver(int sources, int buffer) {
    Solution exact = solve(2500, buffer, sources + " x steady");
    Solution bound = solve(2501, buffer, sources + " x steady");
    assertTrue(bound.clr() <= exact.clr());
    assertClose(figure(exact, "meanContent"), figure(bound, "meanContent"), 0.08);
  }

  @Test
  void onlySteadySourcesWithAWholePeriodAreExact() {
    assertEquals(Kind.EXACT, solve(48 - 1e-12, 8, "30 x steady").kind());
    assertEquals(Kind.APPROXIMATION, solve(48.5, 8, "30 x steady").kind());
    assertEquals(Kind.APPROXIMATION, solve(48, 8, "30" + VOICE).kind());
    assertTrue(warns(solve(4.9, 1, "4 x steady"), "18% of the capacity"));
  }

  @Test
  void givesTheTransientBoundOfTheoremOne() {
    assertEquals(3 * 48, figure(solve(48, 10, "52 x steady"), "transientBound"));
    assertEquals(48, figure(solve(48, 10, "40 x steady"), "transientBound"));
    assertEquals(20 * 28, figure(solve(28, 20, "50" + VOICE), "transientBound"));
  }

  @ParameterizedTest
  @CsvSource({"28, 47", "28, 1000", "2000, 6000"})
  void theAdmissionLimitIsTheLastThatMeetsTheTarget(int period, double erlangs) {
    String calls = " of " + erlangs + VOICE;
    int limit = (int) figure(solve(period, 20, 9 + calls), "admissionLimit");
    assertTrue(solve(period, 20, limit + calls).clr() <= 1e-6);
    assertTrue(solve(period, 20, limit + 1 + calls).clr() > 1e-6);
  }

  @Test
  void theAdmissionLimitLeavesRoomForOtherClasses() {
    int alone = (int) figure(solve(28, 20, "9 of 47" + VOICE), "admissionLimit");
    int shared = (int) figure(solve(28, 20, "9 of 47" + VOICE + " + 10" + VOICE), "admissionLimit");
    assertEquals(alone - 10, shared, 1);
  }

  @Test
  void lightCallTrafficNeedsNoLimit() {
    Solution solution = solve(28, 20, "2000000000 of 10" + VOICE);
    assertTrue(solution.detail("admissionLimit").isEmpty());
    assertEquals(1, figure(solution, "anyLimitMeetsTarget"));
    assertEquals(0, figure(solution, "callBlocking"));
  }

  @Test
  void tellsBurstsFromCellsAndWarnsWhenTheBufferAbsorbsThem() {
    Solution cells = solve(28, 4, "40" + VOICE);
    Solution bursts = solve(28, 200, "60" + VOICE);
    assertEquals(Congestion.CELL_SCALE, cells.congestion().orElseThrow());
    assertEquals(Congestion.BURST_SCALE, bursts.congestion().orElseThrow());
    assertFalse(warns(cells, "far lower"));
    assertTrue(warns(bursts, "far lower"));
  }

  @Test
  void aHugeBufferCostsNoMore() {
    Solution solution = solve(48, Integer.MAX_VALUE, "60 x steady");
    assertClose(0.2, solution.clr(), 1e-12);
    assertClose(Integer.MAX_VALUE, figure(solution, "meanContent"), 1e-8);
  }

  @Test
  void namesTheAssumptionThatFails() {
    assertDeclines(ID, Notation.problem(20, 2, 9, "3 x steady"), "one channel");
    assertDeclines(ID, Notation.problem(0.9, 1, 9, "3" + VOICE), "no faster than the link");
    List<SourceGroup> unlike =
        List.of(
            new SourceGroup(new Source.ConstantRate(1), 3),
            new SourceGroup(new Source.ConstantRate(2), 3));
    assertDeclines(ID, new QueueProblem(unlike, 20, 1, 9, 1e-6), "one peak rate");
  }
}
