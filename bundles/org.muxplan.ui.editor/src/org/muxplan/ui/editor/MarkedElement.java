package org.muxplan.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.model.io.ModelFiles;

/** Finds the element that a marker is about. */
final class MarkedElement {
  private MarkedElement() {}

  /**
   * Goes by the id. The URI, which edits may have outdated, only chooses among elements that share
   * an id or have none; the line serves for a marker that has neither.
   */
  static Optional<Element> find(Network network, String id, String uri, int line) {
    List<Element> candidates =
        network.eContents().stream()
            .map(Element.class::cast)
            .filter(element -> id.equals(Objects.requireNonNullElse(element.getId(), "")))
            .toList();
    String fragment = uri.substring(uri.indexOf('#') + 1);
    if (id.isEmpty() && uri.isEmpty()) {
      return network.eContents().stream()
          .map(Element.class::cast)
          .filter(e -> ModelFiles.lineOf(e) == line)
          .findFirst();
    }
    return candidates.stream()
        .filter(element -> network.eResource().getURIFragment(element).equals(fragment))
        .findFirst()
        .or(() -> id.isEmpty() ? Optional.empty() : candidates.stream().findFirst());
  }
}
