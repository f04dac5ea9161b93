package org.muxplan.analysis.whatif;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.model.quantity.BufferSize;
import org.muxplan.model.quantity.DataSize;
import org.muxplan.queueing.QueueProblem;

/** Turns the end-to-end targets that flows miss into demands on single ports. */
final class FlowNeeds {

  /** Keeps shares that add up to a target from exceeding it by rounding. */
  private static final double MARGIN = 1 - 1e-9;

  /** A port's greatest delay: a part that its capacity cannot change, and cells to be sent. */
  private record PortDelay(int arc, double fixed, double cells, double capacity) {
    double sending() {
      return cells / capacity;
    }
  }

  private final double[] maxLoss;
  private final double[] leastCapacity;

  FlowNeeds(int arcs) {
    maxLoss = new double[arcs];
    Arrays.fill(maxLoss, 1);
    leastCapacity = new double[arcs];
  }

  /** Returns a port's problem with the loss target that its flows need. */
  QueueProblem tightened(int arc, QueueProblem queue) {
    return maxLoss[arc] >= queue.maxLoss()
        ? queue
        : new QueueProblem(
            queue.groups(),
            queue.capacity(),
            queue.channels(),
            queue.buffer(),
            maxLoss[arc],
            queue.feeds());
  }

  /** Returns the cells per second that a port needs for its flows' delay targets. */
  double leastCapacity(int arc) {
    return leastCapacity[arc];
  }

  /** Adds the demands of the flows that miss a target. */
  void heed(Loading loading, NetworkAnalysis analysis) {
    Scenario scenario = loading.scenario();
    for (int index = 0; index < analysis.flows().size(); index++) {
      FlowResult flow = analysis.flows().get(index);
      if (flow.violated()) {
        int[] arcs = loading.routing().arcs(index);
        int[] ports = Arrays.stream(arcs).filter(scenario::isPort).toArray();
        if (flow.missesLoss()) {
          shareLoss(flow.lossTarget().orElseThrow(), ports);
        }
        if (flow.missesDelay()) {
          double onLinks = Arrays.stream(arcs).mapToDouble(arc -> scenario.link(arc).delay()).sum();
          shareDelay(
              flow.delayTarget().orElseThrow() - onLinks,
              Arrays.stream(ports).mapToObj(arc -> delayOf(arc, scenario, analysis)).toList());
        }
      }
    }
  }

  private void shareLoss(double target, int[] ports) {
    for (int arc : ports) {
      maxLoss[arc] = Math.min(maxLoss[arc], MARGIN * target / ports.length);
    }
  }

  /** Caps the slowest ports' delays at the one level that fills the budget. */
  private void shareDelay(double budget, List<PortDelay> ports) {
    double left = MARGIN * budget - ports.stream().mapToDouble(PortDelay::fixed).sum();
    if (left <= 0) {
      return;
    }
    int sharers = ports.size();
    for (PortDelay port :
        ports.stream().sorted(Comparator.comparingDouble(PortDelay::sending)).toList()) {
      double share = Math.min(port.sending(), left / sharers--);
      leastCapacity[port.arc()] = Math.max(leastCapacity[port.arc()], port.cells() / share);
      left -= share;
    }
  }

  private static PortDelay delayOf(int arc, Scenario scenario, NetworkAnalysis analysis) {
    QueueProblem queue = analysis.port(scenario.portId(arc)).orElseThrow().problem().orElseThrow();
    BufferSize buffer = scenario.nodes().get(scenario.tail(arc)).buffer();
    return buffer.isTime()
        ? new PortDelay(arc, seconds(buffer, scenario.cell()), queue.channels(), queue.capacity())
        : new PortDelay(arc, 0, (double) queue.buffer() + queue.channels(), queue.capacity());
  }

  /** A buffer given as a time holds one place per picosecond at 1e12 cells a second. */
  private static double seconds(BufferSize buffer, DataSize cell) {
    return buffer.places(cell, 1e12 * cell.bits()) / 1e12;
  }
}
