package org.muxplan.analysis.routing;

import java.util.HashSet;
import java.util.Set;
import org.muxplan.analysis.scenario.FlowSpec;
import org.muxplan.analysis.scenario.LinkSpec;
import org.muxplan.analysis.scenario.NodeSpec;
import org.muxplan.analysis.scenario.Scenario;

/** Follows the links that a flow asks for. */
final class ExplicitRoute {

  /** Says why a route cannot be followed. */
  static final class BrokenException extends Exception {
    private static final long serialVersionUID = 1L;

    BrokenException(String sentence) {
      super(sentence, null, false, false);
    }
  }

  private ExplicitRoute() {}

  /** Returns the arcs of the route of a flow whose ends are known. */
  static int[] follow(Scenario scenario, FlowSpec flow) throws BrokenException {
    int[] arcs = new int[flow.route().size()];
    Set<Integer> taken = new HashSet<>();
    int node = flow.from();
    for (int hop = 0; hop < arcs.length; hop++) {
      NodeSpec here = scenario.nodes().get(node);
      if (hop > 0 && !here.forwards()) {
        throw new BrokenException(
            "Its route passes through " + here.subject() + ", but only multiplexers forward.");
      }
      arcs[hop] = leave(scenario, node, flow.route().get(hop));
      if (!taken.add(arcs[hop])) {
        throw new BrokenException(
            "Its route takes " + scenario.link(arcs[hop]).subject() + " twice the same way.");
      }
      node = scenario.head(arcs[hop]);
    }
    if (node != flow.to()) {
      throw new BrokenException(
          "Its route ends at %s, not at %s."
              .formatted(
                  scenario.nodes().get(node).subject(), scenario.nodes().get(flow.to()).subject()));
    }
    return arcs;
  }

  private static int leave(Scenario scenario, int node, int index) throws BrokenException {
    LinkSpec link = scenario.links().get(index);
    if (!link.joins()) {
      throw new BrokenException("Its route takes " + link.subject() + ", which has an error.");
    }
    for (int arc = 2 * index; arc <= 2 * index + 1; arc++) {
      if (scenario.tail(arc) == node) {
        return arc;
      }
    }
    String cause =
        link.to() == node ? " runs the other way and is not duplex." : " does not start there.";
    throw new BrokenException(
        "Its route breaks at "
            + scenario.nodes().get(node).subject()
            + ": "
            + link.subject()
            + cause);
  }
}
