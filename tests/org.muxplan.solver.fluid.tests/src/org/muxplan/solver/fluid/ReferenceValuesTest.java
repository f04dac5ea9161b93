package org.muxplan.solver.fluid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.muxplan.solver.fluid.Ports.exponential;
import static org.muxplan.solver.fluid.Ports.hyper;
import static org.muxplan.solver.fluid.Ports.port;
import static org.muxplan.solver.fluid.Ports.sources;
import static org.muxplan.solver.fluid.Ports.voice;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/**
 * Values from unrelated programs: doubling on the whole generator, and for the last two ports the
 * Anick-Mitra-Sondhi formulas in extended precision.
 */
class ReferenceValuesTest {
  private static QueueProblem named(String name) {
    return switch (name) {
      case "example2" ->
          port(
              149760,
              1000,
              sources(10, 29966.976, hyper(0.81, 0.5408, 3.808), hyper(0.71, 2.404, 10.1)));
      case "hyper" ->
          port(34368, 642, sources(9, 7000, hyper(0.9, 1.547, 39.62), hyper(0.8, 11.97, 59.2)));
      case "erlang" ->
          port(34368, 300, sources(9, 6000, new Period.Erlang(5.354, 3), exponential(16.06)));
      case "two-classes" ->
          port(
              8448,
              800,
              sources(39, 170, exponential(352), exponential(650)),
              sources(5, 2100, hyper(0.9, 7.748, 130.3), exponential(120)));
      case "overloaded" -> port(2048, 150, voice(92));
      case "voice" -> port(17030, 200, voice(541));
      case "zero-drift" -> port(1960, 300, voice(53));
      case "deep-tail" -> port(9821, 300, voice(266));
      default -> throw new IllegalArgumentException(name);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "example2, clr, 4.388667043e-07",
    "example2, meanLevel, 0.8084108967",
    "example2, overflow, 1.56632036e-06",
    "example2, decay, 0.005741403169",
    "hyper, clr, 4.889853423e-05",
    "hyper, meanLevel, 0.9432106641",
    "hyper, overflow, 0.0001797027654",
    "hyper, decay, 0.00268282264",
    "erlang, clr, 2.19783497e-10",
    "erlang, meanLevel, 0.1193363763",
    "erlang, decay, 0.05702716705",
    "two-classes, clr, 1.719149526e-05",
    "two-classes, overflow, 7.797370507e-05",
    "two-classes, decay, 0.00303958112",
    "overloaded, clr, 0.1026780498",
    "overloaded, meanLevel, 120.7881275",
    "voice, clr, 3.680284979e-11",
    "voice, meanLevel, 2.11488184e-05",
    "voice, overflow, 2.058061419e-09",
    "zero-drift, overflow, 1.112339616e-06",
    "zero-drift, decay, 0.01884158698",
    "deep-tail, overflow, 1.772774224e-15",
    "deep-tail, decay, 0.01874662666",
  })
  void matches(String port, String figure, double expected) {
    Solution solution = Ports.solve(named(port));
    double found = "clr".equals(figure) ? solution.clr() : solution.detail(figure).orElseThrow();
    assertEquals(expected, found, 1e-5 * expected);
  }

  @ParameterizedTest
  @CsvSource({"hyper, 214, 0.0002986", "two-classes, 266, 0.0001758"})
  void meetsTheTargetAtTheRequiredCapacity(String port, int buffer, double target) {
    assertEquals(target, Ports.solve(named(port).withBuffer(buffer)).clr(), 5e-4 * target);
  }

  @Test
  void fitsTheOnPeriodOfThePapersSecondExample() {
    assertFit(407, 7.37e5, 2.77e9, 191, 1345, 0.81);
  }

  @Test
  void fitsItsOffPeriodWhosePrintedParametersAreWrong() {
    assertFit(1640, 8.483e6, 8.19e10, 808.0, 3505.3, 0.692);
  }

  private static void assertFit(
      double m1, double m2, double m3, double shorter, double longer, double weight) {
    double variance = m2 - m1 * m1;
    double skewness = (m3 - 3 * m1 * variance - m1 * m1 * m1) / Math.pow(variance, 1.5);
    Period fit = MomentFit.of(m1, variance / (m1 * m1), skewness);
    assertEquals(2, new Phases(fit, 0).count());
    assertEquals(shorter, fit.branches().get(0).period().mean(), 0.005 * shorter);
    assertEquals(longer, fit.branches().get(1).period().mean(), 0.005 * longer);
    assertEquals(weight, fit.branches().get(0).weight(), 0.005);
  }
}
