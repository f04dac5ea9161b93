package org.muxplan.queueing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MomentFitTest {
  private static double skewness(Period period) {
    double mean = period.mean();
    double central = period.thirdMoment() - 3 * mean * period.variance() - mean * mean * mean;
    return central / Math.pow(period.variance(), 1.5);
  }

  @Test
  void keepsAnyFeasibleMoments() {
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < 500; n++) {
      double scv = Math.exp(random.nextDouble(-4, 4));
      double skewness = Math.sqrt(scv) - 1 / Math.sqrt(scv) + Math.exp(random.nextDouble(-2, 4));
      Period two = MomentFit.of(7, scv);
      assertEquals(7, two.mean(), 1e-9);
      assertEquals(scv, two.scv(), 1e-8 * scv);
      Period three = MomentFit.of(7, scv, skewness);
      assertEquals(7, three.mean(), 1e-7);
      assertEquals(scv, three.scv(), 1e-6 * scv);
      assertEquals(skewness, skewness(three), 1e-5 * (1 + Math.abs(skewness)));
    }
  }

  @Test
  void recognisesTheSimpleLaws() {
    assertEquals(Period.exponential(3), MomentFit.of(3, 1, 2));
    assertEquals(new Period.Erlang(3, 4), MomentFit.of(3, 0.25, 1));
    assertEquals(new Period.Constant(3), MomentFit.of(3, 0));
  }

  @Test
  void namesTheLeastPossibleSkewness() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> MomentFit.of(1, 4, 1)).getMessage();
    assertTrue(message.contains("above 1.5"), message);
  }

  @Test
  void geometricMomentsAreThoseOfItsSeries() {
    double third = 0;
    for (int k = 1; k < 500; k++) {
      third += Math.pow(k, 3) * 0.25 * Math.pow(0.75, k - 1);
    }
    assertEquals(12, Period.geometric(4).variance(), 1e-12);
    assertEquals(third, Period.geometric(4).thirdMoment(), 1e-9);
  }
}
