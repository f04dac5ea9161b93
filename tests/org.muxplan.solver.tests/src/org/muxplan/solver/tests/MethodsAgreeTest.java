package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.tests.Methods.assertClose;
import static org.muxplan.solver.tests.Methods.assertSameFigures;
import static org.muxplan.solver.tests.Methods.figure;
import static org.muxplan.solver.tests.Methods.solve;
import static org.muxplan.solver.tests.Notation.atChannelRate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/** Methods that share no code give the same figures where their domains meet. */
class MethodsAgreeTest {
  private static final String CHAIN = "markov-chain";
  private static final String VOICE = " x exponential(58.67) / exponential(108.33)";

  @ParameterizedTest
  @CsvSource({
    "1, 0, 3 x geometric(3) / geometric(9)",
    "1, 90, 2 x geometric(2) / geometric(9)",
    "1, 25, 3 x geometric(3) / geometric(19) + 2 x geometric(30) / geometric(200)",
    "1, 12, 5 x geometric(3) / geometric(4)",
    "3, 15, 4 x geometric(5) / geometric(4)",
    "3, 15, 5 x geometric(5) / geometric(14) + 1 x steady",
    "1, 7, 2 x geometric(5) / geometric(14) + 1 x steady",
    "2, 7, 3 x steady"
  })
  void semiMarkovIsExactForGeometricPeriods(int channels, int buffer, String groups) {
    QueueProblem problem = atChannelRate(channels, buffer, groups);
    Solution solution = solve("semi-markov", problem);
    assertEquals(Kind.EXACT, solution.kind());
    assertSameFigures(solve(CHAIN, problem), solution, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 x constant(3) / geometric(13)",
        "2 x negative-binomial(4 3) / geometric(14) + 3 x geometric(2) / geometric(18)",
        "3 x 0.7 constant(1) or 0.3 geometric(5) / geometric(7)"
      })
  void theGeneratingFunctionIsTheChainWithADeepBuffer(String groups) {
    Solution chain = solve(CHAIN, atChannelRate(1, 399, groups));
    Solution.TailPoint far = chain.tail().get(chain.tail().size() / 2);
    Solution closedForm = solve("generating-function", atChannelRate(1, (int) far.cells(), groups));
    assertClose(figure(chain, "meanContent"), figure(closedForm, "meanContent"), 1e-9);
    assertClose(far.probability(), closedForm.clr(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"5, 8, 2", "6, 6, 3", "7, 6, 2"})
  void thePeriodicQueueIsTheChainOfOneCellBursts(int sources, int period, int buffer) {
    assertSameFigures(
        solve(
            CHAIN,
            atChannelRate(1, buffer, sources + " x constant(1) / constant(" + (period - 1) + ")")),
        solve("quasi-stationary", Notation.problem(period, 1, buffer, sources + " x steady")),
        1e-10);
  }

  /** The table of errors in docs/methods.md: each estimate over the exact loss. */
  @ParameterizedTest
  @CsvSource({
    "5, 5 x 0.8 geometric(3) or 0.2 geometric(13) / geometric(145), 0.035, 0.81",
    "60, 5 x 0.8 geometric(3) or 0.2 geometric(13) / geometric(55), 1.25, 0.074",
    "60, 5 x constant(4) / geometric(36), 2.3, 4.8e5",
    "20, 4 x geometric(4) / geometric(16), 5.1, 1",
    "20, 5 x constant(3) / geometric(13), 13.4, 4.6"
  })
  void theEstimatesErrAsDocumentedAndWarn(
      int buffer, String groups, double overflow, double ageless) {
    QueueProblem problem = atChannelRate(1, buffer, groups);
    double exact = solve(CHAIN, problem).clr();
    Solution closedForm = solve("generating-function", problem);
    Solution semiMarkov = solve("semi-markov", problem);
    assertClose(overflow, closedForm.clr() / exact, 0.02);
    assertClose(ageless, semiMarkov.clr() / exact, 0.02);
    assertTrue(Methods.warns(closedForm, "several times"));
    assertEquals(ageless != 1, Methods.warns(semiMarkov, "may be off"));
  }

  @Test
  void withoutABufferOnlyTheNumberOnMatters() {
    QueueProblem problem = atChannelRate(1, 0, "4 x geometric(3) / geometric(13)");
    for (String id : new String[] {"quasi-stationary", "semi-markov", "fluid"}) {
      assertClose(solve(CHAIN, problem).clr(), solve(id, problem).clr(), 1e-9);
    }
  }

  @Test
  void longBurstsAreAFluid() {
    QueueProblem problem = atChannelRate(1, 2000, "4 x geometric(400) / geometric(2800)");
    assertClose(solve(CHAIN, problem).clr(), solve("fluid", problem).clr(), 0.02);
  }

  @Test
  void theFluidAndTheAsymptoticMethodHaveOneDecayRate() {
    QueueProblem problem = Notation.problem(18.5, 1, 300, "40" + VOICE);
    assertClose(
        figure(solve("fluid", problem), "decay"),
        figure(solve("asymptotic", problem), "decayExact"),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "markov-chain, 1, 1, 6, 4 x constant(3) / negative-binomial(13 2)",
    "markov-chain, 2, 2, 4, 5 x geometric(3) / geometric(6)",
    "markov-chain, 1, 1, 1, 3 x constant(2) / constant(5)",
    "quasi-stationary, 20, 1, 3, 18 x steady",
    "quasi-stationary, 20, 1, 3, 23 x steady"
  })
  void exactMethodsLieInTheSimulatedInterval(
      String id, double capacity, int channels, int buffer, String groups) {
    QueueProblem problem = Notation.problem(capacity, channels, buffer, groups);
    Solution exact = solve(id, problem);
    Solution simulated = solve("simulation", problem);
    Solution.Interval interval = simulated.clrInterval().orElseThrow();
    assertEquals(Kind.EXACT, exact.kind());
    // Twice the 95% interval, so that no change of seed fails this by chance.
    assertEquals(exact.clr(), simulated.clr(), interval.high() - interval.low());
    assertClose(figure(exact, "meanContent"), figure(simulated, "meanContent"), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"2, 20, 60", "20, 22, 60", "5, 35, 60", "2, 24, 1", "6, 28, 0.3"})
  void theQuasiStationaryLossIsNotBelowTheSimulated(int buffer, int sources, double on) {
    String group = sources + " x exponential(" + on + ") / exponential(" + 2 * on + ")";
    QueueProblem problem = Notation.problem(10, 1, buffer, group);
    double simulated = solve("simulation", problem).clrInterval().orElseThrow().low();
    assertTrue(solve("quasi-stationary", problem).clr() >= simulated);
  }
}
