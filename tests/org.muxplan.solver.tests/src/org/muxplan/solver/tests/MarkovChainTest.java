package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.tests.Methods.assertClose;
import static org.muxplan.solver.tests.Methods.assertDeclines;
import static org.muxplan.solver.tests.Methods.assertSameFigures;
import static org.muxplan.solver.tests.Methods.figure;
import static org.muxplan.solver.tests.Methods.solve;
import static org.muxplan.solver.tests.Notation.atChannelRate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.queueing.Solution;

class MarkovChainTest {
  private static final String ID = "markov-chain";

  /** Two sources that are on at random with probability 1/4 make a birth-death chain. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 15, 100, 280})
  void tinyLossesKeepTheirDigits(int buffer) {
    Solution solution =
        solve(ID, atChannelRate(1, buffer, "2 x geometric(" + 4.0 / 3 + ") / geometric(4)"));
    double full = Math.pow(9, -buffer) * (8.0 / 9) / (1 - Math.pow(9, -buffer - 1));
    assertClose(full / 8, solution.clr(), 1e-11);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, 7, 1, 1", "2, 3, 6, 1, 2", "2, 3, 6, 1, 9", "3, 2, 6, 1, 0", "3, 2, 6, 1, 7",
    "3, 3, 5, 1, 4", "4, 2, 4, 2, 5", "4, 3, 5, 2, 2", "4, 1, 2, 1, 3", "5, 1, 5, 1, 2"
  })
  void periodicSourcesAreAveragedOverTheirOffsets(
      int sources, int burst, int cycle, int channels, int buffer) {
    String group = sources + " x constant(" + burst + ") / constant(" + (cycle - burst) + ")";
    assertSameFigures(
        Enumeration.of(sources, burst, cycle, channels, buffer),
        solve(ID, atChannelRate(channels, buffer, group)),
        1e-12);
  }

  @Test
  void aDeepBufferInOverloadLosesTheExcess() {
    Solution solution = solve(ID, atChannelRate(1, 20000, "6 x geometric(3) / geometric(3)"));
    assertClose(2.0 / 3, solution.clr(), 1e-12);
    assertTrue(figure(solution, "meanContent") > 20000);
  }

  @Test
  void aSteadySourceTakesAChannel() {
    String bursts = "3 x constant(3) / geometric(9)";
    Solution alone = solve(ID, atChannelRate(1, 8, bursts));
    Solution shared = solve(ID, atChannelRate(2, 8, bursts + " + 1 x steady"));
    assertClose(alone.clr() * 0.75 / 1.75, shared.clr(), 1e-12);
    assertClose(figure(alone, "meanContent") + 1, figure(shared, "meanContent"), 1e-12);
    assertEquals(0.5, solve(ID, atChannelRate(1, 8, "2 x steady")).clr());
  }

  @Test
  void declinesWhatWouldNotFit() {
    assertDeclines(ID, atChannelRate(1, 9, "40 x constant(30) / geometric(2000)"), "limit of 3000");
    assertDeclines(ID, atChannelRate(1, 9, "2 x constant(1e15) / constant(1e15)"), "limit of 3000");
    assertDeclines(
        ID, atChannelRate(1, Integer.MAX_VALUE, "2 x geometric(3) / geometric(9)"), "budget");
  }
}
