package org.muxplan.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.Multiplexer;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.quantity.Figures;
import org.muxplan.presentation.State;
import org.muxplan.ui.common.Networks;
import org.muxplan.ui.editor.diagram.DiagramPage;
import org.muxplan.ui.editor.diagram.Tool;
import org.muxplan.ui.setup.NewProjectWizard;

/** The planner's main job, from an empty workspace to a network that meets its target. */
class PlanningTest extends WorkbenchCase {
  @Test
  void drawSaveReadFixAndUndo() throws Exception {
    createProject();
    IFile file = root.getProject("Town").getFile("network.muxplan");
    Multiplexer multiplexer = draw();
    Link link = network().getLinks().get(0);
    setSources(network().getFlows().get(0), "60");
    assertTrue(editor().isDirty());

    save();
    PortResult port = analysis(file).ports().get(0);
    awaitState(multiplexer, State.VIOLATED);
    String figures =
        editor().diagram().scene().card(multiplexer).orElseThrow().figures().toString();
    String required = Figures.rateAtLeast(port.requiredCapacity().orElseThrow());
    assertTrue(figures.contains(Figures.number(port.meanContent().orElseThrow())), figures);
    assertTrue(figures.contains(Figures.loss(port.clr().orElseThrow())), figures);
    assertTrue(figures.contains(required), figures);

    IMarker marker = markers(file, Code.PORT_LOSS).get(0);
    assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("Needs " + required));
    IDE.openEditor(page, marker);
    assertEquals(
        Optional.of(multiplexer),
        Networks.element(editor().getSite().getSelectionProvider().getSelection()));

    String before = text(file);
    quickFix(marker, "the required capacity").run(marker);
    assertEquals(required, link.getCapacity().text());
    assertFalse(editor().isDirty());
    assertEquals(List.of(), markers(file, Code.PORT_LOSS));
    awaitState(multiplexer, State.MET);

    undo();
    awaitState(multiplexer, State.STALE);
    window.read("Out of date. Save");
    save();
    assertEquals(before, text(file));
    assertEquals(1, markers(file, Code.PORT_LOSS).size());
    awaitState(multiplexer, State.VIOLATED);
  }

  private void createProject() {
    inWizard(
        workbench.getNewWizardRegistry(),
        NewProjectWizard.ID,
        "New MuxPlan Project",
        wizard -> {
          wizard.enter("Project name:", "Town");
          wizard.press("Finish");
        });
    Screen.waitUntil("the diagram", () -> editor().diagram().control().getSize().x > 500);
  }

  private Multiplexer draw() {
    DiagramPage diagram = editor().diagram();
    diagram.pick(Tool.MULTIPLEXER);
    drag(new Point(120, 120), new Point(120, 120));
    diagram.pick(Tool.ENDPOINT);
    drag(new Point(440, 120), new Point(440, 120));
    Multiplexer multiplexer = network().getMultiplexers().get(0);
    for (Tool tool : List.of(Tool.LINK, Tool.FLOW)) {
      diagram.pick(tool);
      drag(diagram.locate(multiplexer), diagram.locate(network().getEndpoints().get(0)));
    }
    return multiplexer;
  }

  private void drag(Point from, Point to) {
    mouse(SWT.MouseDown, from);
    mouse(SWT.MouseMove, to);
    mouse(SWT.MouseUp, to);
  }

  private void mouse(int type, Point at) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
    editor().diagram().control().notifyListeners(type, event);
  }

  private void setSources(Flow flow, String count) {
    editor().selectReveal(new StructuredSelection(flow));
    Text field =
        window.find(
            "Sources", Text.class, text -> text.getData() == MuxplanPackage.Literals.FLOW__SOURCES);
    field.setText(count);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private void awaitState(Multiplexer multiplexer, State state) {
    Screen.waitUntil(
        "the node to show " + state,
        () -> editor().diagram().scene().card(multiplexer).orElseThrow().state() == state);
  }
}
