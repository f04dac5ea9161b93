package org.muxplan.analysis.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.analysis.Fixtures;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.Verdict;
import org.muxplan.analysis.whatif.FailureResult.Failure;
import org.muxplan.analysis.whatif.FailureResult.WorstCase;
import org.muxplan.model.Network;
import org.muxplan.queueing.Progress;

class FailuresTest {

  private static final String TRIANGLE_WITH_SPUR =
      Fixtures.UNIT
          + """
          <multiplexer id='a' buffer='40 cells'/> <multiplexer id='b' buffer='40 cells'/>
          <multiplexer id='c' buffer='40 cells'/> <endpoint id='e'/>
          <link id='ab' from='a' to='b' capacity='100 cells/s' duplex='true'/>
          <link id='ac' from='a' to='c' capacity='100 cells/s' duplex='true'/>
          <link id='bc' from='b' to='c' capacity='100 cells/s' duplex='true'/>
          <link id='ce' from='c' to='e' capacity='100 cells/s'/>
          <flow id='pinned' trafficClass='unit' sources='50' from='a' to='b' route='ab'/>
          <flow id='spur' trafficClass='unit' sources='40' from='a' to='e'/>
          """;

  @Test
  void reroutesPinnedFlowsAndNamesThoseCutOff() {
    FailureResult result =
        Failures.run(Fixtures.network(TRIANGLE_WITH_SPUR), Fixtures.analyzer(), Progress.NONE);
    assertEquals(
        List.of(
            new Failure("ab", 1, List.of(), 1),
            new Failure("ac", 1, List.of(), 1),
            new Failure("bc", 0, List.of(), 0),
            new Failure("ce", 0, List.of("spur"), 0)),
        result.failures());
    WorstCase first = result.ports().get(0);
    assertEquals(Fixtures.MarkovQueue.loss(0.9, 41), first.clr().orElseThrow().value(), 1e-15);
    assertEquals(Optional.of("ac"), first.requiredCapacity().orElseThrow().failedLink());
    assertEquals(List.of(Verdict.MET, Verdict.MISSED), List.of(result.intact(), result.verdict()));
  }

  @Test
  void portThatCannotBeSolvedUnderOneFailureHasNoWorstCase() {
    Network network =
        Fixtures.network(TRIANGLE_WITH_SPUR.replace("id='bc'", "id='bc' channels='2'"));
    FailureResult result = Failures.run(network, Fixtures.analyzer(), Progress.NONE);
    assertEquals(2, result.ports().stream().filter(port -> port.clr().isEmpty()).count());
    assertTrue(result.faults().get(0).message().startsWith("With link \"ab\" down, c → b"));
    assertEquals(Verdict.INCOMPLETE, result.verdict());
  }

  @Test
  void keepsTheMethodsWarningsOnTheWorstCase() {
    Network network = Fixtures.network(TRIANGLE_WITH_SPUR.replace("40 cells", "17 cells"));
    WorstCase first = Failures.run(network, Fixtures.analyzer(), Progress.NONE).ports().get(0);
    assertEquals(List.of("Odd buffer."), first.clr().orElseThrow().warnings());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void agreesWithDeletingEachLinkFromTheModel(long seed) {
    FailureResult result = Failures.run(Meshes.random(seed), Fixtures.analyzer(), Progress.NONE);
    List<NetworkAnalysis> cases = new ArrayList<>();
    for (int link = -1; link < result.failures().size(); link++) {
      Network network = Meshes.random(seed);
      if (link >= 0) {
        network.getLinks().remove(link);
      }
      cases.add(Fixtures.analyzer().analyze(network, Progress.NONE));
    }
    for (WorstCase worst : result.ports()) {
      List<PortResult> seen =
          cases.stream().flatMap(c -> c.port(worst.intact().id()).stream()).toList();
      double required = highest(seen, PortResult::requiredCapacity);
      assertEquals(highest(seen, PortResult::clr), worst.clr().orElseThrow().value());
      assertEquals(required, worst.requiredCapacity().orElseThrow().value(), 1e-3 * required);
    }
  }

  private static double highest(
      List<PortResult> ports, Function<PortResult, OptionalDouble> figure) {
    return ports.stream().map(figure).mapToDouble(OptionalDouble::orElseThrow).max().orElseThrow();
  }
}
