package org.muxplan.presentation.scene;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.analysis.Routes;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.Network;
import org.muxplan.model.io.ElementIndex;
import org.muxplan.presentation.Readings;

/**
 * What stands out in a picture.
 *
 * @param selected the elements that the user has picked
 * @param route the links that the selected flows take
 */
public record Emphasis(Set<? extends EObject> selected, Set<Link> route) {
  /** Nothing stands out. */
  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of());

  /**
   * The selection, with the routes of its flows and of the flows of its traffic classes. Routes are
   * taken from the readings if those are current, and else found afresh.
   */
  public static Emphasis of(
      Network network, Collection<? extends EObject> selection, Readings readings) {
    Set<EObject> selected = new HashSet<>(selection);
    Set<Link> route = new HashSet<>();
    Routes routes = null;
    for (Flow flow : network.getFlows()) {
      if (selected.contains(flow) || selected.contains(flow.getTrafficClass())) {
        Optional<FlowResult> result = readings.isStale() ? Optional.empty() : readings.of(flow);
        if (result.isPresent()) {
          result
              .get()
              .route()
              .forEach(
                  id ->
                      ElementIndex.of(network)
                          .find(id)
                          .filter(Link.class::isInstance)
                          .map(Link.class::cast)
                          .ifPresent(route::add));
        } else {
          routes = routes == null ? Routes.of(network) : routes;
          route.addAll(routes.route(flow));
        }
      }
    }
    return new Emphasis(selected, route);
  }
}
