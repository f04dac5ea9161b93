package org.muxplan.analysis.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.scenario.FlowSpec;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.analysis.scenario.Subject;
import org.muxplan.model.text.Words;
import org.muxplan.queueing.Progress;

/** The route of every flow of a scenario. */
public final class Routing {

  /** The most hops that all default routes together may have. */
  public static final int MOST_HOPS = 30_000_000;

  private static final int[] NO_ARCS = {};

  private final Scenario scenario;
  private final ShortestPaths paths;
  private final int[][] routes;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Integer, Subject> doubtfulArcs = new HashMap<>();
  private long hops;

  private Routing(Scenario scenario) {
    this.scenario = scenario;
    paths = new ShortestPaths(scenario);
    routes = new int[scenario.flows().size()][];
    Arrays.fill(routes, NO_ARCS);
  }

  /** Routes all flows. */
  public static Routing of(Scenario scenario, Progress progress) {
    Routing routing = new Routing(scenario);
    List<Integer> byDefault = new ArrayList<>();
    for (int index = 0; index < scenario.flows().size(); index++) {
      FlowSpec flow = scenario.flows().get(index);
      if (!flow.hasEnds()) {
        routing.doubt(flow);
      } else if (!flow.route().isEmpty()) {
        routing.follow(index, flow);
      } else if (flow.from() != flow.to()) {
        byDefault.add(index);
      }
    }
    routing.search(byDefault, progress);
    return routing;
  }

  /** Returns a flow's arcs, which must not be changed; none if it has no route. */
  public int[] arcs(int flow) {
    return routes[flow];
  }

  /** Returns what is wrong with the routes. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** Returns an element with an error whose traffic is meant for an arc but was not routed. */
  Optional<Subject> missingTraffic(int arc) {
    return Optional.ofNullable(doubtfulArcs.get(arc));
  }

  private void follow(int index, FlowSpec flow) {
    try {
      routes[index] = ExplicitRoute.follow(scenario, flow);
    } catch (ExplicitRoute.BrokenException e) {
      findings.add(flow.subject().finding(Code.BROKEN_ROUTE, e.getMessage()));
      doubt(flow);
    }
  }

  /** Notes the arcs that a flow without a usable route names, or cannot avoid. */
  private void doubt(FlowSpec flow) {
    IntStream named =
        flow.route().stream().flatMapToInt(link -> IntStream.of(2 * link, 2 * link + 1));
    IntStream forced = IntStream.concat(paths.forcedStart(flow.from()), paths.forcedEnd(flow.to()));
    IntStream.concat(named, forced).forEach(arc -> doubtfulArcs.putIfAbsent(arc, flow.subject()));
  }

  /** Groups the flows by the end that more flows share: 2n for origin n, 2n + 1 for target n. */
  private Map<Integer, List<Integer>> byHub(List<Integer> flows) {
    int[] sharers = new int[2 * scenario.nodes().size()];
    for (int index : flows) {
      sharers[2 * scenario.flows().get(index).from()]++;
      sharers[2 * scenario.flows().get(index).to() + 1]++;
    }
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int index : flows) {
      int origin = 2 * scenario.flows().get(index).from();
      int target = 2 * scenario.flows().get(index).to() + 1;
      int hub = sharers[target] > 2 * sharers[origin] ? target : origin;
      groups.computeIfAbsent(hub, key -> new ArrayList<>()).add(index);
    }
    return groups;
  }

  private void search(List<Integer> flows, Progress progress) {
    for (Map.Entry<Integer, List<Integer>> group : byHub(flows).entrySet()) {
      progress.checkCancelled();
      boolean hubIsOrigin = group.getKey() % 2 == 0;
      paths.setHub(group.getKey() / 2, hubIsOrigin);
      int left = group.getValue().size();
      for (int index : group.getValue()) {
        FlowSpec flow = scenario.flows().get(index);
        routes[index] = paths.path(hubIsOrigin ? flow.to() : flow.from(), left--);
        hops += routes[index].length;
        if (routes[index].length == 0) {
          findings.add(noRoute(flow));
        } else if (hops > MOST_HOPS) {
          giveUp();
          return;
        }
      }
    }
  }

  private Finding noRoute(FlowSpec flow) {
    return flow.subject()
        .finding(
            Code.NO_ROUTE,
            "There is no route from %s to %s, so no port carries it. Add a link or make one duplex; endpoints do not forward."
                .formatted(
                    Words.quote(scenario.nodeId(flow.from())),
                    Words.quote(scenario.nodeId(flow.to()))));
  }

  private void giveUp() {
    Subject network = new Subject("network", 0);
    Arrays.fill(routes, NO_ARCS);
    IntStream.range(0, scenario.arcs()).forEach(arc -> doubtfulArcs.put(arc, network));
    findings.add(
        network.finding(
            Code.IMPOSSIBLE_VALUE,
            "The routes have more than "
                + MOST_HOPS / 1_000_000
                + " million hops in all. Merge flows or split the network."));
  }
}
