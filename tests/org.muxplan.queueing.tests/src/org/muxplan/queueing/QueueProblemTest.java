package org.muxplan.queueing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class QueueProblemTest {
  private static final Source STEADY = new Source.ConstantRate(2);
  private static final Source BURSTY =
      new Source.OnOff(8, Period.exponential(10), Period.exponential(30));

  private static QueueProblem port(SourceGroup... groups) {
    return new QueueProblem(List.of(groups), 100, 1, 10, 1e-6);
  }

  @Test
  void orderAndSplittingMakeNoDifference() {
    assertEquals(
        port(new SourceGroup(STEADY, 5), new SourceGroup(BURSTY, 7)),
        port(new SourceGroup(BURSTY, 3), new SourceGroup(STEADY, 5), new SourceGroup(BURSTY, 4)));
  }

  @Test
  void admissionLimitsAreNotPooled() {
    SourceGroup calls = new SourceGroup(STEADY, 2, OptionalDouble.of(1));
    // Erlang's formula for 1 erlang on 2 circuits: 0.5 / 2.5.
    assertEquals(0.2, calls.callBlocking(), 1e-15);
    assertEquals(2 * 0.8 * 2 / 100, port(calls, calls).load(), 1e-15);
  }

  @Test
  void doubtfulFiguresCannotBecomeASolution() {
    assertThrows(ArithmeticException.class, () -> Solution.of(Kind.EXACT, Double.NaN));
    assertThrows(ArithmeticException.class, () -> Solution.of(Kind.EXACT, -1e-20));
    assertThrows(ArithmeticException.class, () -> Solution.of(Kind.EXACT, 0).meanContent(-1));
  }
}
