package org.muxplan.analysis.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.muxplan.analysis.Fixtures;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.queueing.Progress;

class PortAdviceTest {

  /** 54 sources fit, and the two classes send alike, so the queue problem merges them. */
  @Test
  void givesRoomByClassAndSkipsIdlePorts() {
    NetworkAnalysis analysis =
        Fixtures.analyze(
            Fixtures.UNIT
                + """
                <trafficClass id='twin' peakRate='1 cells/s'/>
                <multiplexer id='a' buffer='9 cells' maxLoss='1e-3'/>
                <multiplexer id='b' buffer='9 cells'/>
                <link id='l' from='a' to='b' capacity='100 cells/s' duplex='true'/>
                <flow id='f' trafficClass='unit' sources='58' from='a' to='b'/>
                <flow id='g' trafficClass='twin' sources='2' from='a' to='b'/>
                """);
    List<PortAdvice> advice =
        PortAdvice.of(analysis.ports(), Fixtures.analyzer().portSolver(), Progress.NONE);
    assertEquals(1, advice.size());
    assertEquals(
        List.of(OptionalInt.of(-6), OptionalInt.empty()),
        advice.get(0).room().stream().map(PortAdvice.Room::more).toList());
    assertEquals(OptionalInt.of(11), advice.get(0).requiredBuffer());
    assertEquals("T1", advice.get(0).nextRate().orElseThrow().name());
  }
}
