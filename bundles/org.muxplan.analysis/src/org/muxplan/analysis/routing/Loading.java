package org.muxplan.analysis.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.PortTraffic;
import org.muxplan.analysis.scenario.FlowSpec;
import org.muxplan.analysis.scenario.LinkSpec;
import org.muxplan.analysis.scenario.NodeSpec;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.analysis.scenario.Subject;
import org.muxplan.model.quantity.Figures;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.SourceGroup;

/** A scenario with its flows routed and summed: one queue problem per port, and all checks done. */
public final class Loading {

  /** The most waiting places, and the most sources, that one port may have. */
  public static final int MOST_PER_PORT = 2_000_000_000;

  private static final double ROUNDING = 1e-12;

  private final Scenario scenario;
  private final Routing routing;
  private final ArcTraffic[] traffic;
  private final Map<Long, Integer> arcsBetween = new HashMap<>();
  private final List<PortSetup> ports = new ArrayList<>();
  private final List<Finding> findings;

  /** Routes the flows and forms the queue problems. */
  public Loading(Scenario scenario, Progress progress) {
    this.scenario = scenario;
    routing = Routing.of(scenario, progress);
    findings = new ArrayList<>(scenario.findings());
    findings.addAll(routing.findings());
    traffic = new ArcTraffic[scenario.arcs()];
    for (int arc = 0; arc < traffic.length; arc++) {
      traffic[arc] = new ArcTraffic();
      routing.missingTraffic(arc).ifPresent(traffic[arc]::spoil);
      arcsBetween.merge(ends(arc), 1, Integer::sum);
    }
    for (int flow = 0; flow < scenario.flows().size(); flow++) {
      progress.checkCancelled();
      carry(scenario.flows().get(flow), routing.arcs(flow));
    }
    for (int arc = 0; arc < traffic.length; arc++) {
      if (scenario.isPort(arc)) {
        ports.add(port(arc));
      }
      checkLoad(arc);
    }
    ports.sort(Comparator.comparingInt(port -> scenario.tail(port.arc())));
  }

  /** Returns what was loaded. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the flows' routes. */
  public Routing routing() {
    return routing;
  }

  /** Returns the ports, by multiplexer. */
  public List<PortSetup> ports() {
    return Collections.unmodifiableList(ports);
  }

  /** Returns everything that can be found without solving a queue. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** Returns the cells per second offered to an arc, unless a faulty element touches it. */
  public OptionalDouble meanRate(int arc) {
    return traffic[arc].fault().isEmpty() && scenario.link(arc).fault().isEmpty()
        ? OptionalDouble.of(traffic[arc].meanRate())
        : OptionalDouble.empty();
  }

  /** Tells whether an arc is offered more than it carries. */
  public boolean isOverloaded(int arc) {
    return meanRate(arc).orElse(0) > scenario.link(arc).capacity() * (1 + ROUNDING);
  }

  /** Returns an arc's name, such as {@code south → hub}; parallel links add their id. */
  public String label(int arc) {
    String label = shown(scenario.tail(arc)) + " → " + shown(scenario.head(arc));
    return arcsBetween.get(ends(arc)) > 1 ? label + " (" + scenario.link(arc).id() + ")" : label;
  }

  private String shown(int node) {
    return scenario.nodeId(node).isEmpty() ? "?" : scenario.nodeId(node);
  }

  /** Numbers an arc's pair of ends, either of which may be absent. */
  private long ends(int arc) {
    return scenario.tail(arc) * (scenario.nodes().size() + 1L) + scenario.head(arc);
  }

  private void carry(FlowSpec flow, int[] arcs) {
    if (flow.fault().isPresent()) {
      Arrays.stream(arcs).forEach(arc -> traffic[arc].spoil(flow.fault().get()));
    } else if (flow.sources() > 0) {
      SourceGroup group = flow.group();
      double rate = group.meanRate();
      for (int hop = 0; hop < arcs.length; hop++) {
        traffic[arcs[hop]].add(flow, group, rate, hop == 0 ? Scenario.NONE : arcs[hop - 1]);
      }
    }
  }

  private PortSetup port(int arc) {
    NodeSpec node = scenario.nodes().get(scenario.tail(arc));
    LinkSpec link = scenario.link(arc);
    Optional<Subject> fault = node.fault().or(link::fault).or(traffic[arc]::fault);
    if (fault.isPresent()) {
      return blocked(arc, "There are no figures until " + fault.get() + " is mended.");
    }
    long places = node.buffer().places(scenario.cell(), link.capacity() * scenario.cell().bits());
    if (places > MOST_PER_PORT || traffic[arc].sources() > MOST_PER_PORT) {
      String excess = places > MOST_PER_PORT ? "waiting places" : "sources";
      String limit = "A port has at most 2e9 " + excess + ".";
      findings.add(onPort(Code.IMPOSSIBLE_VALUE, arc, limit, OptionalDouble.empty()));
      return blocked(arc, "There are no figures for so many " + excess + ".");
    }
    List<PortTraffic> parts = traffic[arc].parts();
    QueueProblem problem =
        new QueueProblem(
            parts.stream().map(PortTraffic::sources).toList(),
            link.capacity(),
            link.channels(),
            (int) places,
            node.maxLoss(),
            traffic[arc].feeds(scenario));
    return new PortSetup(arc, label(arc), parts, Optional.of(problem), "");
  }

  private PortSetup blocked(int arc, String obstacle) {
    return new PortSetup(arc, label(arc), List.of(), Optional.empty(), obstacle);
  }

  private void checkLoad(int arc) {
    LinkSpec link = scenario.link(arc);
    double offered = meanRate(arc).orElse(0);
    if (!(offered >= link.capacity() * (1 - ROUNDING))) {
      return;
    }
    double bits = offered * scenario.cell().bits();
    String text =
        "load %s. The mean traffic is %s, on a link of %s."
            .formatted(
                Figures.percent(offered / link.capacity()),
                Figures.rate(bits),
                Figures.rate(link.capacity() * scenario.cell().bits()));
    if (scenario.isPort(arc)) {
      findings.add(onPort(Code.OVERLOAD, arc, text, OptionalDouble.empty()));
      return;
    }
    double enough = bits * (1 + 1e3 * ROUNDING);
    findings.add(
        new Finding(
            isOverloaded(arc) ? Code.ACCESS_OVERLOAD : Code.OVERLOAD,
            link.id(),
            link.subject().line(),
            label(arc) + ": " + text + " Needs at least " + Figures.rateAtLeast(enough) + ".",
            Optional.empty(),
            OptionalDouble.of(enough)));
  }

  /** Returns a finding on a port, whose message starts with the port's label. */
  public Finding onPort(Code code, int arc, String text, OptionalDouble requiredCapacity) {
    Subject node = scenario.nodes().get(scenario.tail(arc)).subject();
    return new Finding(
        code,
        node.id(),
        node.line(),
        label(arc) + ": " + text,
        Optional.of(scenario.portId(arc)),
        requiredCapacity);
  }
}
