package org.muxplan.solver.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.solver.fluid.Ports.exponential;
import static org.muxplan.solver.fluid.Ports.hyper;
import static org.muxplan.solver.fluid.Ports.port;
import static org.muxplan.solver.fluid.Ports.sources;
import static org.muxplan.solver.fluid.Ports.voice;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution.TailPoint;

/** Holds the fast path against the stable one; they share only the list of states. */
class TwoPathsTest {
  private static Level stable(QueueProblem problem) {
    return new DoublingMethod(FluidModel.of(problem), Progress.NONE).level();
  }

  private static SpectralMethod fast(QueueProblem problem) {
    return new SpectralMethod(FluidModel.of(problem), Progress.NONE);
  }

  /** Returns whether the fast path vouched for its figures, which must then be right. */
  private static boolean agree(QueueProblem problem) {
    Level expected = stable(problem);
    SpectralMethod fast = fast(problem);
    Level found = fast.level();
    if (!(fast.lossError() <= FluidSolver.TOLERANCE * found.lossRate())) {
      return false;
    }
    assertClose(expected.lossRate(), found.lossRate(), 1e-250, problem);
    assertClose(expected.mean(), found.mean(), 1e-20, problem);
    assertClose(expected.overflow().orElse(1), found.overflow().orElse(1), 1e-250, problem);
    return true;
  }

  private static void assertClose(double expected, double found, double floor, QueueProblem port) {
    assertEquals(expected, found, 1e-5 * expected + floor, port::toString);
  }

  @Test
  void agreeOnRandomPorts() {
    Random random = new Random(4);
    int vouched = 0;
    for (int trial = 0; trial < 400; trial++) {
      vouched += agree(Ports.random(random, 70, 1)) ? 1 : 0;
    }
    assertTrue(vouched > 350, vouched + " of 400 took the fast path");
  }

  @Test
  void agreeFarDownTheTail() {
    QueueProblem problem = port(5600, 300, voice(100));
    assertTrue(agree(problem));
    assertTrue(Ports.solve(problem).clr() < 1e-30);
  }

  @Test
  void agreeOnManySourcesOfThreePhases() {
    assertTrue(agree(port(21000, 500, sources(22, 2100, hyper(0.9, 8, 130), exponential(120)))));
  }

  @Test
  void agreeOnTheTail() {
    for (int calls : new int[] {60, 92}) {
      QueueProblem problem = port(2048, 160, voice(calls));
      int shared = 0;
      for (TailPoint found : fast(problem).level().tail()) {
        for (TailPoint expected : stable(problem).tail()) {
          if (expected.cells() == found.cells()) {
            assertClose(expected.probability(), found.probability(), 0, problem);
            shared++;
          }
        }
      }
      assertEquals(8, shared);
    }
  }

  @Test
  void theSolverFallsBackWhereTheFastPathLosesAccuracy() {
    QueueProblem calls = port(2048, 2_000_000_000, voice(20));
    QueueProblem problem = calls.withCapacity(calls.meanRate());
    double expected = stable(problem).lossRate();
    assertTrue(Math.abs(fast(problem).level().lossRate() / expected - 1) > 1e-3);
    assertEquals(expected / problem.meanRate(), Ports.solve(problem).clr());
  }
}
