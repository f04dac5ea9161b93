package org.muxplan.solver.manysources;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Source;

class OnOffProcessTest {
  private static OnOffProcess process(Period on, Period off) {
    return new OnOffProcess(new Source.OnOff(1, on, off), 1000);
  }

  @Test
  void inversionAgreesWithTheClosedFormForExponentialPeriods() {
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < 300; n++) {
      double off = Math.exp(random.nextDouble(-2, 6));
      double length = Math.exp(random.nextDouble(-7, 9));
      double tilt = random.nextDouble(-1, 1) * Math.min(20, 50 / length);
      Window closed = Window.ofExponential(1, off, tilt, length);
      Window inverted =
          process(Period.exponential(1), Period.exponential(off))
              .invertedWindow(tilt, length, Euler.COARSE);
      assertEquals(closed.logMoment(), inverted.logMoment(), 1e-4);
      assertEquals(closed.onAtEnd(), inverted.onAtEnd(), 1e-4);
      assertEquals(closed.onAtBothEnds(), inverted.onAtBothEnds(), 1e-4);
    }
  }

  @Test
  void aShortWindowOnASquareWaveIsAllNoneOrAnEvenlySpreadPart() {
    // On for 10 and off for 30: a window of 4 is full for 6 starts, empty for 26, partial for 8.
    double moment = (6 * Math.exp(2) + 26 + 8 * Math.expm1(2) / 2) / 40;
    Window window =
        process(new Period.Constant(10), new Period.Constant(30)).window(0.5, 4, Euler.DAMPED);
    assertEquals(Math.log(moment), window.logMoment(), 1e-4);
  }

  @Test
  void longWindowsHaveTheVarianceOfRenewalTheory() {
    Period[] periods = {
      new Period.Constant(3), new Period.Erlang(5, 40), Period.geometric(2), MomentFit.of(4, 6, 9)
    };
    for (Period on : periods) {
      for (Period off : new Period[] {Period.exponential(7), new Period.NegativeBinomial(9, 3)}) {
        double cycle = on.mean() + off.mean();
        double rate =
            Math.pow(on.mean() * off.mean(), 2) * (on.scv() + off.scv()) / Math.pow(cycle, 3);
        OnOffProcess process = process(on, off);
        double both =
            process.window(1e-4, 1e5, Euler.DAMPED).logMoment()
                + process.window(-1e-4, 1e5, Euler.DAMPED).logMoment();
        assertEquals(1, both / (1e-8 * 1e5 * rate), 2e-3);
      }
    }
  }
}
