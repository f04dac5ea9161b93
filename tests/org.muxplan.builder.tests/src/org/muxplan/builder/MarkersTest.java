package org.muxplan.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.muxplan.model.Element;
import org.muxplan.model.io.ModelFiles;

class MarkersTest extends TestProject {

  @Test
  void aQosMarkerAppearsOnSavingAndGoesAtTheRequiredCapacity() throws Exception {
    setAutoBuilding(true);
    save(tightNetwork());
    awaitAutoBuild();

    assertEquals(1, markers().size());
    IMarker marker = markers().get(0);
    assertEquals("port-loss", marker.getAttribute(Markers.CODE));
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY));
    assertEquals(BRANCH_LINE, marker.getAttribute(IMarker.LINE_NUMBER));
    assertEquals("branch", marker.getAttribute(Markers.ELEMENT));
    assertEquals("branch", marker.getAttribute(Markers.MULTIPLEXER));
    assertEquals("uplink", marker.getAttribute(Markers.LINK));
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    assertTrue(message.matches("branch → core: loss .* exceeds 1e-6\\. Needs .*has 4.*"), message);

    save(network(marker.getAttribute(Markers.REQUIRED_CAPACITY) + " bit/s"));
    awaitAutoBuild();

    assertEquals(List.of(), markers());
  }

  @Test
  void theUriLeadsToTheElement() throws CoreException {
    saveAndBuild(tightNetwork());

    assertEquals("branch", subjectOf(markers().get(0)).getId());
  }

  @Test
  void theUriLeadsToAnElementWithoutAnId() throws CoreException {
    saveAndBuild(network("34 Mbit/s").replace("<endpoint ", "<endpoint name='Lost'/>\n<endpoint "));

    assertEquals("missing-id", markers().get(0).getAttribute(Markers.CODE));
    assertEquals("Lost", subjectOf(markers().get(0)).getName());
  }

  @Test
  void theUriFollowsARename() throws CoreException {
    saveAndBuild(tightNetwork());
    model.move(project.getFullPath().append("a #2.muxplan"), false, null);
    build();

    assertEquals(1, markers().size());
    assertEquals("branch", subjectOf(markers().get(0)).getId());
  }

  @Test
  void aProblemThatStaysKeepsItsMarkerAndWhatOthersSetOnIt() throws CoreException {
    saveAndBuild(tightNetwork());
    IMarker marker = markers().get(0);
    Object message = marker.getAttribute(IMarker.MESSAGE);
    marker.setAttribute("editor", "other");

    saveAndBuild(network("5 Mbit/s").replace("<trafficClass", "\n\n<trafficClass"));

    assertEquals(List.of(marker), markers());
    assertNotEquals(message, marker.getAttribute(IMarker.MESSAGE));
    assertEquals(BRANCH_LINE + 2, marker.getAttribute(IMarker.LINE_NUMBER));
    assertEquals("other", marker.getAttribute("editor"));
  }

  @Test
  void anUnchangedProblemCausesNoMarkerEvent() throws CoreException {
    saveAndBuild(tightNetwork());
    List<IMarkerDelta> changes = new ArrayList<>();
    IResourceChangeListener listener =
        event -> changes.addAll(List.of(event.findMarkerDeltas(Markers.TYPE, true)));
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    try {
      saveAndBuild(tightNetwork().replace("34 Mbit/s", "35 Mbit/s"));
    } finally {
      workspace.removeResourceChangeListener(listener);
    }

    assertEquals(List.of(), changes);
  }

  @Test
  void anUnreadableFileHasOneMarkerAtTheFaultAndNoFigures() throws CoreException {
    saveAndBuild(tightNetwork());

    saveAndBuild(tightNetwork().replace("id=\"town\"", "id=town"));

    assertEquals(1, markers().size());
    assertEquals("unreadable", markers().get(0).getAttribute(Markers.CODE));
    assertEquals(BRANCH_LINE + 1, markers().get(0).getAttribute(IMarker.LINE_NUMBER));
    assertTrue(Results.latest(model).isEmpty());
    assertFalse(resultFile.exists());
  }

  @Test
  void aNameTooLongForAMarkerDoesNotBreakTheBuild() throws CoreException {
    saveAndBuild(tightNetwork().replace("branch", "支".repeat(30_000)));

    assertFalse(markers().isEmpty());
    assertFalse(Results.isStale(model));
  }

  private static Element subjectOf(IMarker marker) {
    URI uri = URI.createURI(marker.getAttribute(Markers.URI, ""));
    EObject subject = ModelFiles.newResourceSet().getEObject(uri, true);
    return (Element) subject;
  }
}
