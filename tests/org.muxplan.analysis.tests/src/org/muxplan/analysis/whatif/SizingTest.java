package org.muxplan.analysis.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.analysis.Fixtures;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.Verdict;
import org.muxplan.model.Network;
import org.muxplan.model.quantity.Rate;
import org.muxplan.queueing.Progress;

class SizingTest {

  private static final String PAIR =
      Fixtures.UNIT
          + """
          <multiplexer id='a' buffer='30 cells'/> <multiplexer id='b' buffer='30 cells'/>
          <endpoint id='e'/>
          <link id='ab' from='a' to='b' capacity='5 Mbit/s' duplex='true'/>
          <link id='spare' from='a' to='e' capacity='5 Mbit/s'/>
          <link id='access' from='e' to='b' capacity='5 Mbit/s'/>
          <flow id='there' trafficClass='unit' sources='100' from='a' to='b'/>
          <flow id='back' trafficClass='unit' sources='300' from='e' to='a'/>
          """;

  private static SizingPlan apply(Sizing sizing, Network network) {
    SizingPlan plan = sizing.plan(network, Fixtures.analyzer(), Progress.NONE);
    plan.applyTo(network);
    return plan;
  }

  private static NetworkAnalysis analyze(Network network) {
    return Fixtures.analyzer().analyze(network, Progress.NONE);
  }

  @Test
  void duplexLinkTakesItsWorseDirectionAndIdleOrAccessLinksStay() {
    SizingPlan plan = apply(new Sizing(false, true, false), Fixtures.network(PAIR));
    assertEquals(List.of("ab"), plan.changes().stream().map(SizingPlan.Change::link).toList());
    double capacity = plan.changes().get(0).bitsPerSecond();
    assertTrue(Fixtures.MarkovQueue.loss(300e3 / capacity, 31) <= 1e-6);
    assertTrue(Fixtures.MarkovQueue.loss(300e3 / (0.999 * capacity), 31) > 1e-6);
  }

  @Test
  void roundsUpToStandardRatesOrLeavesWhatIsEnough() {
    SizingPlan plan = apply(new Sizing(true, true, false), Fixtures.network(PAIR));
    assertEquals("T1", plan.changes().get(0).lineRate().orElseThrow().name());
    assertEquals(
        List.of(), apply(new Sizing(true, false, false), Fixtures.network(PAIR)).changes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"10 ms", "50 ms", "1 s"})
  void heedsBufferThatShrinksWithItsLink(String buffer) {
    Network network = Fixtures.network(PAIR.replace("30 cells", buffer));
    double capacity =
        apply(new Sizing(false, true, false), network).changes().get(0).bitsPerSecond();
    assertEquals(Verdict.MET, analyze(network).verdict());
    network.getLinks().get(0).setCapacity(Rate.of(0.97 * capacity));
    assertEquals(Verdict.MISSED, analyze(network).verdict());
  }

  @Test
  void saysWhatNoCapacityCanMeet() {
    String far =
        PAIR.replace("id='unit'", "id='unit' maxDelay='1 s'")
            .replace("id='ab'", "id='ab' delay='2 s'");
    SizingPlan plan = apply(new Sizing(false, true, false), Fixtures.network(far));
    assertEquals(Verdict.MISSED, plan.verdict());
    assertEquals(Code.FLOW_DELAY, plan.after().findings().get(0).code());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void sizedMeshMeetsPortAndFlowTargetsAndNeedsNoMore(long seed) {
    Network network = Meshes.random(seed);
    assertEquals(Verdict.MET, apply(new Sizing(false, true, false), network).verdict());
    assertEquals(Verdict.MET, analyze(network).verdict());
    assertEquals(List.of(), apply(new Sizing(false, false, false), network).changes());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void sizedForFailuresNoPortMissesItsTarget(long seed) {
    Network network = Meshes.random(seed);
    apply(new Sizing(false, true, true), network);
    FailureResult result = Failures.run(network, Fixtures.analyzer(), Progress.NONE);
    assertTrue(result.ports().stream().allMatch(port -> port.verdict() == Verdict.MET));
  }
}
