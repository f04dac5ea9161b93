package org.muxplan.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.analysis.scenario.FlowSpec;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.queueing.Source;

/** Adds up the ports' figures along each flow's route, taking their losses to be independent. */
final class EndToEnd {

  private final Loading loading;
  private final Scenario scenario;
  private final PortResult[] portOfArc;
  private final List<Finding> findings;

  // By arc, with NaN for a figure that is missing.
  private final double[] logPassing;
  private final double[] meanDelay;
  private final double[] maxDelay;

  EndToEnd(Loading loading, PortResult[] portOfArc, List<Finding> findings) {
    this.loading = loading;
    this.portOfArc = portOfArc;
    this.findings = findings;
    scenario = loading.scenario();
    logPassing = new double[portOfArc.length];
    meanDelay = new double[portOfArc.length];
    maxDelay = new double[portOfArc.length];
    for (int arc = 0; arc < portOfArc.length; arc++) {
      PortResult port = portOfArc[arc];
      double delay = scenario.link(arc).delay();
      if (port != null) {
        logPassing[arc] = Math.log1p(-port.clr().orElse(Double.NaN));
        meanDelay[arc] = delay + port.meanDelay().orElse(Double.NaN);
        maxDelay[arc] = delay + port.maxDelay().orElse(Double.NaN);
      } else if (loading.meanRate(arc).isEmpty() || loading.isOverloaded(arc)) {
        logPassing[arc] = Double.NaN;
        meanDelay[arc] = Double.NaN;
        maxDelay[arc] = Double.NaN;
      } else {
        meanDelay[arc] = delay;
        maxDelay[arc] = delay;
      }
    }
  }

  static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns every flow's figures, and adds the findings on them. */
  List<FlowResult> flows() {
    List<FlowResult> flows = new ArrayList<>();
    for (FlowSpec spec : scenario.flows()) {
      int[] arcs = loading.routing().arcs(flows.size());
      FlowResult flow = figures(spec, arcs);
      flows.add(flow);
      judge(spec, flow, arcs);
    }
    return flows;
  }

  private FlowResult figures(FlowSpec flow, int[] arcs) {
    String[] route = new String[arcs.length];
    Arrays.setAll(route, hop -> scenario.link(arcs[hop]).id());
    boolean admits = flow.fault().isEmpty() && flow.offeredErlangs().isPresent();
    return new FlowResult(
        flow.id(),
        flow.trafficClass().id(),
        scenario.nodeId(flow.from()),
        scenario.nodeId(flow.to()),
        flow.sources(),
        List.of(route),
        known(Math.abs(Math.expm1(sum(logPassing, arcs)))),
        known(sum(meanDelay, arcs)),
        known(sum(maxDelay, arcs)),
        admits ? OptionalDouble.of(flow.group().callBlocking()) : OptionalDouble.empty(),
        flow.trafficClass().maxLoss(),
        flow.trafficClass().maxDelay());
  }

  private static double sum(double[] byArc, int[] arcs) {
    double sum = arcs.length == 0 ? Double.NaN : 0;
    for (int arc : arcs) {
      sum += byArc[arc];
    }
    return sum;
  }

  private void judge(FlowSpec spec, FlowResult flow, int[] arcs) {
    if (flow.missesLoss()) {
      int worst = worstPort(arcs, port -> port.clr().orElseThrow()).orElseThrow();
      findings.add(Advice.flowLoss(spec.subject(), flow, portOfArc[worst]));
    } else if (flow.clr().isPresent() && flow.lossTarget().isPresent()) {
      judgeOwnLoss(spec, flow.lossTarget().getAsDouble(), arcs);
    }
    if (flow.missesDelay()) {
      double linkDelay = Arrays.stream(arcs).mapToDouble(arc -> scenario.link(arc).delay()).sum();
      OptionalInt worst = worstPort(arcs, port -> port.maxDelay().orElseThrow());
      if (worst.isEmpty() || linkDelay >= flow.delayTarget().orElseThrow()) {
        findings.add(Advice.linkDelay(spec.subject(), flow, linkDelay));
      } else {
        int arc = worst.getAsInt();
        boolean timed = scenario.nodes().get(scenario.tail(arc)).buffer().isTime();
        findings.add(Advice.queueDelay(spec.subject(), flow, portOfArc[arc], timed));
      }
    }
    if (flow.meanDelay().isEmpty() && arcs.length > 0) {
      int gap =
          Arrays.stream(arcs).filter(arc -> Double.isNaN(meanDelay[arc])).findFirst().orElseThrow();
      String figure = flow.clr().isEmpty() ? "loss or mean delay" : "mean delay";
      String text =
          "It has no " + figure + ", as figures for " + loading.label(gap) + " are missing.";
      findings.add(spec.subject().finding(Code.BLOCKED, text));
    }
  }

  /**
   * A flow's figure is that of its ports, but a class that causes overflows suffers more of them.
   */
  private void judgeOwnLoss(FlowSpec spec, double target, int[] arcs) {
    Source source = spec.trafficClass().source().orElseThrow();
    double passing = 0;
    for (int arc : arcs) {
      if (portOfArc[arc] != null) {
        passing += Math.log1p(-portOfArc[arc].solution().orElseThrow().clrOf(source));
      }
    }
    double own = -Math.expm1(passing);
    if (own > target) {
      findings.add(Advice.ownLoss(spec.subject(), own, target));
    }
  }

  private OptionalInt worstPort(int[] arcs, ToDoubleFunction<PortResult> figure) {
    return Arrays.stream(arcs)
        .filter(arc -> portOfArc[arc] != null)
        .reduce(
            (a, b) ->
                figure.applyAsDouble(portOfArc[b]) > figure.applyAsDouble(portOfArc[a]) ? b : a);
  }
}
