package org.muxplan.presentation.scene;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.model.Link;

/**
 * What stands out in a picture.
 *
 * @param selected the elements that the user has picked
 * @param route the links that the selected flows take
 */
public record Emphasis(Set<? extends EObject> selected, Set<Link> route) {
  /** Nothing stands out. */
  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of());
}
