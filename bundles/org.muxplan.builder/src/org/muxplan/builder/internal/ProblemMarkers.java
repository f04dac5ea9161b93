package org.muxplan.builder.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.muxplan.builder.Markers;

/**
 * Brings a file's markers into line with its problems. A problem that stays keeps its marker, so
 * that the selection in the Problems view and attributes set by others survive a build.
 */
final class ProblemMarkers {
  private static final String[] IDENTITY = {
    Markers.CODE, Markers.ELEMENT, Markers.MULTIPLEXER, Markers.LINK
  };

  private ProblemMarkers() {}

  static void update(IFile model, List<Problem> problems) throws CoreException {
    Map<List<Object>, Deque<IMarker>> old = new HashMap<>();
    for (IMarker marker : model.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO)) {
      List<Object> identity = Arrays.asList(marker.getAttributes(IDENTITY));
      old.computeIfAbsent(identity, any -> new ArrayDeque<>()).add(marker);
    }
    for (Problem problem : problems) {
      Map<String, Object> attributes = problem.markerAttributes();
      Deque<IMarker> same = old.get(Arrays.stream(IDENTITY).map(attributes::get).toList());
      boolean isNew = same == null || same.isEmpty();
      set(isNew ? model.createMarker(Markers.TYPE) : same.remove(), attributes);
    }
    IMarker[] gone = old.values().stream().flatMap(Deque::stream).toArray(IMarker[]::new);
    model.getWorkspace().deleteMarkers(gone);
  }

  private static void set(IMarker marker, Map<String, Object> attributes) throws CoreException {
    String[] names = attributes.keySet().toArray(String[]::new);
    Object[] values = attributes.values().toArray();
    if (!Arrays.equals(marker.getAttributes(names), values)) {
      marker.setAttributes(names, values);
    }
  }
}
