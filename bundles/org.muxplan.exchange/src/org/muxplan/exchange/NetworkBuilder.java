package org.muxplan.exchange;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.muxplan.model.Link;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.io.Limits;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Words;

/** Adds what the files say to a network: first all nodes, then all links, then all demands. */
final class NetworkBuilder {
  private final Network network;
  private final ImportOptions options;
  private final Remarks remarks;
  private final Ids ids;
  private final Nodes nodes;
  private final Map<String, Link> earlierLinks = new HashMap<>();
  private final Set<List<Node>> linked = new HashSet<>();
  private int withoutCapacity;

  NetworkBuilder(Network network, ImportOptions options, Remarks remarks) {
    this.network = network;
    this.options = options;
    this.remarks = remarks;
    this.ids = new Ids(network);
    this.nodes = new Nodes(network, ids, options.buffer, remarks);
    for (Link link : network.getLinks()) {
      earlierLinks.put(link.getId(), link);
      isFirstBetweenItsEnds(link);
    }
  }

  void add(List<Draft> drafts) throws InputException {
    boolean hadNodes = !Nodes.all(network).isEmpty();
    for (Draft draft : drafts) {
      nodes.declare(draft);
    }
    for (Draft draft : drafts) {
      for (Draft.Edge edge : draft.edges) {
        addLink(draft, edge);
      }
    }
    Components components = new Components(network);
    describe(components, hadNodes);
    Flows flows = new Flows(network, options, ids, components, remarks);
    for (Draft draft : drafts) {
      flows.add(draft, nodes);
    }
    flows.finish(drafts.get(0));
    new Placement(network, components).place(nodes.added(), remarks);
  }

  private void addLink(Draft draft, Draft.Edge edge) throws InputException {
    Draft.Ends ends = edge.ends();
    Node from = nodes.resolve(draft, ends.from(), ends.line());
    Node to = nodes.resolve(draft, ends.to(), ends.line());
    if (from == to) {
      remarks.note("Self-loops, dropped", Words.quote(from.getLabel()) + " on line " + ends.line());
      return;
    }
    Link link = ends.id() == null ? null : earlierLinks.remove(Ids.fit(ends.id()));
    boolean same =
        link != null
            && ((link.getFrom() == from && link.getTo() == to)
                || (link.isDuplex() && link.getFrom() == to && link.getTo() == from));
    if (same) {
      remarks.note(
          "Links with the id and ends of an existing one, which was updated", link.getId());
    } else {
      link = newLink(draft, edge, from, to);
    }
    if (edge.capacity() != null && edge.capacity().signum() > 0) {
      link.setCapacity(edge.capacity());
    } else if (!same) {
      link.setCapacity(options.capacity);
      withoutCapacity++;
    }
    Optional.ofNullable(ends.name()).ifPresent(link::setName);
    Optional.ofNullable(edge.channels()).ifPresent(link::setChannels);
    Optional.ofNullable(edge.delay()).ifPresent(link::setDelay);
  }

  private Link newLink(Draft draft, Draft.Edge edge, Node from, Node to) throws InputException {
    if (network.getLinks().size() >= Limits.LINKS) {
      throw draft.fault(edge.ends().line(), Limits.exceeded(Limits.LINKS, "links"));
    }
    Link link = MuxplanFactory.eINSTANCE.createLink();
    link.setId(
        ids.take(
            Objects.requireNonNullElse(edge.ends().id(), from.getId() + "-" + to.getId()), "link"));
    link.setFrom(from);
    link.setTo(to);
    if (edge.duplex()) {
      link.setDuplex(true);
      remarks.assume(
          "Links that the file gives no direction are duplex, with their capacity each way.");
    }
    if (edge.delay() == null) {
      remarks.assume("Links without a delay have none.");
    }
    network.getLinks().add(link);
    if (!isFirstBetweenItsEnds(link)) {
      remarks.note("Parallel links, kept; a flow takes only one of them", link.getId());
    }
    return link;
  }

  private boolean isFirstBetweenItsEnds(Link link) {
    boolean forward = linked.add(Arrays.asList(link.getFrom(), link.getTo()));
    boolean back = !link.isDuplex() || linked.add(Arrays.asList(link.getTo(), link.getFrom()));
    return forward && back;
  }

  private void describe(Components components, boolean hadNodes) {
    if (!nodes.added().isEmpty()) {
      remarks.assume("Each new node is a multiplexer with a buffer of " + options.buffer + ".");
    }
    if (hadNodes) {
      nodes
          .added()
          .keySet()
          .forEach(node -> remarks.note("New nodes", Words.quote(node.getLabel())));
    }
    if (withoutCapacity > 0) {
      remarks.assume(
          "The capacity is %s on %s with none given, or 0."
              .formatted(options.capacity, Remarks.count(withoutCapacity, "link")));
    }
    if (components.parts().size() > 1) {
      remarks.note("The network has " + components.parts().size() + " separate components.");
    }
  }
}
