package org.muxplan.solver.asymptotic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** The paper's formulas, evaluated by an unrelated program. Rates are in kbit/s, times in ms. */
class ReferenceValuesTest {
  private static final double CELL_BITS = 424;

  private static final List<QueueProblem> PORTS =
      List.of(
          port(57910, sources(700, 437.5, erlang(188.8, 1), erlang(902.6, 1))),
          port(
              82040,
              sources(321, 479.2, erlang(281.9, 1), erlang(342.9, 1)),
              sources(239, 110.7, erlang(287.8, 1), erlang(1364, 1))),
          port(
              47510,
              sources(779, 150.3, erlang(109.3, 1), erlang(520.5, 1)),
              sources(110, 579.6, erlang(238.3, 1), erlang(800, 1)),
              sources(121, 354.9, erlang(91.61, 1), erlang(423.5, 1))),
          port(
              127000,
              sources(822, 114.9, erlang(129.6, 4), erlang(148, 1)),
              sources(688, 291.6, erlang(125.4, 4), erlang(593.8, 1)),
              sources(373, 150.7, erlang(204.5, 4), erlang(602.2, 1)),
              sources(300, 195.2, hyper(0.75, 165.7, 700.9), erlang(494.7, 1))),
          port(
              157700,
              sources(695, 142, erlang(22.24, 4), erlang(43.39, 1)),
              sources(872, 121.7, erlang(274.9, 4), erlang(613.3, 1)),
              sources(158, 455.3, hyper(0.9, 51.9, 768.9), erlang(444.7, 1)),
              sources(787, 184.8, erlang(81.92, 4), erlang(208.8, 1)),
              sources(734, 85.84, erlang(104.9, 4), erlang(221.1, 1))));

  private static DoubleFunction<Period> erlang(double mean, int stages) {
    return slotsPerMs -> new Period.Erlang(mean * slotsPerMs, stages);
  }

  private static DoubleFunction<Period> hyper(double weight, double first, double second) {
    return scale ->
        Period.either(weight, erlang(first, 1).apply(scale), erlang(second, 1).apply(scale));
  }

  private static SourceGroup sources(
      int count, double peakRate, DoubleFunction<Period> on, DoubleFunction<Period> off) {
    double perMs = peakRate / CELL_BITS;
    return new SourceGroup(
        new Source.OnOff(1000 * perMs, on.apply(perMs), off.apply(perMs)), count);
  }

  private static QueueProblem port(double capacity, SourceGroup... groups) {
    return new QueueProblem(List.of(groups), 1000 * capacity / CELL_BITS, 1, 2000, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "0, decay1, 0.0006987265482",
    "0, decay2, 0.0006435449013",
    "0, decay3, 0.0006395783639",
    "0, decayLimit, 0.0006392162656",
    "0, beta0, 0.09954143294",
    "0, clr, 0.02769957974",
    "1, decay1, 0.001164062454",
    "1, decay2, 0.00105830068",
    "1, decay3, 0.001049636839",
    "1, decayLimit, 0.001048697294",
    "1, beta0, 0.0066669626",
    "1, clr, 0.0008170056217",
    "2, decay1, 0.001307533794",
    "2, decay2, 0.00111520574",
    "2, decay3, 0.00108783723",
    "2, decayLimit, 0.001081274994",
    "2, beta0, 0.02443897945",
    "2, clr, 0.00277459535",
    "3, decay1, 0.00304278875",
    "3, decay2, 0.002640790182",
    "3, decay3, 0.002585716026",
    "3, decayLimit, 0.0025724581",
    "3, beta0, 3.635020534e-08",
    "3, clr, 2.063395433e-10",
    "4, decay1, 0.002212458979",
    "4, decay2, 0.001571610655",
    "4, decay3, 0.001433031545",
    "4, decayLimit, 0.001357364095",
    "4, beta0, 3.04593312e-12",
    "4, clr, 1.733823871e-13",
  })
  void matches(int port, String figure, double expected) {
    Solution solution = new AsymptoticSolver().solve(PORTS.get(port), Progress.NONE);
    double found = "clr".equals(figure) ? solution.clr() : solution.detail(figure).orElseThrow();
    assertEquals(expected, found, 1e-8 * expected);
  }
}
