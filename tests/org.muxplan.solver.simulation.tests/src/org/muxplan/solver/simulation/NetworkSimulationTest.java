package org.muxplan.solver.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.network.NetworkSimulator.Measurement;
import org.muxplan.queueing.network.QueueNetwork;
import org.muxplan.queueing.network.QueueNetwork.Port;
import org.muxplan.queueing.network.QueueNetwork.Stream;

class NetworkSimulationTest {
  private static final SourceGroup BURSTY =
      new SourceGroup(
          new Source.OnOff(1, Period.geometric(5.14), Period.geometric(29.471061343)), 5);

  private static Measurement simulate(List<Port> ports, List<Stream> streams, double effort) {
    return new SimulationSolver()
        .simulate(new QueueNetwork(ports, streams), 1, effort, Progress.NONE);
  }

  @Test
  void aTandemLosesOnlyAtItsFirstPort() {
    Measurement tandem =
        simulate(
            List.of(new Port(1, 1, 40, 3), new Port(2, 1, 0, 4), new Port(1, 1, 0, 0)),
            List.of(new Stream(BURSTY, List.of(0, 1))),
            8e6);
    // The first port's figures are those of the exact chain, and its delay follows from Little.
    assertEquals(0.004941, tandem.ports().get(0).clr(), 0.0005);
    assertEquals(6.6708, tandem.ports().get(0).meanContent().orElseThrow(), 0.15);
    assertEquals(Kind.UPPER_BOUND, tandem.ports().get(1).kind());
    assertEquals(0, tandem.ports().get(2).clr());
    assertEquals(tandem.ports().get(0).clr(), tandem.streams().get(0).loss().clr());
    double carried = BURSTY.meanRate() * (1 - 0.004941);
    assertEquals(6.6708 / carried + 3 + 0.5 + 4, tandem.streams().get(0).meanDelay(), 0.2);
  }

  @Test
  void streamsMayCrossInACycle() {
    SourceGroup steady = new SourceGroup(new Source.ConstantRate(0.0731), 10);
    Measurement ring =
        simulate(
            List.of(new Port(1, 1, 50, 0), new Port(1, 1, 50, 0)),
            List.of(new Stream(steady, List.of(0, 1)), new Stream(steady, List.of(1, 0))),
            1e6);
    // Both ports are overloaded, so each is nearly full and sends one cell in every slot.
    double slots = ring.streams().get(0).loss().detail("cellsOffered").orElseThrow() / 0.731;
    for (Solution port : ring.ports()) {
      assertEquals(1, port.detail("cellsOffered").orElseThrow() * (1 - port.clr()) / slots, 0.01);
      assertEquals(50, port.meanContent().orElseThrow(), 1);
    }
  }

  @Test
  void refusesAnEffortTooSmallForTheQueuesToSettle() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            simulate(List.of(new Port(1, 1, 40, 0)), List.of(new Stream(BURSTY, List.of(0))), 100));
  }
}
