package org.muxplan.builder.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.PortId;
import org.muxplan.builder.Markers;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.model.io.ModelFiles;

/** A finding and the URI of what it is about. */
record Problem(Finding finding, URI uri) {
  /** Eclipse refuses an attribute of more than 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_TEXT = 20_000;

  static List<Problem> in(Network network, List<Finding> findings) {
    Map<String, EObject> byId = new HashMap<>();
    Map<Integer, EObject> unnamedByLine = new HashMap<>();
    for (EObject child : network.eContents()) {
      if (child instanceof Element element && element.getId() != null) {
        byId.putIfAbsent(element.getId(), child);
      } else {
        unnamedByLine.putIfAbsent(ModelFiles.lineOf(child), child);
      }
    }
    return findings.stream()
        .map(
            finding -> {
              EObject unnamed = unnamedByLine.getOrDefault(finding.line(), network);
              EObject subject = byId.getOrDefault(finding.element(), unnamed);
              return new Problem(finding, EcoreUtil.getURI(subject));
            })
        .toList();
  }

  /** Returns every attribute that the builder owns, with null for those that do not apply. */
  Map<String, Object> markerAttributes() {
    OptionalDouble capacity = finding.requiredCapacity();
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put(IMarker.MESSAGE, text(finding.message()));
    attributes.put(IMarker.SEVERITY, severity());
    attributes.put(IMarker.LINE_NUMBER, Math.max(1, finding.line()));
    attributes.put(Markers.CODE, finding.code().label());
    attributes.put(Markers.ELEMENT, text(finding.element()));
    attributes.put(Markers.URI, text(uri.toString()));
    attributes.put(Markers.MULTIPLEXER, text(finding.port().map(PortId::multiplexer).orElse("")));
    attributes.put(Markers.LINK, text(finding.link().orElse("")));
    attributes.put(
        Markers.REQUIRED_CAPACITY,
        capacity.isPresent() ? Double.toString(capacity.getAsDouble()) : null);
    return attributes;
  }

  private int severity() {
    return switch (finding.severity()) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFO -> IMarker.SEVERITY_INFO;
    };
  }

  private static String text(String value) {
    return value.isEmpty() ? null : value.substring(0, Math.min(value.length(), LONGEST_TEXT));
  }
}
