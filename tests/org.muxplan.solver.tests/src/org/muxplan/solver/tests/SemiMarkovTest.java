package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.tests.Methods.assertClose;
import static org.muxplan.solver.tests.Methods.assertDeclines;
import static org.muxplan.solver.tests.Methods.figure;
import static org.muxplan.solver.tests.Methods.solve;
import static org.muxplan.solver.tests.Notation.atChannelRate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

class SemiMarkovTest {
  private static final String ID = "semi-markov";
  private static final String TABLE_1 =
      " x 0.708 constant(1) or 0.292 constant(169) / 0.95 constant(20) or 0.05 constant(2000)";
  private static final String FOUR_UNLIKE =
      "1 x constant(5) / negative-binomial(20 2)"
          + " + 1 x negative-binomial(8 3) / constant(30)"
          + " + 1 x 0.8 geometric(2) or 0.2 geometric(20) / negative-binomial(25 2)"
          + " + 1"
          + TABLE_1;

  @Test
  void givesEachClassItsLagOneCorrelation() {
    assertEquals(
        0.0487, figure(solve(ID, atChannelRate(1, 9, "2" + TABLE_1)), "lag1Correlation"), 5e-5);
    Solution mixed =
        solve(ID, atChannelRate(1, 9, "1 x geometric(3) / constant(50) + 1" + TABLE_1));
    assertEquals(0, figure(mixed, "lag1Correlation1"), 1e-12);
    assertEquals(0.0487, figure(mixed, "lag1Correlation2"), 5e-5);
  }

  @Test
  void solvesFourUnlikeSourcesWithSixtyPlaces() {
    QueueProblem problem = atChannelRate(1, 60, FOUR_UNLIKE);
    Solution solution = solve(ID, problem);
    assertEquals(Kind.APPROXIMATION, solution.kind());
    assertEquals(240, figure(solution, "states"));
    assertEquals(61, solution.tail().size());
    assertClose(problem.load() * (1 - solution.clr()), solution.tail().get(0).probability(), 0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void acceptsFourUnlikeSourcesOnSeveralChannels(int channels) {
    assertInstanceOf(
        Assessment.Applies.class,
        Methods.named(ID).assess(atChannelRate(channels, 60, FOUR_UNLIKE)));
  }

  @Test
  void countingLikeSourcesEqualsListingThem() {
    String rest = " x constant(4) / 0.5 constant(7) or 0.5 negative-binomial(%s 2)";
    String listed =
        String.join(
            " + ",
            "1" + rest.formatted("20"),
            "1" + rest.formatted("20.00000001"),
            "1" + rest.formatted("20.00000002"));
    Methods.assertSameFigures(
        solve(ID, atChannelRate(1, 12, listed)),
        solve(ID, atChannelRate(1, 12, "3" + rest.formatted("20"))),
        1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 x constant(3) / constant(3)", "3 x constant(2) / constant(7)"})
  void warnsOfStrictlyPeriodicSources(String group) {
    assertTrue(Methods.warns(solve(ID, atChannelRate(1, 2, group)), "in step"));
  }

  @Test
  void declinesWhatWouldNotFit() {
    assertDeclines(ID, atChannelRate(1, 9, "40" + TABLE_1), "limit of 3000");
    assertDeclines(ID, atChannelRate(1, 100000, "2" + TABLE_1), "budget");
    assertDeclines(ID, atChannelRate(1, 9, "2 x geometric(3) / geometric(1e9)"), "sojourns");
  }
}
