package org.muxplan.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Verdict;
import org.muxplan.model.Link;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.model.quantity.Rate;
import org.muxplan.presentation.edit.Edits;

/** Each remedy clears its problem, and one undo takes it back. */
class QuickFixTest extends WorkbenchCase {
  @Test
  void raisesTheLinkToTheNextStandardRate() throws Exception {
    IFile file = open("branch-offices");
    String fixed = fixAndUndo(file, "T2, the next standard rate");
    assertTrue(fixed.contains("from=\"harbour\" to=\"city\" capacity=\"6.312 Mbit/s\""), fixed);
  }

  @Test
  void enlargesTheBuffer() throws Exception {
    String fixed = fixAndUndo(open("branch-offices"), "Enlarge the buffer of Harbour");
    assertTrue(fixed.matches("(?s).*name=\"Harbour\" buffer=\"\\d{3} cells\".*"), fixed);
  }

  @Test
  void keepsABufferThatIsATimeATime() throws Exception {
    String fixed = fixAndUndo(open("branch-offices", "40 cells", "8 ms"), "Enlarge the buffer");
    assertTrue(fixed.matches("(?s).*name=\"Harbour\" buffer=\"[\\d.]+ ms\".*"), fixed);
  }

  @Test
  void lowersTheAdmissionLimit() throws Exception {
    IFile file = open("branch-offices", "sources=\"56\"", "sources=\"60\" offeredErlangs=\"58\"");
    fixAndUndo(file, "Lower the admission limit of harbour-calls");
  }

  @Test
  void offersNoBufferForAnOverloadedLink() throws Exception {
    IFile file = open("branch-offices", "2.048 Mbit/s", "1 Mbit/s");
    IMarker marker = markers(file, Code.PORT_LOSS).get(0);
    List<String> labels =
        Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
            .map(fix -> fix.getLabel().substring(0, 5))
            .toList();
    assertEquals(List.of("Raise", "Raise"), labels);
  }

  @Test
  void opensTheEditorIfNoneIsOpen() throws Exception {
    IFile file = open("branch-offices");
    page.closeAllEditors(false);
    fixAndUndo(file, "the required capacity");
  }

  @Test
  void savesNoneOfThePlannersUnsavedChanges() throws Exception {
    IFile file = open("branch-offices");
    String before = text(file);
    EditingDomain domain = editor().getEditingDomain();
    domain
        .getCommandStack()
        .execute(new Edits(domain).rename(network().getLinks().get(1), "Runway"));
    IMarker marker = markers(file, Code.PORT_LOSS).get(0);
    quickFix(marker, "next standard rate").run(marker);
    assertEquals("6.312 Mbit/s", network().getLinks().get(0).getCapacity().text());
    assertEquals("Runway", network().getLinks().get(1).getName());
    assertEquals(before, text(file));
  }

  @Test
  void neverLowersALinkThatWasRaisedMeanwhile() throws Exception {
    IFile file = open("branch-offices");
    Link link = network().getLinks().get(0);
    EditingDomain domain = editor().getEditingDomain();
    domain.getCommandStack().execute(new Edits(domain).setCapacity(link, Rate.parse("34 Mbit/s")));
    IMarker marker = markers(file, Code.PORT_LOSS).get(0);
    expectedMessages.add("Nothing Was Changed");
    Screen.inDialog(
        "Nothing Was Changed",
        () -> quickFix(marker, "required").run(marker),
        box -> box.press("OK"));
    assertEquals("34 Mbit/s", link.getCapacity().text());
  }

  @Test
  void sizesAllLinksAsPreviewedInOneStep() throws Exception {
    IFile file = open("branch-offices");
    String before = text(file);
    List<String> previewed = new ArrayList<>();
    Screen.inDialog(
        "Size All Links",
        () -> run("org.muxplan.ui.size"),
        dialog -> {
          previewed.addAll(Screen.column(dialog.table("Link"), "Becomes"));
          assertFalse(editor().isDirty());
          assertEquals(before, text(file));
          dialog.press("Apply");
        });
    assertEquals(
        previewed, network().getLinks().stream().map(link -> link.getCapacity().text()).toList());
    assertEquals(Verdict.MET, analysis(file).verdict());
    undo();
    assertEquals(before, ModelFiles.toText(network()));
  }

  private String fixAndUndo(IFile file, String words) throws Exception {
    String before = text(file);
    IMarker marker = markers(file, Code.PORT_LOSS).get(0);
    quickFix(marker, words).run(marker);
    String fixed = text(file);
    assertNotEquals(before, fixed);
    assertEquals(List.of(), markers(file, Code.PORT_LOSS));
    undo();
    assertEquals(before, ModelFiles.toText(network()));
    return fixed;
  }
}
