package org.muxplan.presentation.scene;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.analysis.Routes;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.Network;

/**
 * What stands out in a picture.
 *
 * @param selected the elements that the user has picked
 * @param route the links that the selected flows take
 */
public record Emphasis(Set<? extends EObject> selected, Set<Link> route) {
  /** Nothing stands out. */
  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of());

  /** The selection, with the routes of its flows and of the flows of its traffic classes. */
  public static Emphasis of(Network network, Collection<? extends EObject> selection) {
    Set<EObject> selected = new HashSet<>(selection);
    Set<Link> route = new HashSet<>();
    List<Flow> flows =
        network.getFlows().stream()
            .filter(flow -> selected.contains(flow) || selected.contains(flow.getTrafficClass()))
            .toList();
    if (!flows.isEmpty()) {
      Routes routes = Routes.of(network);
      flows.forEach(flow -> route.addAll(routes.route(flow)));
    }
    return new Emphasis(selected, route);
  }
}
