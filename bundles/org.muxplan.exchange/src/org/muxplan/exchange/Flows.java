package org.muxplan.exchange;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muxplan.model.Flow;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.io.Limits;
import org.muxplan.model.text.InputException;

/** Turns demands into flows. */
final class Flows {
  private final Network network;
  private final ImportOptions options;
  private final Ids ids;
  private final Components components;
  private final Remarks remarks;
  private final SourceClasses classes;
  private final Map<String, Flow> earlier = new HashMap<>();
  private final Set<List<Node>> earlierEnds = new HashSet<>();

  Flows(Network network, ImportOptions options, Ids ids, Components components, Remarks remarks) {
    this.network = network;
    this.options = options;
    this.ids = ids;
    this.components = components;
    this.remarks = remarks;
    this.classes = new SourceClasses(network, options, ids, remarks);
    for (Flow flow : network.getFlows()) {
      earlier.put(flow.getId(), flow);
      earlierEnds.add(Arrays.asList(flow.getFrom(), flow.getTo()));
    }
  }

  void add(Draft draft, Nodes nodes) throws InputException {
    if (!draft.demands.isEmpty()) {
      if (network.getLinks().isEmpty()) {
        throw draft.fault(
            0,
            "The file has demands but no links. Import it with a file of links, or into a network.");
      }
      remarks.assume(
          options.bothWays
              ? "Each demand flows both ways, by a route with the fewest hops."
              : "Each demand flows one way, from source to target, by a route with the fewest hops.");
    }
    for (Draft.Demand demand : draft.demands) {
      Draft.Ends ends = demand.ends();
      Node from = nodes.resolve(draft, ends.from(), ends.line());
      Node to = nodes.resolve(draft, ends.to(), ends.line());
      if (from == to) {
        remarks.note("Demands from a node to itself, dropped", "line " + ends.line());
      } else if (demand.mean() == null ? demand.sources() == 0 : demand.mean().signum() == 0) {
        remarks.note("Demands of zero, dropped", "line " + ends.line());
      } else {
        draft.at(ends.line(), () -> flow(demand, ends.id(), from, to));
        if (options.bothWays) {
          draft.at(
              ends.line(),
              () -> flow(demand, ends.id() == null ? null : ends.id() + "-back", to, from));
        }
      }
    }
  }

  /** Adds the uniform demand, if any, and tells how the traffic came out. */
  void finish(Draft first) throws InputException {
    if (options.uniformDemand != null) {
      long pairs =
          components.parts().stream().mapToLong(part -> part.size() * (part.size() - 1L)).sum();
      if (pairs > Limits.FLOWS) {
        throw first.fault(0, Limits.exceeded(Limits.FLOWS, "pairs of nodes for a uniform demand"));
      }
      remarks.assume(
          "Every node sends "
              + options.uniformDemand
              + " to every other that it is connected with.");
      Draft.Demand demand =
          new Draft.Demand(new Draft.Ends(0, null, null, null, null), options.uniformDemand);
      for (List<Node> part : components.parts()) {
        for (Node from : part) {
          for (Node to : part.stream().filter(node -> node != from).toList()) {
            first.at(0, () -> flow(demand, null, from, to));
          }
        }
      }
    }
    classes.describe();
    if (network.getFlows().isEmpty()) {
      remarks.note(
          "There is no traffic yet. Import a table of demands, set a uniform demand, or draw flows.");
    }
  }

  private Flow flow(Draft.Demand demand, String id, Node from, Node to) {
    Flow flow = id == null ? null : earlier.remove(Ids.fit(id));
    if (flow != null && flow.getFrom() == from && flow.getTo() == to) {
      remarks.note(
          "Demands with the id and ends of an existing flow, which was updated", flow.getId());
    } else {
      flow = newFlow(id == null ? from.getId() + "-to-" + to.getId() : id, from, to);
    }
    Optional.ofNullable(demand.ends().name()).ifPresent(flow::setName);
    classes.fill(flow, demand.trafficClass(), demand.mean(), demand.sources());
    return flow;
  }

  private Flow newFlow(String id, Node from, Node to) {
    if (network.getFlows().size() >= Limits.FLOWS) {
      throw new IllegalArgumentException(Limits.exceeded(Limits.FLOWS, "flows"));
    }
    Flow flow = MuxplanFactory.eINSTANCE.createFlow();
    flow.setId(ids.take(id, "flow"));
    flow.setFrom(from);
    flow.setTo(to);
    network.getFlows().add(flow);
    if (!components.joined(from, to)) {
      remarks.note("Flows between separate components, which have no route yet", flow.getId());
    }
    if (earlierEnds.contains(List.of(from, to))) {
      remarks.note("Flows added on top of an existing flow with the same ends", flow.getId());
    }
    return flow;
  }
}
