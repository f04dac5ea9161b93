package org.muxplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.analysis.Fixtures.UNIT;
import static org.muxplan.analysis.Fixtures.analyze;
import static org.muxplan.analysis.Fixtures.network;
import static org.muxplan.analysis.Fixtures.port;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.Multiplexer;
import org.muxplan.model.Network;
import org.muxplan.model.Node;

class RoutingTest {

  private static final String SQUARE =
      UNIT
          + """
          <multiplexer id='a' buffer='9 cells'/> <multiplexer id='b' buffer='9 cells'/>
          <multiplexer id='c' buffer='9 cells'/> <endpoint id='e'/>
          <link id='ab2' from='a' to='b' capacity='99 cells/s'/>
          <link id='ab1' from='a' to='b' capacity='99 cells/s'/>
          <link id='cb' from='c' to='b' capacity='99 cells/s' duplex='true'/>
          <link id='ae' from='a' to='e' capacity='99 cells/s'/>
          <link id='ec' from='e' to='c' capacity='99 cells/s'/>
          """;

  private static String flow(String attributes) {
    return "<flow id='f' trafficClass='unit' sources='1' " + attributes + "/>";
  }

  @Test
  void takesTheFirstIdOfParallelLinksAndNoEndpoint() {
    NetworkAnalysis analysis = analyze(SQUARE + flow("from='a' to='c'"));
    FlowResult flow = analysis.flows().get(0);
    assertEquals(List.of("ab1", "cb"), flow.route());
    assertEquals(
        List.of("a → b (ab1)", "b → c"),
        analysis.portsOfFlow(flow).stream().map(PortResult::label).toList());
    assertTrue(port(analysis, "c", "cb").isIdle());
  }

  @Test
  void followsTheRouteThatIsAskedFor() {
    NetworkAnalysis analysis = analyze(SQUARE + flow("from='a' to='c' route='ab2 cb'"));
    assertFalse(port(analysis, "a", "ab2").isIdle());
    assertTrue(port(analysis, "a", "ab1").isIdle());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from='c' to='a'                | NO_ROUTE         | no route from "c" to "a"
          from='a' to='a'                | IMPOSSIBLE_VALUE | the same node
          from='a' to='c' route='ae ec'  | BROKEN_ROUTE     | through endpoint "e"
          from='a' to='c' route='ab1'    | BROKEN_ROUTE     | ends at multiplexer "b"
          from='a' to='c' route='cb'     | BROKEN_ROUTE     | does not start there
          from='b' to='a' route='ab1'    | BROKEN_ROUTE     | not duplex
          """)
  void saysWhyThereIsNoRoute(String attributes, Code code, String words) {
    NetworkAnalysis analysis = analyze(SQUARE + flow(attributes));
    assertEquals(List.of(code), analysis.faults().stream().map(Finding::code).toList());
    assertTrue(analysis.faults().get(0).message().contains(words), analysis.faults().toString());
    assertEquals(List.of(), analysis.flows().get(0).route());
  }

  @Test
  void portsOnBrokenRouteHaveNoFigures() {
    NetworkAnalysis analysis = analyze(SQUARE + flow("from='a' to='c' route='ab1'"));
    assertTrue(port(analysis, "a", "ab1").clr().isEmpty());
    assertTrue(port(analysis, "a", "ab2").clr().isPresent());
  }

  @Test
  void routesThatDependOnEachOtherInCycleAreSolved() {
    StringBuilder ring = new StringBuilder(UNIT);
    for (int i = 0; i < 3; i++) {
      ring.append(
          """
          <multiplexer id='n%1$s' buffer='9 cells'/>
          <link id='l%1$s' from='n%1$s' to='n%2$s' capacity='100 cells/s'/>
          <flow id='f%1$s' trafficClass='unit' sources='10' from='n%1$s' to='n%3$s'/>
          """
              .formatted(i, (i + 1) % 3, (i + 2) % 3));
    }
    List<PortResult> ports = analyze(ring.toString()).ports();
    assertEquals(List.of(0.2, 0.2, 0.2), ports.stream().map(p -> p.load().orElseThrow()).toList());
  }

  @Test
  void refusesRoutesThatWouldFillTheMemory() {
    StringBuilder chain = new StringBuilder(UNIT + "<endpoint id='n5500'/>");
    for (int i = 0; i < 5500; i++) {
      chain.append(
          """
          <multiplexer id='n%1$s' buffer='9 cells'/>
          <link id='l%1$s' from='n%1$s' to='n%2$s' capacity='1 Gbit/s'/>
          <flow id='f%1$s' trafficClass='unit' sources='1' from='n0' to='n5500'/>
          """
              .formatted(i, i + 1));
    }
    NetworkAnalysis analysis = analyze(chain.toString());
    assertTrue(analysis.faults().get(0).message().contains("30 million hops"));
    assertTrue(analysis.ports().stream().allMatch(port -> port.clr().isEmpty()));
  }

  /** The two-ended search must find what a plain search does, whichever end the flows share. */
  @Test
  void agreesWithPlainSearchOnRandomMeshesInAnyFileOrder() {
    Random random = new Random(7);
    int routed = 0;
    for (int trial = 0; trial < 150; trial++) {
      Network network = randomMesh(random);
      Routes routes = Routes.of(network);
      for (Flow flow : network.getFlows()) {
        assertEquals(plainSearch(network, flow), routes.route(flow), "trial " + trial);
        routed += routes.route(flow).size() > 2 ? 1 : 0;
      }
    }
    assertTrue(routed > 500, "too few long routes were tried: " + routed);
  }

  private static Network randomMesh(Random random) {
    int nodes = 4 + random.nextInt(40);
    List<String> lines = new ArrayList<>(List.of(UNIT));
    for (int i = 0; i < nodes; i++) {
      String node = random.nextInt(6) == 0 ? "<endpoint" : "<multiplexer buffer='1 cells'";
      lines.add(node + " id='n" + i + "'/>");
    }
    for (int i = 0; i < 2 * nodes; i++) {
      lines.add(
          "<link id='l%s' from='n%s' to='n%s' capacity='1 Mbit/s' duplex='%s'/>"
              .formatted(i, random.nextInt(nodes), random.nextInt(nodes), random.nextBoolean()));
    }
    int origins = 1 + random.nextInt(nodes);
    int targets = 1 + random.nextInt(nodes);
    for (int i = 0; i < 40; i++) {
      lines.add(
          "<flow id='f%s' trafficClass='unit' sources='1' from='n%s' to='n%s'/>"
              .formatted(i, random.nextInt(origins), random.nextInt(targets)));
    }
    Collections.shuffle(lines, random);
    return network(String.join("\n", lines));
  }

  private static List<Link> plainSearch(Network network, Flow flow) {
    List<Link> links =
        network.getLinks().stream().sorted(Comparator.comparing(Link::getId)).toList();
    Map<Node, List<Link>> paths = new HashMap<>(Map.of(flow.getFrom(), List.of()));
    Deque<Node> queue = new ArrayDeque<>(List.of(flow.getFrom()));
    while (!queue.isEmpty()) {
      Node node = queue.remove();
      for (Link link : links) {
        Node next = link.getFrom() == node ? link.getTo() : link.getFrom();
        boolean leaves = link.getFrom() == node || (link.isDuplex() && link.getTo() == node);
        if (leaves && !paths.containsKey(next)) {
          paths.put(next, Stream.concat(paths.get(node).stream(), Stream.of(link)).toList());
          if (next instanceof Multiplexer) {
            queue.add(next);
          }
        }
      }
    }
    return paths.getOrDefault(flow.getTo(), List.of());
  }
}
