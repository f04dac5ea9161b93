package org.muxplan.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.LinkResult;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.analysis.routing.PortSetup;
import org.muxplan.analysis.scenario.FlowSpec;
import org.muxplan.analysis.scenario.LinkSpec;
import org.muxplan.analysis.scenario.NodeSpec;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.analysis.scenario.Subject;

/** Builds a network's results and findings from the outcomes of its ports. */
final class ResultAssembly {

  private final Loading loading;
  private final Scenario scenario;
  private final boolean sized;
  private final PortResult[] portOfArc;
  private final List<PortResult> ports = new ArrayList<>();
  private final List<Finding> findings;

  ResultAssembly(Loading loading, boolean sized) {
    this.loading = loading;
    this.sized = sized;
    scenario = loading.scenario();
    portOfArc = new PortResult[scenario.arcs()];
    findings = new ArrayList<>(loading.findings());
  }

  void addPort(PortSetup setup, String solverId, Outcome outcome) {
    int arc = setup.arc();
    PortResult port =
        new PortResult(
            scenario.portId(arc),
            scenario.nodeId(scenario.head(arc)),
            setup.label(),
            scenario.cell().bits(),
            solverId,
            setup.traffic(),
            setup.problem(),
            outcome);
    portOfArc[arc] = port;
    ports.add(port);
    if (outcome instanceof Outcome.Unsolved unsolved) {
      note(setup.problem().isPresent() ? Code.UNSOLVED : Code.BLOCKED, arc, unsolved.reason());
    } else {
      judge(arc, port);
    }
  }

  NetworkAnalysis finish(int solvedAfresh) {
    List<LinkResult> links =
        IntStream.range(0, scenario.links().size()).mapToObj(this::link).toList();
    List<FlowResult> flows = new EndToEnd(loading, portOfArc, findings).flows();
    findings.sort(Comparator.comparing(Finding::severity).thenComparingInt(Finding::line));
    return new NetworkAnalysis(
        scenario.name(), names(), ports, links, flows, findings, solvedAfresh);
  }

  private Map<String, String> names() {
    return Stream.of(
            scenario.nodes().stream().map(NodeSpec::subject),
            scenario.links().stream().map(LinkSpec::subject),
            scenario.flows().stream().map(FlowSpec::subject),
            scenario.flows().stream().map(flow -> flow.trafficClass().subject()))
        .flatMap(Function.identity())
        .filter(subject -> !subject.name().isEmpty())
        .collect(Collectors.toMap(Subject::id, Subject::name, (first, repeated) -> first));
  }

  private void judge(int arc, PortResult port) {
    if (port.violated()) {
      String text = Advice.portLoss(port, sized);
      findings.add(loading.onPort(Code.PORT_LOSS, arc, text, port.requiredCapacity()));
    } else if (sized && port.requiredCapacity().isEmpty()) {
      note(Code.NO_FIGURE, arc, "No required capacity could be found.");
    }
    if (port.meanContent().isEmpty()) {
      note(Code.NO_FIGURE, arc, port.outcome().solver() + " gives no E[s], and so no mean delay.");
    }
    port.solution().orElseThrow().warnings().forEach(text -> note(Code.DOUBTFUL, arc, text));
  }

  private void note(Code code, int arc, String text) {
    findings.add(loading.onPort(code, arc, text, OptionalDouble.empty()));
  }

  /** A figure that is missing in one direction is missing for the link, as NaN carries through. */
  private LinkResult link(int index) {
    LinkSpec link = scenario.links().get(index);
    double bits = scenario.cell().bits();
    double offered = 0;
    double required = 0;
    for (int arc = 2 * index; arc <= 2 * index + 1; arc++) {
      if (arc % 2 == 0 || link.duplex()) {
        double rate = loading.meanRate(arc).orElse(Double.NaN);
        PortResult port = portOfArc[arc];
        offered = Math.max(offered, rate);
        required =
            Math.max(
                required, port == null ? rate * bits : port.requiredCapacity().orElse(Double.NaN));
      }
    }
    return new LinkResult(
        link.id(),
        scenario.nodeId(link.from()),
        scenario.nodeId(link.to()),
        EndToEnd.known(link.fault().isEmpty() ? link.capacity() * bits : Double.NaN),
        EndToEnd.known(offered / link.capacity()),
        EndToEnd.known(required));
  }
}
